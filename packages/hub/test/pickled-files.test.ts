import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readPickle, readTorchFile, readTorchWeights } from '../src/index.js';
import { zip } from './support/archives.js';
import { asZip64, bytesOf, counting, fixture, fixtures, int32, oldFile, tensor, useFile } from './support/pickles.js';

const file = useFile();
const seeded = { seed: 1, numRuns: 150 };

/** What Python reads in each fixture, by the start of its name. */
const python = JSON.parse(readFileSync(new URL('reference/pickled.json', import.meta.url), 'utf8'), (_, value) => {
  if (value === null || typeof value !== 'object' || Array.isArray(value)) return value;
  if (value.map) return new Map(value.map);
  if (value.bytes) return Uint8Array.from(value.bytes);
  if (value.bigint) return BigInt(value.bigint);
  if (value.float) return Number(value.float);
  return value.dtype
    ? { ...value, data: (value.dtype === 'int32' ? Int32Array : Float32Array).from(value.data) }
    : value;
});

test.each(fixtures.filter((name) => !name.startsWith('refused')))('%s holds what Python reads in it', async (name) => {
  const read = name.endsWith('.pth') ? readTorchFile : readPickle;
  expect(await read(fixture(name))).toEqual(python[name.split('.')[0]]);
});

describe('readTorchWeights', () => {
  test.each([
    ['encoder.zip.pth', python.encoder],
    ['learner.zip.pth', python.learner.get('model')],
    ['learner.old.pth', python.learner.get('model')],
    ['lightning.zip.pth', python.lightning.get('state_dict')],
  ])('finds the state dict in %s, in order', async (name, expected) => {
    expect([...(await readTorchWeights(fixture(name)))]).toEqual([...expected]);
  });

  test('leaves the other tensors unread', async () => {
    expect([...(await readTorchWeights(fixture('refused-long.pth'))).keys()]).toEqual(['w']);
  });

  test('keeps one copy of tied weights, and of a flat buffer', async () => {
    const weights = await readTorchWeights(fixture('learner.zip.pth'));
    expect(weights.get('1.decoder.weight').data).toBe(weights.get('0.encoder.weight').data);
    const lstm = [...(await readTorchWeights(fixture('flat-lstm.old.pth'))).values()];
    expect(lstm.map(({ data }) => data.byteOffset)).toEqual([0, 64, 128, 160]);
    expect(new Set(lstm.map(({ data }) => data.buffer)).size).toBe(1);
  });
});

test('zip64 is read', async () => {
  expect(await readTorchFile(file(asZip64(bytesOf('views.zip.pth'))))).toEqual(python.views);
});

test('a file that was zipped again, with compression, is read', async () => {
  const pickle = { name: 'a/data.pkl', data: `${tensor(50, 47, [3], [1])}.` };
  const { data } = await readTorchFile(file(zip([pickle, { name: 'a/data/0', data: counting(50) }])));
  expect([...data]).toEqual([47, 48, 49]);
});

test('the old format may have a long pickle', async () => {
  const text = 'a'.repeat(2 ** 21);
  const [first, second] = await readTorchFile(file(oldFile(`(V${text}\n${tensor(2, 0, [2], [1])}l`, 2)));
  expect([first.length, ...second.data]).toEqual([text.length, 0, 1]);
});

test("Python 2's strings and OrderedDict are read", async () => {
  const pairs = String.raw`((S'caf\xc3\xa9\n\'\\'` + '\nU\x01\xffll';
  const dict = await readPickle(file(`ccollections\nOrderedDict\np0\n(${pairs}tR.`));
  expect(dict).toEqual(new Map([["café\n'\\", Uint8Array.of(255)]]));
});

test('any view of a storage has the elements that its strides point at', async () => {
  const axes = fc.array(fc.record({ size: fc.nat(4), stride: fc.nat(5) }), { maxLength: 4 });
  const property = fc.asyncProperty(axes, fc.nat(3), async (axes, offset) => {
    const [shape, strides] = [axes.map(({ size }) => size), axes.map(({ stride }) => stride)];
    const indices = axes.reduce(
      (starts, { size, stride }) => starts.flatMap((at) => Array.from({ length: size }, (_, i) => at + i * stride)),
      [offset],
    );
    const length = Math.max(0, ...indices) + 1;
    const read = await readTorchFile(file(oldFile(tensor(length, offset, shape, strides), length)));
    expect(read).toEqual({ dtype: 'float32', shape, data: Float32Array.from(indices) });
  });
  await fc.assert(property, seeded);
});

test('any nest of lists, dicts, text and numbers comes back as it was', async () => {
  const text = fc.string({ unit: 'binary' });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(text, fc.integer(), fc.bigInt({ min: 2n ** 53n })),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.array(fc.tuple(text, tie('value')), { maxLength: 4 }).map((pairs) => new Map(pairs)),
    ),
  }));
  const opcodes = (value): string => {
    if (Array.isArray(value)) return `](${value.map(opcodes).join('')}e`;
    if (value instanceof Map) return `}(${[...value].flat().map(opcodes).join('')}u`;
    if (typeof value === 'string') return `X${int32(Buffer.byteLength(value))}${Buffer.from(value).toString('latin1')}`;
    return typeof value === 'bigint' ? `L${value}L\n` : `J${int32(value)}`;
  };
  const property = fc.asyncProperty(value, async (value) => {
    expect(await readPickle(file(`\x80\x02${opcodes(value)}.`))).toEqual(value);
  });
  await fc.assert(property, seeded);
});
