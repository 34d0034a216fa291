import { describe, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { captureNotices, pointLoaders, points, range } from './helpers.js';

/** Items are `[input, label]`, and the last is for validation. */
function labelled(labels, target = oc.categoryBlock()) {
  const splitter = oc.indexSplitter([labels.length - 1]);
  return oc
    .dataBlock({ blocks: [oc.transformBlock(), target], getX: oc.colReader(0), getY: oc.colReader(1), splitter })
    .dataloaders(
      labels.map((label, index) => [index, label]),
      { bs: 1 },
    );
}

const centre = {
  name: 'centre',
  encode: () => NaN,
  async setup(values) {
    let [sum, count] = [0, 0];
    for await (const value of values) [sum, count] = [sum + value, count + 1];
    return { name: 'centre', encode: (value) => value - sum / count, decode: (value) => value + sum / count };
  },
};
const double = { name: 'double', encode: (value) => 2 * value, decode: (value) => value / 2 };

describe('labels', () => {
  test('numbers sort as numbers, and text without regard to locale', async () => {
    expect((await labelled([10, '2', 1, -3.5, 1])).vocab).toEqual(['-3.5', '1', '2', '10']);
    expect((await labelled(['é', 'b', 'Z', '10', '9', 'b'])).vocab).toEqual(['10', '9', 'Z', 'b', 'é']);
    expect((await labelled(['é', 'e\u0301', 'x', 'x'])).vocab).toEqual(['x', 'é']);
    expect((await labelled(['a', 'b', 'a'], oc.categoryBlock({ vocab: ['z', 'b', 'a'] }))).vocab).toEqual([
      'z',
      'b',
      'a',
    ]);
  });

  test.each([
    [['a', 'b', 'c'], undefined, /only in the validation set.*"c" \(as in \[2,"c"\]\).*stratify/],
    [['a', 'unsup', 'a'], undefined, /"unsup" \(as in \[1,"unsup"\]\) looks like unlabelled.*exclude/],
    [['a', 'c', 'a'], oc.categoryBlock({ vocab: ['a', 'b'] }), /not in vocab: "c"/],
    [['a', ' ', 'a'], undefined, /\[1," "\]: " " is not a label/],
    [['a', NaN, 'a'], undefined, /NaN is not a label/],
    [[['a'], 'a b', ['a']], oc.multiCategoryBlock(), /"a b" is not an array of labels/],
    [[['a'], [], ['b']], oc.multiCategoryBlock(), /only in the validation set/],
    [[1, '', 2], oc.regressionBlock(), /\[1,""\]: The target "" is not 1 finite number/],
    [[[1, 2], [1, 2], [3]], oc.regressionBlock(), /is not 2 finite numbers/],
  ])('%j is refused when the loaders are built', (labels, target, message) =>
    expect(labelled(labels, target)).rejects.toThrow(message),
  );

  test('a label outside the vocabulary is an error in a test loader too', async () => {
    const dls = await labelled(['a', 'b', 'a']);
    await expect(dls.testDl([[0, 'z']], { withLabels: true }).oneBatch()).rejects.toMatchObject({
      code: 'BAD_LABEL',
      message: expect.stringContaining('"z" is not in the vocabulary'),
    });
  });

  test('likely mistakes get a notice', async () => {
    const notices = captureNotices();
    await labelled(['cat', 'Cat ', 'cat']);
    await labelled(['1', '1.0', '1']);
    await labelled(['cat', 'cat']);
    await labelled([1, 2, 1], oc.assumedCategoryBlock('Choose with yBlock.'));
    await labelled([1, 2, 1], oc.categoryBlock());
    expect(notices).toEqual([
      expect.stringContaining('"Cat " and "cat" are taken as two classes'),
      expect.stringContaining('"1" and "1.0" are taken as two classes'),
      expect.stringContaining('Every item has the label "cat"'),
      'The labels are numbers, and are taken as classes, not as a quantity. Choose with yBlock.',
    ]);
  });

  test('control characters in a label do not reach the terminal', async () => {
    await expect(labelled(['a', 'b', '\x1b[2J'])).rejects.toThrow(/^\P{Cc}*\\u001b\[2J\P{Cc}*$/u);
  });
});

test('a pipeline sets up in order, encodes forwards and decodes backwards', async () => {
  const pipeline = await new oc.Pipeline([
    double,
    centre,
    { name: 'noise', only: 'train', encode: (value) => value + 100 },
  ]).setup([1, 2, 3]);
  expect(await pipeline.encode(5)).toBe(6);
  expect(await pipeline.encode(5, { training: true, random: new oc.Random(1) })).toBe(106);
  expect(pipeline.decode(6)).toBe(5);
});

test('datasets learn from the training items alone, and decode', async () => {
  const sets = await oc.datasets([1, 2, 3, 100], [[centre], [double]], { splitter: oc.indexSplitter([3]) });
  const { x, y } = await sets.valid.get(0);
  expect([sets.train.length, x.data[0], y.data[0]]).toEqual([3, 98, 200]);
  expect(sets.preprocessing.target.decode({ activations: y, decoded: y }).value).toBe(100);
  expect((await (await sets.dataloaders({ bs: 3, shuffle: false })).train.oneBatch()).x.data).toEqual(
    Float32Array.of(-1, 0, 1),
  );
});

test('batch transforms run by order and by set, and are undone', async () => {
  const add = (amount, more) => ({
    name: `add ${amount}`,
    encode: ({ x, y }) => ({ x: oc.tf.add(x, amount), y }),
    ...more,
  });
  const triple = {
    name: 'triple',
    order: 1,
    encode: ({ x }) => ({ x: oc.tf.mul(x, 3) }),
    decode: ({ x }) => ({ x: oc.tf.div(x, 3) }),
  };
  const dls = await pointLoaders({
    plan: { getX: () => 0, batchTfms: [triple, add(1), add(10, { only: 'train' }), add(100, { only: 'valid' })] },
  });
  const first = async (dl, finish = (batch) => batch) => {
    const batch = await dl.oneBatch();
    return oc.tidy(() => finish(dl.toTensors(batch)).x.dataSync()[0]);
  };
  expect([await first(dls.train), await first(dls.valid), await first(dls.testDl([{}]))]).toEqual([33, 303, 303]);
  expect(await first(dls.train, (batch) => dls.train.decode(batch))).toBe(11);
});

test('a suspicious split gets a notice, and an impossible one an error', async () => {
  const notices = captureNotices();
  await pointLoaders({ plan: { splitter: () => ({ train: range(40), valid: [39, 40] }) } });
  expect(notices).toEqual([
    expect.stringMatching(/In both sets.*1 item/),
    expect.stringMatching(/In neither.*9 items/),
  ]);
  await expect(pointLoaders({ plan: { splitter: oc.funcSplitter(() => true) } })).rejects.toThrow(
    /none of the 50 items for training/,
  );
  await expect(pointLoaders({ count: 0 })).rejects.toThrow(/no items/);
});

test('a failure names the item and the step', async () => {
  const picky = { name: 'picky', encode: () => Promise.reject(new Error('no')) };
  await expect((await pointLoaders({ plan: { itemTfms: [picky] } })).valid.oneBatch()).rejects.toThrow(
    /^Item {"x":.*"label":"b"} failed in picky: no$/,
  );
  const ragged = await pointLoaders({ plan: { getX: ({ label }) => (label === 'a' ? [1] : [1, 2]) } });
  await expect(ragged.valid.oneBatch()).rejects.toThrow(
    /one shape.*"label":"b"} is \[2\] and .*"label":"a"} is \[1\].*resize/,
  );
});

