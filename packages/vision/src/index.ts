export { vision } from './plugin.js';

// Images and their files
export type { ImageOptions } from './image/color.js';
export type { Box } from './image/geometry.js';
export { Image, type ImageSource } from './image/image.js';
export type { PadMode } from './image/pad.js';
export { getImageFiles, type ImageFilesOptions } from './data/files.js';
export { type BadImage, verifyImages } from './data/verify.js';

// Blocks and loaders
export type { FromCsvOptions } from './data/from-csv.js';
export type { FromFolderOptions } from './data/from-folder.js';
export { imageBlock } from './data/image-block.js';
export { ImageDataLoaders } from './data/image-data-loaders.js';
export type { LabelRow } from './data/label-file.js';
export type { ImageLoadersOptions } from './data/loader-options.js';

// Transforms
export { type AugOptions, augTransforms } from './transforms/augment.js';
export { imagenetStats, type ImageStats, normalize } from './transforms/normalize.js';
export { randomResizedCrop, type RandomResizedCropOptions } from './transforms/random-resized-crop.js';
export { resize, type ResizeOptions } from './transforms/resize.js';

// Models and learners
export type { Architecture, Pretrained } from './models/architecture.js';
export { createHead, type HeadOptions } from './models/head.js';
export { imagenetModel } from './models/imagenet.js';
export type { WeightsOptions } from './models/pretrained.js';
export { resnet18, resnet34, resnet50, resnet101, resnet152 } from './models/resnet.js';
export { visionLearner as cnnLearner, visionLearner, type VisionLearnerOptions } from './vision-learner.js';
