export { collab } from './plugin.js';

export { collabBlock, type Pair } from './collab-block.js';
export { collabDataLoaders, type CollabLoadersOptions, type Rating } from './collab-data-loaders.js';
export { collabLearner, type CollabLearnerOptions } from './collab-learner.js';
export { DotProduct, type DotProductConfig } from './dot-product.js';
export { idDropout } from './id-dropout.js';
export type { Id } from './ids.js';
