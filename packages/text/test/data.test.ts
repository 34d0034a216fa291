import * as oc from '@onecycle/core';
import fc from 'fast-check';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as tx from '../src/index.js';
import { batchesOf, captureNotices, range, reviews, rowsOf, scratchFolder } from './helpers.js';

const { fromCsv, fromFolder, fromTable } = tx.TextDataLoaders;
const shown = (dls, { data }) =>
  Array.from(data, (id) => tx.textVocab(dls)[id])
    .filter((token) => token !== 'xxpad')
    .join(' ');
const textAt = async (dls, index, set = 'train') => shown(dls, (await dls[set].dataset.get(index)).x);
const numbered = (lengths) =>
  lengths.map((length, text) => ({
    text: range(length)
      .map((at) => `t${text}w${at}`)
      .join(' '),
    label: 'ab'[text % 2],
  }));

describe('batches for a language model', () => {
  test('each row goes on where it ended, the target is one token ahead, and fewer than bs tokens are unused', async () => {
    captureNotices();
    const lengths = fc.array(fc.integer({ min: 0, max: 30 }), { minLength: 8, maxLength: 20 });
    await fc.assert(
      fc.asyncProperty(
        lengths,
        fc.integer({ min: 1, max: 6 }),
        fc.integer({ min: 1, max: 7 }),
        async (sizes, bs, seqLen) => {
          const rows = numbered(sizes);
          const dls = await fromTable(rows, { isLm: true, bs, seqLen, minFreq: 1, validPct: 0 });
          const batches = await batchesOf(dls.train);
          expect(batches).toHaveLength(dls.train.length);
          const streamOf = (part) =>
            range(dls.train.bs).flatMap((row) => batches.flatMap((batch) => rowsOf(batch[part])[row]));
          const [x, y] = [streamOf('x'), streamOf('y')];
          expect(x.slice(1)).toEqual(y.slice(0, -1));

          const whole = [x[0], ...y].map((id) => dls.vocab[id]);
          const unused = sizes.reduce((sum, size) => sum + size + 1, 0) - whole.length;
          expect(unused >= 0 && unused < dls.train.bs).toBe(true);
          const texts = whole
            .join(' ')
            .split('xxbos')
            .slice(1, -1)
            .map((text) => text.trim());
          expect(rows.map(({ text }) => text)).toEqual(expect.arrayContaining(texts));
        },
      ),
      { seed: 1, numRuns: 25 },
    );
  });

  test('training reorders the texts in each epoch, by the seed, and validation never', async () => {
    const epochs = async (set) => {
      oc.setSeed(2);
      const dls = await fromTable(reviews(), { isLm: true, bs: 4, seqLen: 8 });
      return [await batchesOf(dls[set]), await batchesOf(dls[set])].map((batches) => batches.map(({ x }) => x));
    };
    const [train, valid] = [await epochs('train'), await epochs('valid')];
    expect(train[0]).not.toEqual(train[1]);
    expect(await epochs('train')).toEqual(train);
    expect(valid[0]).toEqual(valid[1]);
  });

  test('a small corpus gets smaller batches, and one too small for a batch an error', async () => {
    const notices = captureNotices();
    const dls = await fromTable(reviews(40), { isLm: true });
    expect(notices).toEqual([expect.stringMatching(/only \d+ tokens, so a batch has \d rows of 72, not 64/)]);
    expect((await dls.train.oneBatch()).x.shape).toEqual([dls.train.bs, 72]);
    await expect(fromTable(reviews(5), { isLm: true })).rejects.toThrow(
      /only \d+ tokens, too few for one batch.*lower seqLen/,
    );
  });
});

