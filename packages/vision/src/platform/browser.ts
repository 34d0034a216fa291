import { OnecycleError } from '@onecycle/core';
import { openPicture } from './canvas-picture.js';
import type { Platform } from './platform.js';

const noMaskFiles = (): Promise<never> =>
  Promise.reject(
    new OnecycleError('BAD_OPTION', 'A browser cannot read or write mask files exactly. Use { data, shape } there.'),
  );

export const platform: Platform = {
  openPicture,
  readMask: noMaskFiles,
  writeMask: noMaskFiles,
  readWeights(repo) {
    const fix = 'Fine-tune in Node, and open the export here with loadLearner.';
    return Promise.reject(new OnecycleError('BAD_OPTION', `A browser cannot fetch the weights of ${repo}. ${fix}`));
  },
};