test('summary follows an item and a batch, and names the step that fails', async () => {
  const plan = { blocks: [oc.transformBlock(), oc.categoryBlock()], getX: ({ x }) => x, getY: ({ label }) => label };
  expect(await oc.dataBlock(plan).summary(points(50))).toMatch(
    /^40 training items, 10 validation items\n\nOne item: [^]* {2}getX +\[[^]*transformBlock +Float32Array \[3\][^]*collate +x \[4, 3\], y \[4\]$/,
  );
  const flatten = { name: 'flatten', encode: ({ x }) => ({ x: oc.tf.reshape(x, [5]) }) };
  await expect(oc.dataBlock({ ...plan, batchTfms: [flatten] }).summary(points(50))).rejects.toThrow(
    /collate[^]*The batch failed in flatten/,
  );
});

test.each([
  [{ blocks: [oc.transformBlock, oc.categoryBlock] }, /each made by a call/],
  [{ itemTfms: double }, /itemTfms takes an array/],
  [{ batchTfms: [[double]] }, /Spread that array/],
  [{ get_y: String }, /Write getY/],
])('bad plan %# is named', (plan, message) => {
  expect(() => oc.dataBlock({ blocks: [oc.transformBlock(), oc.categoryBlock()], ...plan })).toThrow(message);
});
