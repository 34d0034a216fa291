export * from './portable.js';

// What reads files
export { getTextFiles, readText, type ReadTextOptions, type TextFilesOptions } from './data/files.js';
export type { TextFromFolderOptions } from './data/from-folder.js';
export type { TextFromTableOptions, TextRow } from './data/from-table.js';
export type { TextLoadersOptions } from './data/loader-options.js';
export { TextDataLoaders } from './data/text-data-loaders.js';
export {
  pretrainedTransformer,
  type PretrainedTransformer,
  type PretrainedTransformerOptions,
} from './weights/hub/pretrained-transformer.js';
