export { callbacks } from './plugin.js';

export { checkpoint, type CheckpointOptions } from './checkpoint/checkpoint.js';
export { showGraph, type ShowGraphOptions } from './graph/show-graph.js';
export { csvLogger, type CsvLoggerOptions } from './logs/csv-logger.js';
export { tensorBoard, type TensorBoardOptions } from './logs/tensor-board.js';
export { cutMix } from './mixing/cut-mix.js';
export { mixUp } from './mixing/mix-up.js';
export type { MixOptions } from './mixing/mixer.js';
export { gradientAccumulation, type GradientAccumulationOptions } from './steps/gradient-accumulation.js';
export { gradientClip, type GradientClipOptions } from './steps/gradient-clip.js';
export { terminateOnNaN } from './steps/terminate-on-nan.js';
export { earlyStopping, type EarlyStoppingOptions } from './tracking/early-stopping.js';
export type { MonitorOptions } from './tracking/monitor.js';
export { reduceLrOnPlateau, type ReduceLrOnPlateauOptions } from './tracking/plateau.js';
export { saveModel, type SaveModelOptions } from './tracking/save-model.js';
