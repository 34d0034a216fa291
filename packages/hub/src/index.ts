export { download, type DownloadOptions, type TransferOptions } from './download/download.js';
export type { DownloadProgress } from './download/progress.js';
export type { FileChecks } from './download/verify.js';
export { hubFile, type HubFileOptions } from './hub-file.js';
export { readSafetensors, writeSafetensors } from './safetensors-file.js';
export * from './safetensors/index.js';
export { untarData, type DataSource, type UntarOptions } from './untar-data.js';
export { URLs } from './urls.js';
