import { chmodSync, lstatSync, readFileSync, statSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, test, vi } from 'vitest';
import { decodeSafetensors, readSafetensors, writeSafetensors } from '../src/index.js';
import { failure, filesIn, useSandbox } from './support/sandbox.js';

const sandbox = useSandbox();
const at = (name: string) => join(sandbox.folder, name);
const contents = (value: number) => ({
  tensors: new Map([['w', { dtype: 'float32' as const, shape: [1000], data: new Float32Array(1000).fill(value) }]]),
  metadata: { value: String(value) },
});

test('reading a file equals decoding its bytes', async () => {
  const path = fileURLToPath(new URL('fixtures/every-dtype.safetensors', import.meta.url));
  expect(await readSafetensors(path)).toEqual(decodeSafetensors(readFileSync(path), path));
});

test('writing makes the parent folders, and takes the values as they were at the call', async () => {
  const changing = contents(1);
  const writing = writeSafetensors(at('a/b/m.safetensors'), changing);
  changing.tensors.get('w')!.data.fill(9);
  await writing;
  expect(await readSafetensors(at('a/b/m.safetensors'))).toEqual(contents(1));
  expect(filesIn(sandbox.folder)).toEqual(['a/b/m.safetensors']);
});

test('a missing file, a folder and a path through a file are named', async () => {
  writeFileSync(at('file'), '');
  expect((await failure(readSafetensors(at('none')), 'FILE_NOT_FOUND')).message).toContain(at('none'));
  expect((await failure(readSafetensors(sandbox.folder), 'FILE_SYSTEM')).message).toContain('is a folder');
  expect((await failure(writeSafetensors(sandbox.folder, contents(1)), 'FILE_SYSTEM')).message).toContain('a folder');
  expect((await failure(writeSafetensors(at('file/m'), contents(1)), 'FILE_SYSTEM')).message).toContain(at('file/m'));
  await failure(readSafetensors(undefined), 'BAD_OPTION');
});

test.skipIf(process.platform === 'win32')('a sparse file larger than memory is judged by its start', async () => {
  writeFileSync(at('zip'), 'PK\x03\x04');
  await writeSafetensors(at('padded'), contents(1));
  for (const [name, message] of Object.entries({ zip: 'zip archive', padded: 'follow the last tensor' })) {
    truncateSync(at(name), 2 ** 37);
    expect((await failure(readSafetensors(at(name)), 'BAD_SAFETENSORS')).message).toContain(message);
  }
});

test.each([0, 20, 200])('a file cut to %i bytes is refused', async (size) => {
  await writeSafetensors(at('m'), contents(1));
  truncateSync(at('m'), size);
  expect((await failure(readSafetensors(at('m')), 'BAD_SAFETENSORS')).message).toMatch(/empty|truncated/);
});

test.each(['write', 'sync'])('a full disk at %s keeps the old file and leaves no other', async (step) => {
  await writeSafetensors(at('m'), contents(1));
  const handle = await open(at('m'));
  await handle.close();
  const full = Object.assign(new Error('no space left on device'), { code: 'ENOSPC', syscall: step });
  vi.spyOn(Object.getPrototypeOf(handle), step).mockRejectedValue(full);
  expect((await failure(writeSafetensors(at('m'), contents(2)), 'FILE_SYSTEM')).message).toContain('no space');
  expect(await readSafetensors(at('m'))).toEqual(contents(1));
  expect(filesIn(sandbox.folder)).toEqual(['m']);
});

test('writers at the same time leave the whole file of one of them', async () => {
  await Promise.all([1, 2, 3, 4].map((value) => writeSafetensors(at('m'), contents(value))));
  const read = await readSafetensors(at('m'));
  expect(read).toEqual(contents(Number(read.metadata.value)));
});

test.skipIf(process.platform === 'win32')('overwriting keeps a link a link, and a private file private', async () => {
  await writeSafetensors(at('real'), contents(1));
  chmodSync(at('real'), 0o600);
  symlinkSync('real', at('link'));
  await writeSafetensors(at('link'), contents(2));
  expect(lstatSync(at('link')).isSymbolicLink()).toBe(true);
  expect(statSync(at('real')).mode & 0o777).toBe(0o600);
  expect(await readSafetensors(at('real'))).toEqual(contents(2));
});
