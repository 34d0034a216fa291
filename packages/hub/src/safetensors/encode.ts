import { badOption } from '../options.js';
import { HubError, quote } from '../errors.js';
import {
  elementCount,
  isSizeList,
  LENGTH_BYTES,
  MAX_HEADER_BYTES,
  MAX_HEADER_VALUES,
  METADATA_KEY,
  type SafetensorsInput,
  type StoredTensor,
} from './format.js';
import { outline } from './outline.js';

const encodings = new Map([
  ['float32', { fileDtype: 'F32', arrayName: 'Float32Array' }],
  ['int32', { fileDtype: 'I32', arrayName: 'Int32Array' }],
]);

/** The bytes of a safetensors file, with the tensors in the map's order. */
export function encodeSafetensors(contents: SafetensorsInput): Uint8Array {
  const parts = encodeParts(contents);
  const bytes = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    bytes.set(part, offset);
    offset += part.length;
  }
  return bytes;
}

function encodeParts({ tensors, metadata = {} }: SafetensorsInput): Uint8Array[] {
  if (!(Symbol.iterator in Object(tensors))) {
    throw new HubError('BAD_OPTION', 'tensors must be a Map; for an object, new Map(Object.entries(tensors)).');
  }
  for (const [key, text] of Object.entries(metadata)) {
    checkUnicode('A metadata key', key);
    checkUnicode(`Metadata ${quote(key)}`, text);
  }
  const fields: [string, object][] = Object.keys(metadata).length > 0 ? [[METADATA_KEY, metadata]] : [];
  const data: Uint8Array[] = [];
  let offset = 0;
  for (const [name, tensor] of tensors) {
    const { buffer, byteOffset, byteLength } = tensor.data;
    const dtype = checkedFileDtype(name, tensor);
    fields.push([name, { dtype, shape: tensor.shape, data_offsets: [offset, offset + byteLength] }]);
    data.push(new Uint8Array(buffer, byteOffset, byteLength));
    offset += byteLength;
  }
  return [encodeHeader(Object.fromEntries(fields)), ...data];
}

function encodeHeader(fields: object): Uint8Array {
  const json = new TextEncoder().encode(JSON.stringify(fields));
  // Spaces pad the header, so that a reader can view the tensors in place.
  const length = Math.ceil(json.length / 8) * 8;
  if (length > MAX_HEADER_BYTES || outline(json).values > MAX_HEADER_VALUES) {
    throw new HubError(
      'BAD_OPTION',
      `The file could not be read back: its header would pass the limit of ${MAX_HEADER_BYTES} bytes or ${MAX_HEADER_VALUES} values. Store less metadata, or fewer tensors.`,
    );
  }
  const header = new Uint8Array(LENGTH_BYTES + length).fill(' '.charCodeAt(0));
  new DataView(header.buffer).setBigUint64(0, BigInt(length), true);
  header.set(json, LENGTH_BYTES);
  return header;
}

function checkedFileDtype(name: string, { dtype, shape, data }: StoredTensor): string {
  checkUnicode('A tensor name', name);
  if (name === METADATA_KEY) throw badOption('A tensor name', 'other than the one reserved for metadata', name);
  const tensor = `tensor ${quote(name)}`;
  const encoding = encodings.get(dtype);
  if (!encoding) throw badOption(`The dtype of ${tensor}`, '"float32" or "int32"', dtype);
  // The tag, unlike instanceof, also knows the arrays of a worker or a test sandbox.
  if (data[Symbol.toStringTag] !== encoding.arrayName) {
    throw badOption(`The data of ${dtype} ${tensor}`, `of type ${encoding.arrayName}`, data.constructor.name);
  }
  if (!isSizeList(shape) || elementCount(shape) !== data.length) {
    throw badOption(`The shape of ${tensor}`, `whole numbers whose product is its length, ${data.length}`, shape);
  }
  return encoding.fileDtype;
}

/** Other readers reject half of a surrogate pair, which JSON would carry as an escape. */
function checkUnicode(name: string, text: unknown): void {
  if (typeof text !== 'string' || /\p{Surrogate}/u.test(text)) throw badOption(name, 'a string of valid Unicode', text);
}
