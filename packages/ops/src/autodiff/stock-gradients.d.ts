import type { GradConfig } from '@tensorflow/tfjs-core';

/** tfjs's own gradients. `scripts/bundle-stock-gradients.js` writes the module. */
export const stockGradients: readonly GradConfig[];
