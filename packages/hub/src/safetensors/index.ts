// Browsers load this entry, so nothing that it reaches may import a Node built-in.
export { HubError, type HubErrorCode } from '../errors.js';
export { decodeSafetensors } from './decode.js';
export { encodeSafetensors } from './encode.js';
export type { SafetensorsContents, SafetensorsInput, StoredTensor } from './format.js';
