import { definePlugin, type Plugin } from '@onecycle/core';
import { checkpoint } from './checkpoint/checkpoint.js';
import { showGraph } from './graph/show-graph.js';
import { identity } from './identity.js';
import { csvLogger } from './logs/csv-logger.js';
import { tensorBoard } from './logs/tensor-board.js';
import { cutMix } from './mixing/cut-mix.js';
import { mixUp } from './mixing/mix-up.js';
import { gradientAccumulation } from './steps/gradient-accumulation.js';
import { gradientClip } from './steps/gradient-clip.js';
import { terminateOnNaN } from './steps/terminate-on-nan.js';
import { earlyStopping } from './tracking/early-stopping.js';
import { reduceLrOnPlateau } from './tracking/plateau.js';
import { saveModel } from './tracking/save-model.js';

/** Lists the callbacks, for tools that show what is installed. No exported model needs it. */
export const callbacks: Plugin<never> = definePlugin({
  ...identity,
  contract: 1,
  callbacks: {
    checkpoint,
    csvLogger,
    cutMix,
    earlyStopping,
    gradientAccumulation,
    gradientClip,
    mixUp,
    reduceLrOnPlateau,
    saveModel,
    showGraph,
    tensorBoard,
    terminateOnNaN,
  },
});
