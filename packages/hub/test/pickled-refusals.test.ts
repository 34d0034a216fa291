import { truncateSync } from 'node:fs';
import { dirname } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HubError, readPickle, readTorchFile, readTorchWeights } from '../src/index.js';
import { zip } from './support/archives.js';
import { bytesOf, counting, fixture, int32, oldFile, tensor, useFile } from './support/pickles.js';
import { failure } from './support/sandbox.js';

const file = useFile();
const readerOf = (name: string) => (name.endsWith('.pth') ? readTorchFile : readPickle);

async function refusal(read: (path: string) => Promise<unknown>, path: string, code = 'BAD_PICKLE') {
  const { message } = await failure(read(path), code);
  expect(message).toContain(path);
  return message;
}

test.each([
  ['refused-model.pth', 'UNSAFE_PICKLE', /"torch.nn.modules.linear.Linear".*whole pickled model.*state_dict/],
  ['refused-class.pth', 'UNSAFE_PICKLE', /"__main__.Net".*state_dict/],
  ['refused-export.pkl', 'UNSAFE_PICKLE', /"fastai.learner.Learner".*fastai export.*learn.save/],
  ['refused-script.pth', 'BAD_PICKLE', /TorchScript/],
  ['refused-expanded.pth', 'BAD_PICKLE', /expand 1 stored values to 100000000/],
  ['refused-long.pth', 'UNSUPPORTED_TENSOR', /"seed".*out of range for int32/],
  ['refused-negated.pth', 'UNSUPPORTED_TENSOR', /resolve_neg/],
])('%s is refused', async (name, code, message) => {
  expect(await refusal(readTorchFile, fixture(name), code)).toMatch(message);
});

test.each([
  ['GLOBAL', '\x80\x02cmine\nThing\n.'],
  ['STACK_GLOBAL', '\x80\x04Vmine\nVThing\n\x93.'],
  ['INST', '(imine\nThing\np0\n.'],
  ['a value that is dropped', '\x80\x02cmine\nThing\n0N.'],
])('a name is refused in %s', async (_, pickle) => {
  expect(await refusal(readPickle, file(pickle), 'UNSAFE_PICKLE')).toContain('"mine.Thing"');
});

test('a name is refused in the old format', async () => {
  const path = file(oldFile('(Vmodule\ncmine\nNet\ntQ', 1));
  expect(await refusal(readTorchFile, path, 'UNSAFE_PICKLE')).toContain('"mine.Net"');
});

describe.each([readTorchFile, readTorchWeights, readPickle])('$name', (read) => {
  test.each([
    ['', /empty/],
    ['version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 9\n', /git lfs pull/],
    ['<!DOCTYPE html><title>404</title>', /HTML page/],
    ['cat\ndog\nbird\n', /plain text/],
    ['["the", "a"]', /JSON/],
    [bytesOf('../every-dtype.safetensors'), /Use readSafetensors/],
  ])('says what another kind of file is (%#)', async (contents, message) => {
    expect(await refusal(read, file(contents))).toMatch(message);
  });

  test('needs the path of a file', async () => {
    await refusal(read, fixture('absent'), 'FILE_NOT_FOUND');
    await refusal(read, dirname(file('')), 'FILE_SYSTEM');
    await failure(read(undefined), 'BAD_OPTION');
  });
});

test('each reader points at the other', async () => {
  expect(await refusal(readPickle, fixture('views.zip.pth'))).toContain('readTorchFile');
  expect(await refusal(readPickle, fixture('views.old.pth'))).toContain('readTorchFile');
  expect(await refusal(readTorchFile, fixture('vocab.list.pkl'))).toContain('readPickle');
});

test.each([
  [tensor(1, 0, [], []), /not a dict/],
  [`(Vw\n${tensor(1, 0, [], [])}Vepoch\nI3\nd`, /"epoch" is not a tensor/],
])('a file without a state dict has no weights (%#)', async (opcodes, message) => {
  expect(await refusal(readTorchWeights, file(oldFile(opcodes, 1)))).toMatch(message);
});

