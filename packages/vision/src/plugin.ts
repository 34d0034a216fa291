import { definePlugin, type Plugin } from '@onecycle/core';
import { imageBlockPart } from './data/image-block.js';
import { identity } from './identity.js';
import type { ImageSource } from './image/image.js';
import { maskBlockPart } from './masks/mask-block.js';
import { nearestMeanPart } from './models/nearest-mean.js';
import { resNetPart } from './models/resnet.js';
import { standardizePart } from './models/standardize.js';
import { xResNetPart } from './models/xresnet.js';
import { pixelSimilarityLearner } from './pixel-similarity.js';
import { rescalePart } from './transforms/geometry.js';
import { normalizePart } from './transforms/normalize.js';
import { randomResizedCropPart } from './transforms/random-resized-crop.js';
import { resizePart } from './transforms/resize.js';
import { unetPart } from './unet/unet.js';
import { unetLearner } from './unet/unet-learner.js';
import { visionLearner } from './vision-learner.js';

/** Pass it to `loadLearner` to open an exported image model. */
export const vision: Plugin<ImageSource> = definePlugin({
  ...identity,
  contract: 1,
  blocks: [imageBlockPart],
  transforms: [resizePart, randomResizedCropPart, rescalePart, normalizePart],
  models: [resNetPart, xResNetPart, unetPart, standardizePart, nearestMeanPart],
  // Not among the blocks, which say what `predict` takes.
  parts: [maskBlockPart],
  learners: { visionLearner, unetLearner, pixelSimilarityLearner },
});