describe('batches for a classifier', () => {
  const rows = numbered(range(103).map((index) => (index * 29) % 40));
  const load = (options) => fromTable(rows, { bs: 5, minFreq: 1, validPct: 0.2, seed: 0, ...options });

  test('hold texts of about one length, padded at the end, the longest first', async () => {
    const dls = await load();
    const batches = await batchesOf(dls.train);
    const ids = batches.flatMap(({ x }) => [...x.data]);
    expect(ids.filter((id) => id === 1).length / ids.length).toBeLessThan(0.1);
    expect(batches[0].x.shape[1]).toBe(Math.max(...batches.map(({ x }) => x.shape[1])));
    for (const { x, y, indices } of batches)
      indices.forEach((index, row) => {
        const { text, label } = dls.items.train[index];
        expect([shown(dls, oc.rowOf(x, row)), dls.vocab[y.data[row]]]).toEqual([`xxbos ${text ?? ''}`.trim(), label]);
      });
  });

  test('drop other texts in each epoch, and validation drops none', async () => {
    const dls = await load();
    const seen = async (dl) => (await batchesOf(dl)).flatMap(({ indices }) => indices);
    expect(new Set(await seen(dls.train)).size).toBe(80);
    expect(new Set([await seen(dls.train), await seen(dls.train), await seen(dls.train)].flat()).size).toBe(83);
    expect((await seen(dls.valid)).sort((a, b) => a - b)).toEqual(range(20));
  });

  test('each text is tokenized once, however many epochs there are', async () => {
    const words = tx.wordTokenizer();
    let calls = 0;
    const dls = await load({ tokenizer: { name: 'counted', tokenize: (text) => (calls++, words.tokenize(text)) } });
    await Promise.all([dls.train, dls.train, dls.valid].map(batchesOf));
    expect(calls).toBe(103);
  });

  test('a backward block reverses training and test texts alike, and shows them in reading order', async () => {
    const dls = await load({ backwards: true });
    const { x } = await dls.train.dataset.get(3);
    expect(x.data.at(-1)).toBe(2);
    expect((await dls.testDl([dls.items.train[3]]).oneBatch()).x.data).toEqual(x.data);
    const { words } = dls.preprocessing.input.show(x);
    expect(words.map(({ text }) => text).join(' ')).toBe(dls.items.train[3].text);
  });

  test('shows words as people write them, each at the positions of all its tokens', async () => {
    const tokens = 'xxbos xxmaj the xxup good xxrep 3 ! 3 xxwrep 3 xxmaj no xxbos xxmaj xxunk xxup xxpad'.split(' ');
    const dls = await load({
      minFreq: undefined,
      textVocab: [...new Set([...Object.values(tx.specialTokens), ...tokens])],
    });
    const data = Int32Array.from(tokens, (token) => tx.textVocab(dls).indexOf(token));
    const { words } = dls.preprocessing.input.show({ data, shape: [data.length] });
    expect(words.map(({ text }) => text)).toEqual(['The', 'GOOD', '!!!', '3', 'No No No', '¶', 'xxunk']);
    expect(words.map(({ positions }) => positions.join())).toEqual([
      '1,2',
      '3,4',
      '5,6,7',
      '8',
      '9,10,11,12',
      '13',
      '14,15',
    ]);
  });
});

