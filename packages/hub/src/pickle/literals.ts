import { isUtf8 } from 'node:buffer';
import { quote } from '../errors.js';
import type { Cursor } from './cursor.js';
import { MAX_INTEGER_BYTES } from './limits.js';
import { damaged, pastLimit } from './problems.js';

export type Literal = null | boolean | number | bigint | string | Uint8Array;

/** The opcodes that stand for one value, with their names in Python's `pickletools`. */
export const literals: Partial<Record<string, (input: Cursor) => Literal>> = {
  N: () => null, // NONE
  '\x88': () => true, // NEWTRUE
  '\x89': () => false, // NEWFALSE
  I: (input) => integerOrBoolean(input.line()), // INT
  L: (input) => decimalInteger(input.line()), // LONG
  J: (input) => input.unsigned(4) | 0, // BININT
  K: (input) => input.unsigned(1), // BININT1
  M: (input) => input.unsigned(2), // BININT2
  '\x8a': (input) => binaryInteger(input.counted(1), true), // LONG1
  '\x8b': (input) => binaryInteger(input.counted(4), true), // LONG4
  F: (input) => decimalFloat(input.line()), // FLOAT
  G: (input) => input.take(8).readDoubleBE(), // BINFLOAT
  V: (input) => escapedText(input.line()), // UNICODE
  '\x8c': (input) => utf8Text(input.counted(1)), // SHORT_BINUNICODE
  X: (input) => utf8Text(input.counted(4)), // BINUNICODE
  '\x8d': (input) => utf8Text(input.counted(8)), // BINUNICODE8
  S: (input) => python2String(quotedBytes(input.line())), // STRING
  U: (input) => python2String(input.counted(1)), // SHORT_BINSTRING
  T: (input) => python2String(input.counted(4)), // BINSTRING
  C: (input) => new Uint8Array(input.counted(1)), // SHORT_BINBYTES
  B: (input) => new Uint8Array(input.counted(4)), // BINBYTES
  '\x8e': (input) => new Uint8Array(input.counted(8)), // BINBYTES8
  '\x96': (input) => new Uint8Array(input.counted(8)), // BYTEARRAY8
};

function narrow(integer: bigint): number | bigint {
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;
}

function checkIntegerBytes(count: number): void {
  if (count > MAX_INTEGER_BYTES) throw pastLimit(`it has an integer of more than ${MAX_INTEGER_BYTES} bytes`);
}

export function binaryInteger(littleEndian: Uint8Array, signed: boolean): number | bigint {
  checkIntegerBytes(littleEndian.length);
  const bits = BigInt(`0x0${Buffer.from(littleEndian).reverse().toString('hex')}`);
  return narrow(signed ? BigInt.asIntN(8 * littleEndian.length, bits) : bits);
}

export function decimalInteger(line: string): number | bigint {
  if (!/^-?\d+L?$/.test(line)) throw damaged(`${quote(line)} is not an integer`);
  checkIntegerBytes(line.length / Math.log10(256));
  return narrow(BigInt(line.replace('L', '')));
}

function integerOrBoolean(line: string): Literal {
  return line === '00' || line === '01' ? line === '01' : decimalInteger(line);
}

function decimalFloat(line: string): number {
  if (!/^-?(inf|nan|\d+(\.\d*)?(e[+-]?\d+)?)$/.test(line)) throw damaged(`${quote(line)} is not a number`);
  return Number(line.replace('inf', 'Infinity'));
}

export function fromCodePoint(point: number): string {
  if (point > 0x10ffff) throw damaged('it has a character that Unicode lacks');
  return String.fromCodePoint(point);
}

function escapedText(line: string): string {
  return line.replace(/\\(u[\da-fA-F]{4}|U[\da-fA-F]{8})/g, (escape) => fromCodePoint(parseInt(escape.slice(2), 16)));
}

/** Python also writes lone surrogates, such as half an emoji in scraped text, which strict UTF-8 forbids. */
function utf8Text(bytes: Buffer): string {
  if (isUtf8(bytes)) return bytes.toString();
  return bytes.toString('latin1').replace(/\xed[\xa0-\xbf][\x80-\xbf]|[\x80-\xff][\x80-\xbf]{0,3}/g, (sequence) => {
    const part = Buffer.from(sequence, 'latin1');
    if (isUtf8(part)) return part.toString();
    if (!/^\xed[\xa0-\xbf].$/.test(sequence)) throw damaged('it has text that is not UTF-8');
    return String.fromCharCode(0xd000 | ((part[1] & 0x3f) << 6) | (part[2] & 0x3f));
  });
}

const controlEscapes: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };

function quotedBytes(line: string): Buffer {
  if (!/^(['"]).*\1$/s.test(line)) throw damaged(`${quote(line)} lacks its quotes`);
  const unescape = (_: string, code: string): string =>
    code.length > 1 ? String.fromCharCode(parseInt(code.slice(1), 16)) : (controlEscapes[code] ?? code);
  return Buffer.from(line.slice(1, -1).replace(/\\(x[\da-f]{2}|.)/g, unescape), 'latin1');
}

/** Python 2 had one type for text and bytes. */
function python2String(bytes: Buffer): Literal {
  return isUtf8(bytes) ? bytes.toString() : new Uint8Array(bytes);
}
