import { quote } from '../errors.js';
import { fileDtypes } from '../safetensors/dtypes.js';
import { binaryInteger, fromCodePoint, type Literal } from './literals.js';
import { damaged, Problem } from './problems.js';
import { Token } from './tokens.js';

/** Its label is a letter for the kind, and a size: `f8`. */
class NumpyDtype extends Token {
  constructor(
    label: string,
    readonly bigEndian: boolean,
  ) {
    super(label);
  }
}

export function numpyDtype([code]: unknown[], state: unknown): NumpyDtype {
  if (typeof code !== 'string' || !Array.isArray(state)) throw damaged('a NumPy dtype is malformed');
  if (!/^(f[248]|[iu][1248]|b1|U\d{1,8})$/.test(code)) {
    throw new Problem(`it has a NumPy value of type ${quote(code)}. In Python, save it as a plain number or as text`);
  }
  return new NumpyDtype(code, state[1] === '>');
}

export function numpyScalar([dtype, value]: unknown[]): Literal {
  // Bytes from Python 2 were read as text if they happened to be UTF-8.
  if (!(dtype instanceof NumpyDtype && (value instanceof Uint8Array || typeof value === 'string'))) {
    throw damaged('a NumPy scalar is malformed');
  }
  const bytes = Buffer.from(value);
  const [kind, size] = [dtype.label[0], Number(dtype.label.slice(1))];
  if (bytes.length !== (kind === 'U' ? 4 * size : size)) throw damaged('a NumPy scalar has the wrong size');
  if (kind === 'U') return utf32Text(dtype.bigEndian ? bytes.swap32() : bytes);
  if (kind === 'b') return bytes[0] !== 0;
  if (dtype.bigEndian) bytes.reverse();
  if (kind !== 'f') return binaryInteger(bytes, kind === 'i');
  const read = fileDtypes.get(`F${8 * size}`)?.read;
  return read ? read(new DataView(bytes.buffer, bytes.byteOffset, size), 0) : bytes.readFloatLE();
}

function utf32Text(bytes: Buffer): string {
  return Array.from({ length: bytes.length / 4 }, (_, i) => fromCodePoint(bytes.readUInt32LE(4 * i))).join('');
}
