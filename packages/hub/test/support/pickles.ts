// Pickles are put together by hand where no Python would write them.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { useSandbox } from './sandbox.js';

const folder = fileURLToPath(new URL('../fixtures/pickled', import.meta.url));

export const fixtures = readdirSync(folder);
export const fixture = (name: string) => join(folder, name);
export const bytesOf = (name: string) => readFileSync(fixture(name));

/** Gives a function that writes a file in the test's folder. Text is taken as Latin-1, a byte to a character. */
export function useFile() {
  const sandbox = useSandbox();
  return (contents: string | Uint8Array) => {
    const path = join(sandbox.folder, 'given.bin');
    writeFileSync(path, contents, 'latin1');
    return path;
  };
}

export function int32(value: number) {
  return Buffer.from(Int32Array.of(value).buffer).toString('latin1');
}

const integers = (values: number[]) => `(${values.map((value) => `I${value}\n`).join('')}t`;

/** The opcodes of a float32 tensor that views storage 0, which has `length` elements. */
export function tensor(length: number, offset: number, shape: number[], strides: number[]) {
  const storage = `(Vstorage\nctorch\nFloatStorage\nV0\nVcpu\nI${length}\ntQ`;
  return `ctorch._utils\n_rebuild_tensor\n(${storage}I${offset}\n${integers(shape)}${integers(strides)}tR`;
}

/** A storage whose elements are their own indices. */
export function counting(length: number) {
  return Buffer.from(Float32Array.from({ length }, (_, i) => i).buffer);
}

/** A file in the old format, of the object that `opcodes` make and of one storage. */
export function oldFile(opcodes: string, length: number) {
  const pickles = `L119547037146038801333356L\n.I1001\n.}.${opcodes}.(V0\nl.${int32(length)}${int32(0)}`;
  return Buffer.concat([Buffer.from(pickles, 'latin1'), counting(length)]);
}

/** The same archive with its sizes and offsets in zip64 fields, as in a file of 4 GiB or more. */
export function asZip64(archive: Buffer) {
  const uint64s = (...values: number[]) => Buffer.from(BigUint64Array.from(values, BigInt).buffer);
  const end = archive.subarray(-22);
  const [count, start] = [end.readUInt16LE(10), end.readUInt32LE(16)];
  let at = start;
  const records = Array.from({ length: count }, () => {
    const record = Buffer.from(archive.subarray(at, (at += 46 + archive.readUInt16LE(at + 28))));
    const values = [24, 20, 42].map((field) => record.readUInt32LE(field));
    record.fill(0xff, 20, 28).fill(0xff, 42, 46).writeUInt16LE(28, 30);
    return Buffer.concat([record, Buffer.of(1, 0, 24, 0), uint64s(...values)]);
  });
  const directory = Buffer.concat(records);
  const end64 = [
    Buffer.from('PK\x06\x06'),
    uint64s(44),
    Buffer.alloc(12),
    uint64s(count, count, directory.length, start),
  ];
  const locator = [Buffer.from('PK\x06\x07\0\0\0\0'), uint64s(start + directory.length), Buffer.of(1, 0, 0, 0)];
  return Buffer.concat([
    archive.subarray(0, start),
    directory,
    ...end64,
    ...locator,
    Buffer.from(end).fill(0xff, 8, 20),
  ]);
}
