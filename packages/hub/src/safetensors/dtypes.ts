import type { StoredTensor } from './format.js';

/** How the elements of one of the file's types become one of ours. */
export interface FileDtype {
  bytes: number;
  dtype: StoredTensor['dtype'];
  /** Absent where the bytes are already laid out as `dtype`. */
  read?: (view: DataView, offset: number) => number;
}

const scratch = new DataView(new ArrayBuffer(4));

function fromBfloat16(bits: number): number {
  scratch.setUint16(0, bits);
  return scratch.getFloat32(0);
}

/** The value of the last fraction bit for each exponent. Subnormals share that of the smallest normal numbers. */
const float16Steps = Float64Array.from({ length: 31 }, (_, exponent) => 2 ** (Math.max(exponent, 1) - 25));

function fromFloat16(bits: number): number {
  const sign = bits & 0x8000 ? -1 : 1;
  const exponent = (bits >> 10) & 0x1f;
  const fraction = bits & 0x3ff;
  if (exponent === 0x1f) return fraction === 0 ? sign * Infinity : NaN;
  return sign * (exponent === 0 ? fraction : 0x400 + fraction) * float16Steps[exponent];
}

export const fileDtypes: ReadonlyMap<string, FileDtype> = new Map<string, FileDtype>([
  ['F64', { bytes: 8, dtype: 'float32', read: (view, at) => view.getFloat64(at, true) }],
  ['F32', { bytes: 4, dtype: 'float32' }],
  ['F16', { bytes: 2, dtype: 'float32', read: (view, at) => fromFloat16(view.getUint16(at, true)) }],
  ['BF16', { bytes: 2, dtype: 'float32', read: (view, at) => fromBfloat16(view.getUint16(at, true)) }],
  ['I64', { bytes: 8, dtype: 'int32', read: (view, at) => Number(view.getBigInt64(at, true)) }],
  ['I32', { bytes: 4, dtype: 'int32' }],
  ['I16', { bytes: 2, dtype: 'int32', read: (view, at) => view.getInt16(at, true) }],
  ['I8', { bytes: 1, dtype: 'int32', read: (view, at) => view.getInt8(at) }],
  ['U64', { bytes: 8, dtype: 'int32', read: (view, at) => Number(view.getBigUint64(at, true)) }],
  ['U32', { bytes: 4, dtype: 'int32', read: (view, at) => view.getUint32(at, true) }],
  ['U16', { bytes: 2, dtype: 'int32', read: (view, at) => view.getUint16(at, true) }],
  ['U8', { bytes: 1, dtype: 'int32', read: (view, at) => view.getUint8(at) }],
  ['BOOL', { bytes: 1, dtype: 'int32', read: (view, at) => (view.getUint8(at) === 0 ? 0 : 1) }],
]);
