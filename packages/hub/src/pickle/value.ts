import type { StoredTensor } from '../safetensors/format.js';

/**
 * What a pickle may hold. Dicts are Maps; lists, tuples and sets are arrays; `None` is null; bytes are a Uint8Array;
 * an integer is a bigint only if a number cannot hold it exactly.
 */
export type PickledValue =
  | null
  | boolean
  | number
  | bigint
  | string
  | Uint8Array
  | StoredTensor
  | PickledValue[]
  | Map<PickledValue, PickledValue>;
