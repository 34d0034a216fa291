export { mpi } from './plugin.js';

export { rank0First, together } from './tasks.js';
export { distributedTrainer } from './training/trainer.js';
