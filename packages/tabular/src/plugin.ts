import { definePlugin, type Plugin } from '@onecycle/core';
import type { TabularRow } from './features/encoder.js';
import { tabularBlockPart } from './features/tabular-block.js';
import { identity } from './identity.js';
import { tabularModelPart } from './model/tabular-model.js';
import { tabularLearner } from './tabular-learner.js';

/** Pass it to `loadLearner` to open an exported tabular model. */
export const tabular: Plugin<TabularRow> = definePlugin({
  ...identity,
  contract: 1,
  blocks: [tabularBlockPart],
  models: [tabularModelPart],
  learners: { tabularLearner },
});