test.each([
  ['nesting', `${']'.repeat(100_000)}${'a'.repeat(99_999)}`, /deeper than 100/],
  ['nesting through shared values', `(]q\0${'h\0\x85q\0'.repeat(200)}l`, /deeper than 100/],
  ['doubling', `]${'2\x86'.repeat(60)}`, /stands for more than 2000000 values/],
  ['a long text that is shared', `(V${'a'.repeat(2 ** 20)}\n${'2'.repeat(1000)}l`, /stands for more than/],
  ['many values', 'N'.repeat(2_000_001), /has more than 2000000 values/],
  ['a cycle', ']2a', /holds itself/],
  ['a far memo', `Nr${int32(-1)}`, /numbers a value 4294967295/],
  ['a declared length', `X${int32(-1)}`, /truncated/],
  ['a long integer', `L${'9'.repeat(1000)}\n`, /integer of more than 256 bytes/],
  ['a long text', `V${'a'.repeat(2 ** 22)}\n`, /more than 4 MiB/],
  ['a long key', `(V${'a'.repeat(16_001)}\nNd`, /key of more than 16000/],
  ['a class as a value', 'cbuiltins\nint\n', /bare "builtins.int"/],
  ['a call of a name that may only be mentioned', 'ctorch\nTensor\n)R', /calls "torch.Tensor"/],
])('%s is refused', async (_, opcodes, message) => {
  expect(await refusal(readPickle, file(`\x80\x02${opcodes}.`))).toMatch(message);
});

test('a pickle over 64 MiB is refused, compressed or not', async () => {
  const path = file(bytesOf('vocab.list.pkl'));
  truncateSync(path, 2 ** 26 + 1);
  expect(await refusal(readPickle, path)).toContain('64 MiB');
  const members = Array(65).fill(gzipSync(Buffer.alloc(2 ** 20)));
  expect(await refusal(readPickle, file(Buffer.concat(members)))).toContain('64 MiB');
});

const windows = Array.from({ length: 400 }, (_, i) => tensor(60_000, i, [50_000], [1])).join('');
const zipped = (opcodes: string, claimedSize?: number) =>
  zip([
    { name: 'a/data.pkl', data: `${opcodes}.` },
    { name: 'a/data/0', data: counting(4), claimedSize },
  ]);

test.each([
  ['a view past its storage', oldFile(tensor(4, 1, [4], [1]), 4), /does not fit/],
  ['a negative stride', oldFile(tensor(4, 3, [4], [-1]), 4), /malformed/],
  ['a storage larger than the file', oldFile(tensor(2 ** 40, 0, [1], [1]), 4), /truncated/],
  ['a storage larger than its entry', zipped(tensor(5, 0, [1], [1])), /wrong size/],
  ['an entry that claims a gigabyte', zipped(tensor(2 ** 28, 0, [1], [1]), 2 ** 30), /unpack to/],
  ['a vast tensor', oldFile(tensor(4, 0, [2 ** 40, 2 ** 40], [0, 0]), 4), /4 GiB/],
  ['many overlapping views', oldFile(`(${windows}l`, 60_000), /expand 60000 stored values/],
  ['many dimensions', oldFile(tensor(4, 0, Array(65).fill(1), Array(65).fill(1)), 4), /64 dimensions/],
  ['another zip archive', zip([{ name: 'a/b.txt' }]), /without data.pkl/],
])('%s is refused', async (_, bytes, message) => {
  expect(await refusal(readTorchFile, file(bytes))).toMatch(message);
});

test('a changed weight fails its checksum', async () => {
  const bytes = bytesOf('views.zip.pth');
  bytes[bytes.indexOf(counting(24)) + 9] ^= 1;
  expect(await refusal(readTorchFile, file(bytes))).toContain('checksum');
});

const samples = ['learner.zip.pth', 'learner.old.pth', 'views.no-checksums.pth', 'views.old.pth', 'dtypes.old.pth'];
samples.push('values.0.pkl', 'values.2.pkl', 'values.5.pkl', 'vocab.l.pkl', 'vocab.list.pkl.gz', 'vocab.list.pkl.bz2');

describe.each(samples)('%s', (name) => {
  const [bytes, read] = [bytesOf(name), readerOf(name)];

  test('cut short is said to be truncated', async () => {
    const property = fc.asyncProperty(fc.integer({ min: 15, max: bytes.length - 2 }), async (length) => {
      expect(await refusal(read, file(bytes.subarray(0, length)))).toContain('truncated');
    });
    await fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test('with any bytes changed gives a value or a HubError', async () => {
    const change = fc.noBias(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)));
    const property = fc.asyncProperty(fc.array(change, { minLength: 1, maxLength: 3 }), async (changes) => {
      const changed = Buffer.from(bytes);
      for (const [at, byte] of changes) changed[at] = byte;
      const path = file(changed);
      await read(path).catch((error) => {
        if (!(error instanceof HubError)) throw error;
        expect(error.message).toContain(path);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });
});
