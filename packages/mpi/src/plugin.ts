import { definePlugin, type Plugin } from '@onecycle/core';
import { identity } from './identity.js';
import { distributedTrainer } from './training/trainer.js';

/** Lists the callback, for tools that show what is installed. No exported model needs it. */
export const mpi: Plugin<never> = definePlugin({ ...identity, contract: 1, callbacks: { distributedTrainer } });
