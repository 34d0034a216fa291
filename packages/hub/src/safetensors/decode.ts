import { HubError, quote } from '../errors.js';
import { fileDtypes } from './dtypes.js';
import { LENGTH_BYTES, type SafetensorsContents, type StoredTensor } from './format.js';
import { findHeaderEnd, parseHeader, type TensorEntry } from './header.js';

/**
 * Reads the bytes of a safetensors file. Floats of any width become float32; integers and booleans become int32.
 * F32 and I32 tensors share memory with `bytes` where their alignment allows it.
 *
 * @param source The file's name, for error messages.
 */
export function decodeSafetensors(bytes: Uint8Array, source: string): SafetensorsContents {
  if (!ArrayBuffer.isView(bytes)) {
    throw new HubError('BAD_OPTION', `Pass ${source} as a Uint8Array; for an ArrayBuffer, new Uint8Array(buffer).`);
  }
  const headerEnd = findHeaderEnd(bytes, bytes.length, source);
  const { entries, metadata } = parseHeader(bytes.subarray(LENGTH_BYTES, headerEnd), bytes.length, source);
  const tensors = new Map(
    entries.map((entry) => [entry.name, decodeTensor(entry, bytes.subarray(entry.begin, entry.end), source)]),
  );
  return { tensors, metadata };
}

export function decodeTensor(
  entry: Pick<TensorEntry, 'name' | 'dtype' | 'shape'>,
  bytes: Uint8Array,
  source: string,
): StoredTensor {
  const unsupported = (problem: string): HubError =>
    new HubError('UNSUPPORTED_TENSOR', `Tensor ${quote(entry.name)} in ${source} ${problem}.`);
  const type = fileDtypes.get(entry.dtype);
  if (!type) {
    throw unsupported(`has the dtype ${quote(entry.dtype)}. Save it as one of ${[...fileDtypes.keys()].join(', ')}`);
  }
  const { dtype, read } = type;
  const Data = dtype === 'float32' ? Float32Array : Int32Array;
  const length = bytes.length / type.bytes;

  if (!read) {
    const aligned = bytes.byteOffset % type.bytes === 0 ? bytes : new Uint8Array(bytes);
    return { dtype, shape: entry.shape, data: new Data(aligned.buffer as ArrayBuffer, aligned.byteOffset, length) };
  }
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const data = new Data(length);
  for (let i = 0; i < length; i++) {
    const value = read(view, i * type.bytes);
    data[i] = value;
    const fits = dtype === 'int32' ? data[i] === value : Number.isFinite(data[i]) === Number.isFinite(value);
    if (!fits) throw unsupported(`holds ${value}, which is out of range for ${dtype}. Rescale or drop that tensor`);
  }
  return { dtype, shape: entry.shape, data };
}