describe('tables', () => {
  const csv = (text, options = {}) =>
    fromCsv(join(scratchFolder({ 'a.csv': text }), 'a.csv'), { minFreq: 1, bs: 2, validPct: 0, ...options });

  test('finds the columns by name, or by what they hold, and says so', async () => {
    const notices = captureNotices();
    const dls = await csv('Mood,Review,is_valid\nup,NA,false\n007,a long review,false\nup,,true\n');
    expect(notices.join('\n')).toMatch(/taken from the column "Review"[^]*validCol: "is_valid"/);
    expect([dls.vocab, await textAt(dls, 0), await textAt(dls, 2)]).toEqual([['007', 'up'], 'xxbos xxup na', 'xxbos']);
    expect(dls.train.dataset.describe(1)).toMatch(/a\.csv, line 3$/);
  });

  test('marks several text columns, which a prediction may give as a row, an array or one text', async () => {
    captureNotices();
    const dls = await csv('title,body,label\nhi,there,a\nyo,,b\n', { textCol: ['title', 1] });
    expect([await textAt(dls, 0), await textAt(dls, 1)]).toEqual([
      'xxbos xxfld 1 hi xxfld 2 there',
      'xxbos xxfld 1 yo xxfld 2',
    ]);
    const { input } = dls.preprocessing;
    expect(await input.encode(['hi', 'there'])).toEqual(await input.encode({ body: 'there', title: 'hi' }));
    expect(await input.encode('yo')).toEqual(await input.encode(['yo', null]));
    await expect(input.encode({ title: 'hi' })).rejects.toThrow('no column "body"');
  });

  test('takes several labels from one column or from several, and quantities', async () => {
    captureNotices();
    const table = 'text,tags,red,big,stars\na,red big,1,yes,4.5\nb,,0,no,1\n';
    const targets = async (options) => {
      const dls = await csv(table, options);
      return [dls.vocab, [...(await dls.train.dataset.get(0)).y.data], [...(await dls.train.dataset.get(1)).y.data]];
    };
    expect(await targets({ labelCol: 'tags', labelDelim: ' ' })).toEqual([
      ['big', 'red'],
      [1, 1],
      [0, 0],
    ]);
    expect(await targets({ labelCol: ['red', 'big'] })).toEqual([
      ['red', 'big'],
      [1, 1],
      [0, 0],
    ]);
    expect(await targets({ labelCol: 'stars', yBlock: oc.regressionBlock() })).toEqual([[], [4.5], [1]]);
  });

  test("takes a blank among label columns for false, and a spreadsheet's booleans for the split", async () => {
    captureNotices();
    const table = 'text,red,big,held\na,1,,FALSCH\nb,,1,WAHR\n';
    const options = { labelCol: ['red', 'big'], validCol: 'held', validPct: undefined };
    const { train, valid } = await csv(table, options);
    expect([...(await train.dataset.get(0)).y.data, ...(await valid.dataset.get(0)).y.data]).toEqual([1, 0, 0, 1]);
    await expect(csv(table, { ...options, validPct: 0.5 })).rejects.toThrow('Give one of them');
    await expect(csv(table, { read: { types: 'text' } })).rejects.toThrow('"types"');
  });

  test('reads quantities as a spreadsheet writes them, and asks where they could be either', async () => {
    captureNotices();
    const values = async (cells, options) => {
      const table = `text;price\n${cells.map((cell) => `a;${cell}\n`).join('')}`;
      const { train } = await csv(table, { yBlock: oc.regressionBlock(), ...options });
      return Promise.all(range(cells.length).map(async (row) => (await train.dataset.get(row)).y.data[0]));
    };
    expect(await values(['1.250', '4,5'])).toEqual([1250, 4.5]);
    await expect(values(['1,250', '2,500'])).rejects.toThrow('decimal');
    expect(await values(['1,250', '2,500'], { read: { decimal: ',' } })).toEqual([1.25, 2.5]);
    await expect(values(['1', 'dear'])).rejects.toThrow(/line 3.*"dear"/);
  });

  test.each([
    ['text,label\na,x\nb,\n', {}, /a\.csv, line 3.* is not a label/],
    ['text,a,b\nhi,1,2\n', {}, /several columns that could hold the labels.*"a", "b"/],
    ['text\nhi\n', {}, 'pass { isLm: true }'],
    ['text,label\na,x\n', { textCol: 'body' }, /textCol is "body", but the columns of .* are "text", "label"/],
    ['text,label\na,x\n', { labelCol: 'text', textCol: 0 }, 'both in textCol and in labelCol'],
    ['text,a,b\nhi,1,maybe\n', { labelCol: ['a', 'b'] }, /line 2.*"b" holds "maybe"/],
    ['text,label\na,x\n', { vocab: ['xxunk', 'xxpad'] }, 'write textVocab'],
    ['text,label\na,x\n', { text_col: 'text' }, 'Write textCol'],
  ])('refuses %j with %j', async (text, options, message) => {
    captureNotices();
    await expect(csv(text, options)).rejects.toThrow(message);
  });

  test('says when most words are unknown', async () => {
    const notices = captureNotices();
    await fromTable(numbered([9, 9, 9, 9, 9, 9]), { bs: 2, stratify: true });
    expect(notices).toEqual([expect.stringMatching(/90% of the 60 tokens are not in the vocabulary.*minFreq/)]);
  });
});

