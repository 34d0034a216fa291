import { categoryParts } from '../data/category-blocks.js';
import { regressionPart } from '../data/regression-block.js';
import { transformBlockPart } from '../data/transform-block.js';
import { activationParts } from '../layers/activations.js';
import { convPart } from '../layers/conv.js';
import { dropoutPart } from '../layers/dropout.js';
import { embeddingPart } from '../layers/embedding.js';
import { linBnDropPart } from '../layers/lin-bn-drop.js';
import { linearParts } from '../layers/linear.js';
import { lstmPart } from '../layers/lstm.js';
import { normParts } from '../layers/norm.js';
import { poolingParts } from '../layers/pooling.js';
import { sequentialPart } from '../layers/sequential.js';
import { coreIdentity } from './core-part.js';
import type { Plugin } from './plugin.js';

/** Core's own blocks and layers, which every `loadLearner` has. */
export const corePlugin: Plugin = {
  ...coreIdentity,
  contract: 1,
  blocks: [...categoryParts, regressionPart, transformBlockPart],
  models: [
    sequentialPart,
    linBnDropPart,
    convPart,
    dropoutPart,
    embeddingPart,
    lstmPart,
    ...linearParts,
    ...normParts,
    ...poolingParts,
    ...activationParts,
  ],
};
