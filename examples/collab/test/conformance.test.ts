import * as core from '@onecycle/core';
import { describePlugin } from '@onecycle/testing';
import { madeUpRatings } from '../src/demo/made-up-ratings.js';
import { collab, collabBlock, collabDataLoaders, collabLearner, idDropout } from '../src/index.js';

const ratings = madeUpRatings({ viewers: 20, films: 20 });

describePlugin(collab, {
  core,
  packageJson: new URL('../package.json', import.meta.url),
  cases: {
    'dot product': {
      async learner() {
        const dls = await collabDataLoaders(ratings, { bs: 16 });
        return collabLearner(dls, { nFactors: 4, yRange: [0.5, 5.5], cbs: [idDropout()] });
      },
      inputs: [ratings[0], ratings[50], { user: 'a newcomer', item: 'horror 1' }],
      block: collabBlock,
    },
  },
  // Users keep their files, so each release leaves one here, which is never written again.
  stored: [
    {
      file: new URL('stored/0.1.0.safetensors', import.meta.url),
      input: { user: 'horror fan 1', item: 'horror 2' },
      prediction: { value: 2.88332 },
    },
  ],
});