describe('files', () => {
  const TEXT = 'Café “crème” – 5 €\nnaïve';
  const utf16 = (text) => Buffer.from(text, 'utf16le');
  const western = (text) =>
    Buffer.from(
      text.replace(/[“”–€]/g, (char) => '\x93\x94\x96\x80'['“”–€'.indexOf(char)]),
      'latin1',
    );
  const SAVED_AS = {
    'UTF-8 with a mark': (text) => `\ufeff${text}`,
    CRLF: (text) => text.replaceAll('\n', '\r\n'),
    decomposed: (text) => text.normalize('NFD'),
    'UTF-16': (text) => utf16(`\ufeff${text}`),
    'UTF-16 without a mark': utf16,
    'UTF-16, big-endian': (text) => utf16(`\ufeff${text}`).swap16(),
    'Windows-1252': western,
  };

  test.each(Object.keys(SAVED_AS))('%s reads as the clean file does, in a folder and in a table', async (kind) => {
    const notices = captureNotices();
    const table = `text,label\n"${TEXT}",a\n`;
    const saved = SAVED_AS[kind];
    const folder = scratchFolder({
      'a/1.txt': TEXT,
      'a/2.TXT': saved(TEXT),
      'b/3.txt': saved(TEXT),
      't.csv': saved(table),
    });
    const options = { minFreq: 1, validPct: 0, bs: 1 };
    const dls = await fromFolder(folder, options);
    const clean = await textAt(dls, 0);
    expect(clean).toMatch(/café “ crème ” – 5 €/);
    expect([await textAt(dls, 1), await textAt(dls, 2)]).toEqual([clean, clean]);
    expect(notices.filter((notice) => notice.includes('Windows-1252'))).toHaveLength(Number(kind === 'Windows-1252'));
    expect(await textAt(await fromCsv(join(folder, 't.csv'), options), 0)).toBe(clean);
  });

  test('a folder laid out as IMDB is gives a classifier its classes, and a language model every text', async () => {
    captureNotices();
    const names = ['train/pos', 'train/neg', 'train/unsup', 'test/pos', 'test/neg', '.ipynb_checkpoints'];
    const folder = scratchFolder(
      Object.fromEntries(names.flatMap((name) => range(3).map((at) => [`${name}/${at}.txt`, 'a b c']))),
    );
    await expect(fromFolder(folder, { valid: 'test' })).rejects.toThrow('{ exclude: ["unsup"] }');
    const { vocab, items } = await fromFolder(folder, { valid: 'test', exclude: ['unsup'] });
    expect([vocab, items.train.length, items.valid.length]).toEqual([['neg', 'pos'], 6, 6]);
    expect((await fromFolder(folder, { valid: 'test', isLm: true, seqLen: 4 })).items.train).toHaveLength(9);
  });

  test('a file that is not text, or is in a code page, is named', async () => {
    const cyrillic = Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]);
    const folder = scratchFolder({
      'a.txt': Buffer.from(range(200).map((at) => at % 8)),
      'b.txt': cyrillic,
      'c.txt': '',
      'docs/d.pdf': '',
    });
    expect(() => tx.readText(join(folder, 'a.txt'))).toThrow(/a\.txt" is not plain text/);
    expect(() => tx.readText(join(folder, 'b.txt'))).toThrow(/b\.txt", line 1.*pass its encoding/);
    expect(tx.readText(join(folder, 'b.txt'), { encoding: 'windows-1251' })).toBe('Привет');
    expect(tx.readText(join(folder, 'c.txt'))).toBe('');
    expect(() => tx.readText(join(folder, 'z.txt'))).toThrow('does not exist');
    await expect(tx.getTextFiles(join(folder, 'docs'))).rejects.toThrow(/has no texts.*"\.pdf"/);
  });

  test('a data block reads files through getX, and refuses paths that it would take for texts', async () => {
    captureNotices();
    const folder = scratchFolder({ 'a/1.txt': 'yes', 'b/2.txt': 'no' });
    const plan = {
      blocks: [tx.textBlock({ minFreq: 1 }), oc.categoryBlock()],
      getItems: tx.getTextFiles,
      getY: oc.parentLabel,
    };
    expect(await textAt(await oc.dataBlock({ ...plan, getX: tx.readText }).dataloaders(folder), 1)).toBe('xxbos no');
    await expect(oc.dataBlock(plan).dataloaders(folder)).rejects.toThrow('{ getX: readText }');
    expect(() => oc.dataBlock({ ...plan, blocks: [tx.textBlock({ isLm: true })] })).toThrow('is its own target');
  });
});
