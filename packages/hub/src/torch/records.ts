// torch.save keeps values outside its pickle, in flat storages. The pickle says how each tensor views one of them.
import { MAX_DIMENSIONS } from '../pickle/limits.js';
import { damaged, pastLimit, Problem } from '../pickle/problems.js';
import { ElementType, Name, Token } from '../pickle/tokens.js';
import { fileDtypes } from '../safetensors/dtypes.js';
import { elementCount, isSizeList } from '../safetensors/format.js';

export function widthOf(dtype: string): number {
  const type = fileDtypes.get(dtype);
  if (!type) throw new Error(`${dtype} is not a safetensors dtype`);
  return type.bytes;
}

export class StorageRecord extends Token {
  constructor(
    readonly key: string,
    readonly dtype: string,
    readonly length: number,
    /** Before PyTorch 1.0, a storage could itself be a view into another. */
    readonly offset: number,
  ) {
    super('storage');
  }

  get bytes(): number {
    return this.length * widthOf(this.dtype);
  }
}

/** Offset and strides are in elements of `dtype`, and stay inside the storage. */
export class TensorRecord extends Token {
  constructor(
    readonly storage: StorageRecord,
    readonly dtype: string,
    readonly offset: number,
    readonly shape: number[],
    readonly strides: number[],
  ) {
    super('tensor');
  }
}

/** The device is of no account: a storage from a GPU is saved like any other. */
export function storageFromId([tag, type, key, , length, view]: unknown[]): StorageRecord {
  const sizes = [length, Array.isArray(view) ? view[1] : 0];
  if (tag !== 'storage' || !(type instanceof ElementType) || typeof key !== 'string' || !isSizeList(sizes)) {
    throw damaged('a storage is malformed');
  }
  if (!/^\w{1,64}$/.test(key)) throw damaged('a storage has a malformed key');
  return new StorageRecord(key, type.dtype, sizes[0], sizes[1]);
}

export function tensorFromArgs([storage, offset, shape, strides, , , ...extras]: unknown[]): TensorRecord {
  const offsets = [offset];
  if (!(storage instanceof StorageRecord && isSizeList(offsets) && isSizeList(shape) && isSizeList(strides))) {
    throw damaged('a tensor is malformed');
  }
  if (shape.length !== strides.length) throw damaged("a tensor's strides do not match its shape");
  if (shape.length > MAX_DIMENSIONS) throw pastLimit(`it has a tensor of more than ${MAX_DIMENSIONS} dimensions`);
  if (extras.some((extra) => extra instanceof Map && extra.size > 0)) {
    throw new Problem('it has a lazily negated tensor. In Python, save tensor.resolve_neg()', 'UNSUPPORTED_TENSOR');
  }
  // The newer types have no storage class: their storage is bytes, and the tensor names the type.
  const { dtype } = extras[0] instanceof ElementType ? extras[0] : storage;
  const first = storage.offset + offsets[0];
  const last = shape.reduce((index, size, axis) => index + (size - 1) * strides[axis], first);
  if (storage.bytes % widthOf(dtype) || (elementCount(shape) > 0 && (last + 1) * widthOf(dtype) > storage.bytes)) {
    throw damaged('a tensor does not fit its storage');
  }
  return new TensorRecord(storage, dtype, first, shape, strides);
}

/** An nn.Parameter. */
export function unwrapTensor([tensor]: unknown[]): TensorRecord {
  if (!(tensor instanceof TensorRecord)) throw damaged('a parameter has no tensor');
  return tensor;
}

/** A tensor with attributes, or of a subclass. Both are dropped. */
export function tensorFromWrapper([rebuild, , args]: unknown[]): TensorRecord {
  const isTensor = rebuild instanceof Name && rebuild.build === tensorFromArgs;
  if (!isTensor || !Array.isArray(args)) throw damaged('a tensor is malformed');
  return tensorFromArgs(args);
}
