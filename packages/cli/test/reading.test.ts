import { categoryBlock, colSplitter, dataBlock, indexSplitter, transformBlock } from '@onecycle/core';
import { readTable } from '@onecycle/table';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { explain } from '../src/support/wording.js';
import { models, workspace } from './helpers.js';

const { at, write, onecycle } = workspace();
/** Lower-case Cyrillic letters are one run in both tables. */
const windows1251 = (text) =>
  Buffer.from([...text].map((char) => char.charCodeAt(0)).map((code) => (code > 127 ? code - 0x350 : code)));

describe('the flags for reading', () => {
  test('serve train and predict, and a model remembers the order of its dates', () => {
    const rows = Array.from(
      { length: 40 },
      (_, index) => `0${1 + (index % 9)}/03/2020:${index}":${index % 2 ? 'да' : 'нет'}`,
    );
    write('odd.txt', windows1251(['day:size:sold', ...rows, ''].join('\n')));
    const flags = '--encoding cp1251 --delimiter : --no-quotes';
    const train = `train tabular odd.txt --label sold --epochs 1 --out odd.st ${flags}`;
    expect(onecycle(train).stderr).toContain('Add --date-order dmy');
    expect(onecycle(`${train} --date-order dmy`).stderr).toContain('2 classes: "да", "нет"');

    const probs = onecycle(`predict odd.st odd.txt - --json ${flags}`, { input: 'day:size\n2020-03-01:0"\n' })
      .json()
      .map((answer) => answer.probs);
    expect(probs).toHaveLength(41);
    expect(probs[40]).toEqual(probs[0].map((prob) => expect.closeTo(prob, 5)));
    const line = onecycle('predict odd.st - --date-order mdy', { input: '{"day":"01/03/2020","size":"0"}\n' });
    expect([line.status, line.stdout]).toEqual([1, expect.stringContaining('are for a whole table')]);
  });

  test('decode lines, also UTF-16 that has no mark', async () => {
    await models.text(at('text.st'));
    for (const [encoding, input] of [
      ['windows-1251', windows1251('да good\n')],
      ['utf-16', Buffer.from('да good\n', 'utf16le')],
    ])
      expect(onecycle(`predict text.st - --json --encoding ${encoding}`, { input }).json()[0].input).toBe('да good');
    expect(onecycle('predict text.st - --encoding klingon').stderr).toContain('It must be an encoding');
  });
});

// The libraries' messages are reworded by pattern, so these fail if one changes.
describe('a message names a fix that needs no code', () => {
  const many = (cell) => Array(30).fill(cell).join('\n');

  test.each([
    ['a,b\n1,caf\xe9\n', 'name its --encoding.'],
    ['a,b\n1,"x\n2,y\n', 'add --no-quotes'],
    ['a,b\n1,2\n3,4\n5,6,7\n', 'name its --delimiter'],
    ['a,b\n"1,234",x\n', 'add --decimal ,'],
    ['a;b\n1,234;x\n', 'add --decimal . or'],
    ['a,b\n03/04/2020,x\n', 'Add --date-order'],
    ['a;b\n1,5;x\n2.5;y\n', 'in one way.'],
    [`a\n${many(1)}\nx\n`, 'leave it blank if it marks a missing value.'],
    ['a\n1\n2\n3\nx\ny\n', 'unless it is meant as text.'],
    [`a\n${many(1)}\n007\n`, 'write them plainly.'],
    ['a\nx\nNA\n', 'leave those cells blank.'],
    [gzipSync(`a\n${many(1)}\n`), 'Unpack it', { maxUnpackedBytes: 10 }],
  ])('for the table %j', async (contents, fix, options = {}) => {
    const said = [];
    const path = write('table.csv', Buffer.from(contents, 'latin1'));
    await readTable(path, { ...options, onNotice: (message) => said.push(message) }).catch((error) => said.push(error));
    expect(said.map(explain)).toEqual([expect.stringContaining(fix)]);
  });

  test.each([
    [['a', 'b', 'c'], indexSplitter([2]), 'Add training items for them, or leave those items out.'],
    [['a', 'unsup', 'a'], indexSplitter([2]), 'give it another name.'],
    [['a', 'b'], indexSplitter([0, 1]), 'lower --valid-pct.'],
    [['a', 'b'], colSplitter('label'), 'Make it true or false.'],
  ])('for the labels %j', async (labels, splitter, fix) => {
    const plan = dataBlock({ blocks: [transformBlock(), categoryBlock()], getY: (row) => row.label, splitter });
    expect(await plan.datasets(labels.map((label) => ({ label }))).catch(explain)).toContain(fix);
  });
});

test('a bad file among texts is named once, with no word of getX', () => {
  write('texts/a/1.txt', 'fine');
  write('texts/b/1.txt', Buffer.alloc(40, 1));
  expect(onecycle('train text texts --arch awd-lstm').stderr).toMatch(/^onecycle: "texts.b.1\.txt" is not plain text/m);
});

test('a bad file among texts is left out, and copies on both sides of the split are pointed out', () => {
  for (const set of ['train', 'valid'])
    for (const label of ['a', 'b'])
      for (const n of [1, 2]) write(`mail/${set}/${label}/${n}.txt`, `${label} ${n === 1 ? 'same' : set}`);
  write('mail/train/a/3.txt', Buffer.alloc(40, 1));
  const { stderr, status } = onecycle('train text mail --arch awd-lstm --epochs 1');
  expect(stderr).toMatch(/3\.txt" is not plain text/);
  expect(stderr).toMatch(/a copy of 2 validation files.*valid.a.1\.txt" is the same as .*train.a.1\.txt/);
  expect(status).toBe(0);
});
