import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { decodeSafetensors, encodeSafetensors, HubError } from '../src/safetensors/index.js';
import { tar, zip } from './support/archives.js';
import { noise } from './support/sandbox.js';

const fixture = new Uint8Array(readFileSync(new URL('fixtures/every-dtype.safetensors', import.meta.url)));
const floats = (...values) => ({ dtype: 'float32', shape: [values.length], data: Float32Array.from(values) }) as const;
const ints = (...values) => ({ dtype: 'int32', shape: [values.length], data: Int32Array.from(values) }) as const;
const entry = (begin, end, more = {}) => ({ dtype: 'U8', shape: [end - begin], data_offsets: [begin, end], ...more });

function file(header, data: ArrayBufferView = new Uint8Array()) {
  const json = Buffer.from(typeof header === 'string' || Buffer.isBuffer(header) ? header : JSON.stringify(header));
  return Buffer.concat([Buffer.from(BigUint64Array.of(BigInt(json.length)).buffer), json, Buffer.from(data.buffer)]);
}

function refusal(bytes, code = 'BAD_SAFETENSORS') {
  try {
    decodeSafetensors(bytes, 'model.bin');
  } catch (error) {
    expect(error).toBeInstanceOf(HubError);
    expect(error).toMatchObject({ code, message: expect.stringContaining('model.bin') });
    return error.message;
  }
  expect.unreachable('it was accepted');
}

describe('decoding', () => {
  test("reads every dtype in a file written by Python's safetensors", () => {
    const { tensors, metadata } = decodeSafetensors(fixture, 'fixture');
    expect(metadata).toEqual({ note: 'größe 猫' });
    expect(Object.fromEntries(tensors)).toEqual({
      f64: floats(0.1, -2.5, Infinity),
      f32: { ...floats(1, 2, 3, 4, 5, -6.5), shape: [2, 3] },
      f16: floats(1, -0, 65504, 2 ** -24, 2 ** -14, -Infinity, NaN),
      bf16: floats(1, -3.140625, 2 ** 127, Infinity, NaN),
      i64: ints(-(2 ** 31), -1, 2 ** 31 - 1),
      i32: ints(-(2 ** 31), 2 ** 31 - 1),
      i16: ints(-32768, 32767),
      i8: ints(-128, 127),
      u64: ints(0, 2 ** 31 - 1),
      u32: ints(0, 2 ** 31 - 1),
      u16: ints(0, 65535),
      u8: ints(0, 255),
      bool: ints(1, 0, 1),
      scalar: { ...ints(7), shape: [] },
      empty: { ...floats(), shape: [0, 3] },
    });
  });

  test.each([0, 1, 2, 3, 4])('at byte offset %i of a Buffer, gives a view only if it is aligned', (offset) => {
    const encoded = encodeSafetensors({ tensors: new Map([['w', floats(1.5, -2)]]) });
    const bytes = Buffer.alloc(offset + encoded.length).subarray(offset);
    bytes.set(encoded);
    const { data } = decodeSafetensors(bytes, 'f').tensors.get('w')!;
    expect([...data]).toEqual([1.5, -2]);
    expect(data.buffer === bytes.buffer).toBe(offset % 4 === 0);
  });

  test('names from Object.prototype are ordinary names', () => {
    const names = ['__proto__', 'constructor', 'toString'];
    const tensors = new Map(names.map((name, i) => [name, ints(i)]));
    const metadata = Object.fromEntries(names.map((name) => [name, name]));
    const decoded = decodeSafetensors(encodeSafetensors({ tensors, metadata }), 'f');
    expect([...decoded.tensors]).toEqual([...tensors]);
    expect(Object.entries(decoded.metadata)).toEqual(Object.entries(metadata));
    expect(Object.getPrototypeOf(decoded.metadata)).toBe(Object.prototype);
  });

  test.each([
    ['I64', BigInt64Array.of(2n ** 31n)],
    ['I64', BigInt64Array.of(-(2n ** 31n) - 1n)],
    ['I64', BigInt64Array.of(2n ** 62n + 1n)],
    ['U64', BigUint64Array.of(2n ** 64n - 1n)],
    ['U32', Uint32Array.of(2 ** 31)],
    ['F64', Float64Array.of(1e39)],
  ])('refuses %s %o, which 32 bits cannot hold', (dtype, data) => {
    const bytes = file({ big: entry(0, data.byteLength, { dtype, shape: [1] }) }, data);
    expect(refusal(bytes, 'UNSUPPORTED_TENSOR')).toMatch(/"big".*out of range/);
  });

  test.each(['F8_E4M3', '__proto__'])('names the unknown dtype %s', (dtype) => {
    expect(refusal(file({ w: entry(0, 1, { dtype }) }, new Uint8Array(1)), 'UNSUPPORTED_TENSOR')).toContain(dtype);
  });

  test('asks for a Uint8Array in place of an ArrayBuffer', () => {
    expect(refusal(fixture.buffer, 'BAD_OPTION')).toContain('new Uint8Array');
  });
});

