import { definePlugin, type Plugin } from '@onecycle/core';
import { collabBlockPart, type Pair } from './collab-block.js';
import { collabLearner } from './collab-learner.js';
import { dotProductPart } from './dot-product.js';
import { idDropout } from './id-dropout.js';
import { identity } from './identity.js';

/** Pass it to `loadLearner`. The command line finds it through `onecycle.plugin` in package.json. */
export const collab: Plugin<Pair> = definePlugin({
  ...identity,
  contract: 1,
  blocks: [collabBlockPart],
  models: [dotProductPart],
  callbacks: { idDropout },
  learners: { collabLearner },
});
