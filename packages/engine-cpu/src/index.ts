export type { InstructionSet } from './addon.js';
export { engine } from './engine.js';
export { configure, type CpuSettings } from './settings.js';
