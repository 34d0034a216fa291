import { OnecycleError } from '@onecycle/core';
import type { Platform } from './platform.js';

function refuse(): Promise<never> {
  const fix = 'Fine-tune in Node, and open the export here with loadLearner.';
  return Promise.reject(new OnecycleError('BAD_OPTION', `A browser cannot read pretrained weights. ${fix}`));
}

export const platform: Platform = {
  unpack: refuse,
  readTorchWeights: refuse,
  readPickle: refuse,
  yieldToEventLoop: () => new Promise((resolve) => setTimeout(resolve)),
};