describe('foreign files', () => {
  const page = '<!DOCTYPE html>\n<html><body>Not found</body></html>';
  test.each([
    ['nothing', '', /is empty.*again/],
    ['a checkpoint', zip([{ name: 'archive/data.pkl' }]), /zip archive.*PyTorch.*save_file/],
    ['an old checkpoint', Buffer.from('80028a0a6cfc9c46f9206aa850192e', 'hex'), /pickle.*save_file/],
    ['a page', page, /HTML page.*direct link/],
    ['a page after a mark and a comment', `\ufeff\r\n<!-- x -->\n${page}`, /HTML page/],
    ['a page in UTF-16', Buffer.from(`\ufeff${page}`, 'utf16le'), /HTML page/],
    ['a pointer', 'version https://git-lfs.github.com/spec/v1\noid sha256:ab\nsize 1\n', /LFS pointer.*git lfs pull/],
    ['JSON', '{"error":"Entry not found"}', /JSON/],
    ['JSON with a brace where a header starts', '{"abcd":{"e":1}}', /JSON/],
    ['a PNG', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'), /an image/],
    ['a JPEG', Buffer.from('ffd8ffe000104a4649460001', 'hex'), /an image/],
    ['gzip', gzipSync(fixture), /gzip.*Unpack/],
    ['tar', tar([{ name: 'a' }]), /tar archive/],
    ['a table', 'age,income\n31,100\n', /plain text/],
    ['noise', noise(500), /not a safetensors file/],
  ])('says what it is: %s', (_, bytes, message) => {
    expect(refusal(Buffer.from(bytes))).toMatch(message);
  });
});

describe('damaged files', () => {
  test('every proper prefix is refused, and called truncated once the length is there', () => {
    for (let length = 0; length < fixture.length; length++) {
      expect(refusal(fixture.subarray(0, length))).toMatch(length < 8 ? /./ : /truncated/);
    }
  });

  const one = JSON.stringify(entry(0, 4));
  test.each([
    ['overlap', { a: entry(0, 3), b: entry(2, 4) }, /"b" overlaps/],
    ['shared bytes', { a: entry(0, 4), b: entry(0, 4) }, /overlaps/],
    ['gap', { a: entry(0, 1), b: entry(2, 4) }, /gap of 1 bytes/],
    ['trailing bytes', { a: entry(0, 1) }, /3 bytes follow/],
    ['repeated name', `{"a":${one},"\\u0061":${one}}`, /same name twice/],
    ['wrong shape', { a: entry(0, 4, { shape: [5] }) }, /does not fit/],
    ['vast shape', { a: entry(0, 4, { shape: [2 ** 32, 2 ** 32, 4] }) }, /does not fit/],
    ['negative shape', { a: entry(0, 4, { shape: [-2, -2] }) }, /shape \[-2,-2]/],
    ['fractional shape', { a: entry(0, 4, { shape: [0.5, 8] }) }, /shape \[0.5,8]/],
    ['reversed offsets', { a: entry(0, 4, { data_offsets: [4, 0] }) }, /data_offsets/],
    ['no dtype', { a: entry(0, 4, { dtype: undefined }) }, /dtype undefined/],
    ['null entry', { a: null }, /"a" has no dtype/],
    ['number in metadata', { __metadata__: { n: 1 }, a: entry(0, 4) }, /__metadata__/],
    ['broken JSON', '{"a":', /not valid JSON/],
    ['broken UTF-8', Buffer.from(`{"\xff":${one}}`, 'latin1'), /UTF-8/],
    ['deep nesting', `{"a":${'['.repeat(100_000)}`, /deeper than 3/],
    ['endless list', `{"a":[${'0,'.repeat(1_000_000)}0]}`, /more than 1000000 values/],
  ])('%s', (_, header, message) => {
    expect(refusal(file(header, new Uint8Array(4)))).toMatch(message);
  });

  test('a header past the size limit', () => {
    const bytes = file('{}');
    bytes.writeBigUInt64LE(100_000_001n);
    expect(refusal(bytes)).toContain('the limit is 100000000');
  });

  test('a long name with escape codes does not reach the terminal as it is', () => {
    const message = refusal(file({ ['\x1b[2J'.repeat(1000)]: null }));
    expect(message).not.toContain('\x1b');
    expect(message.length).toBeLessThan(400);
  });
});

describe('encoding', () => {
  test('writes only the part of a buffer that a tensor views', () => {
    const tensors = new Map([['w', { ...floats(0, 0), data: Float32Array.of(1, 2, 3, 4).subarray(1, 3) }]]);
    expect(decodeSafetensors(encodeSafetensors({ tensors }), 'f').tensors.get('w')).toEqual(floats(2, 3));
  });

  test.each([
    [{ tensors: new Map([['w', { ...floats(1), shape: [2] }]]) }, /shape of tensor "w"/],
    [{ tensors: new Map([['w', { ...floats(1), dtype: 'int32' }]]) }, /"w" must be of type Int32Array/],
    [{ tensors: new Map([['w', { ...floats(1), dtype: 'bool' }]]) }, /dtype of tensor "w"/],
    [{ tensors: new Map([['w', { ...floats(1), data: [1] }]]) }, /"w" must be of type Float32Array/],
    [{ tensors: new Map([['__metadata__', floats(1)]]) }, /reserved/],
    [{ tensors: new Map([['\ud800', floats(1)]]) }, /valid Unicode/],
    [{ tensors: new Map(), metadata: { epochs: 3 } }, /"epochs" must be a string/],
    [{ tensors: { w: floats(1) } }, /must be a Map/],
    [{ tensors: new Map([['w', { ...floats(1), shape: Array(1_000_000).fill(1) }]]) }, /could not be read back/],
  ])('refuses what could not be read back: %#', (contents, message) => {
    const expected = expect.objectContaining({ code: 'BAD_OPTION', message: expect.stringMatching(message) });
    expect(() => encodeSafetensors(contents)).toThrow(expected);
  });
});

describe('properties', () => {
  const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...'"\\{}[]:,01') }));
  const tensor = fc.array(fc.nat(3), { maxLength: 4 }).chain((shape) => {
    const length = shape.reduce((a, b) => a * b, 1);
    const size = { minLength: length, maxLength: length };
    return fc.oneof(
      fc.float32Array(size).map((data) => ({ dtype: 'float32', shape, data })),
      fc.int32Array(size).map((data) => ({ dtype: 'int32', shape, data })),
    );
  });

  test('what is encoded decodes to the same', () => {
    const tensors = fc.array(fc.tuple(text, tensor)).map((pairs) => new Map(pairs));
    const property = fc.property(tensors, fc.dictionary(text, text), (tensors, metadata) => {
      expect(decodeSafetensors(encodeSafetensors({ tensors, metadata }), 'f')).toEqual({ tensors, metadata });
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test('a mutated file gives consistent tensors, or a HubError that names it', () => {
    const byte = fc.oneof(fc.nat(255), fc.constantFrom(...Buffer.from('0123456789-e.,:"[]{}')));
    const edit = fc.tuple(fc.nat(fixture.length - 1), fc.constantFrom(1, 1, 1, 0, 2), byte);
    const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const bytes = [...fixture];
      for (const [at, removed, value] of edits) bytes.splice(at, removed, value);
      let tensors;
      try {
        ({ tensors } = decodeSafetensors(Uint8Array.from(bytes), 'model.bin'));
      } catch (error) {
        return error instanceof HubError && error.message.includes('model.bin');
      }
      return [...tensors.values()].every(({ shape, data }) => shape.reduce((a, b) => a * b, 1) === data.length);
    });
    fc.assert(property, { seed: 2, numRuns: 3000 });
  });
});
