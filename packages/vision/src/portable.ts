// What runs anywhere, and so all that a browser gets.
export { vision } from './plugin.js';

// Images
export type { ImageOptions } from './image/color.js';
export type { Box, Dimensions } from './image/geometry.js';
export { Image, type ImageSource } from './image/image.js';
export type { PadMode } from './image/pad.js';
export { imageBlock, type ImageBlockOptions } from './data/image-block.js';

// Masks
export type { PixelValue } from './masks/coding.js';
export type { MaskArray, MaskSource } from './masks/mask.js';
export { maskBlock, type MaskBlockOptions, type MaskPrediction } from './masks/mask-block.js';
export { maskToPng } from './masks/mask-io.js';

// Transforms
export { type AugTransformsOptions, augTransforms } from './transforms/augment.js';
export { imagenetStats, type ImageStats, normalize } from './transforms/normalize.js';
export { randomErasing, type RandomErasingOptions } from './transforms/random-erasing.js';
export { randomResizedCrop, type RandomResizedCropOptions } from './transforms/random-resized-crop.js';
export { resize, type ResizeOptions } from './transforms/resize.js';

// Models and learners
export type { PretrainedSource, VisionArchitecture } from './models/architecture.js';
export { createHead, type HeadOptions } from './models/head.js';
export { imagenetModel } from './models/imagenet.js';
export type { PretrainedWeightsOptions } from './models/pretrained.js';
export { resnet18, resnet34, resnet50, resnet101, resnet152 } from './models/resnet.js';
export { xresnet18, xresnet34, xresnet50, xresnet101, xresnet152 } from './models/xresnet.js';
export { pixelSimilarityLearner, type PixelSimilarityOptions } from './pixel-similarity.js';
export { loadFastaiUnet } from './unet/fastai-weights.js';
export { unetLearner, type UnetLearnerOptions } from './unet/unet-learner.js';
export { visionLearner as cnnLearner, visionLearner, type VisionLearnerOptions } from './vision-learner.js';
