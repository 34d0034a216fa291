// A safetensors file is an 8-byte header length, a JSON header, and the tensors' bytes without gaps, all little-endian.

/** A tensor's values in row-major order. */
export interface StoredTensor {
  dtype: 'float32' | 'int32';
  shape: readonly number[];
  data: Float32Array | Int32Array;
}

/** What a safetensors file holds. */
export interface SafetensorsContents {
  tensors: Map<string, StoredTensor>;
  metadata: Record<string, string>;
}

/** What to put in a safetensors file. */
export interface SafetensorsInput {
  tensors: ReadonlyMap<string, StoredTensor>;
  metadata?: Record<string, string>;
}

export const LENGTH_BYTES = 8;
export const METADATA_KEY = '__metadata__';

/** The limit of the reference implementation, so that each reads what the other writes. */
export const MAX_HEADER_BYTES = 100_000_000;
/** The header, a tensor's entry, its shape. */
export const MAX_HEADER_DEPTH = 3;
/** Room for over 100,000 tensors, yet few enough to parse in a moment. */
export const MAX_HEADER_VALUES = 1_000_000;

export function isSizeList(value: unknown): value is number[] {
  return Array.isArray(value) && value.every((size: number) => Number.isSafeInteger(size) && size >= 0);
}

export function elementCount(shape: readonly number[]): number {
  return shape.includes(0) ? 0 : shape.reduce((count, size) => count * size, 1);
}
