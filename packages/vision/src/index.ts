export * from './portable.js';

// What reads folders
export type { FilesOptions } from '@onecycle/core/folders';
export { getImageFiles } from './data/files.js';
export { type BadImage, verifyImages } from './data/verify.js';
export type { ImageFromCsvOptions } from './data/from-csv.js';
export type { LabelRow } from './data/label-columns.js';
export type { ImageFromFolderOptions } from './data/from-folder.js';
export { ImageDataLoaders } from './data/image-data-loaders.js';
export type { ImageLoadersOptions } from './data/loader-options.js';
export { SegmentationDataLoaders, type SegmentationLoadersOptions } from './data/segmentation-data-loaders.js';
