import { categoryBlock, regressionBlock } from '@onecycle/core';
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { augTransforms, ImageDataLoaders, resize } from '../src/index.js';
import { captureNotices, folderWith, patternFile, plain, range } from './helpers.js';

const { fromFolder, fromNameRe, fromNameFunc, fromCsv } = ImageDataLoaders;
const png = await plain([1, 2, 3]).png().toBuffer();
const images = (names, more = {}) => folderWith({ ...Object.fromEntries(names.map((name) => [name, png])), ...more });
const classes = (prefix, labels, each) =>
  labels.flatMap((label) => range(each).map((index) => `${prefix}${label}/${index}.png`));
const outline = ({ vocab, items }) => [vocab, items.train.length, items.valid.length];
const small = { bs: 2, seed: 1 };

describe('fromFolder', () => {
  test('splits class folders at random, also one named "train"', async () => {
    const dls = await fromFolder(images(classes('', ['train', 'car'], 10)), small);
    expect(outline(dls)).toEqual([['car', 'train'], 16, 4]);
    expect(await dls.train.oneBatch()).toMatchObject({ x: { shape: [2, 8, 8, 3] }, y: { shape: [2] } });
  });

  test('splits by train and valid folders, and says what it leaves out', async () => {
    const notices = captureNotices();
    const folder = images([
      ...classes('train/', ['a', 'b'], 4),
      ...classes('val/', ['a', 'b'], 1),
      ...classes('test/', ['a'], 3),
    ]);
    expect(outline(await fromFolder(folder, small))).toEqual([['a', 'b'], 8, 2]);
    expect(notices).toEqual([expect.stringMatching(/Not used.*"test"/)]);
    expect(outline(await fromFolder(`${folder}/`, { ...small, valid: 'test' }))).toEqual([['a', 'b'], 8, 3]);
    expect(outline(await fromFolder(folder, { ...small, validPct: 0.4, stratify: true }))).toEqual([['a', 'b'], 6, 4]);
  });

  test('a class only in validation, an unsup folder and a loose image are errors with a way out', async () => {
    await expect(fromFolder(images([...classes('train/', ['a', 'b'], 2), 'valid/c/1.png']), small)).rejects.toThrow(
      /only in the validation set.*"c".*valid\/c\/1\.png/,
    );
    const withUnsup = images(classes('', ['a', 'b', 'unsup'], 5));
    await expect(fromFolder(withUnsup, small)).rejects.toThrow('{ exclude: ["unsup"] }');
    expect((await fromFolder(withUnsup, { ...small, exclude: ['unsup'] })).vocab).toEqual(['a', 'b']);
    await expect(fromFolder(images(['a/1.png', 'cat_2.png']))).rejects.toThrow(
      /cat_2\.png" is not in a class folder.*fromNameRe/,
    );
  });

  test('sets are not mistaken for classes, and deeper folders get a notice', async () => {
    const notices = captureNotices();
    await expect(fromFolder(images(['train/cat.0.png', 'train/dog.0.png', 'test/0.png']))).rejects.toThrow(
      /cat\.0\.png" is not in a class folder/,
    );
    expect(
      outline(await fromFolder(images([...classes('Training Set/', ['a', 'b'], 5), 'Test Set/a/1.png']), small)),
    ).toEqual([['a', 'b'], 8, 2]);
    await fromFolder(images(classes('cat/', ['indoor', 'outdoor'], 5)), small);
    expect(notices.at(-1)).toMatch(/cat\/indoor\/0\.png" is "indoor"/);
  });

  test('a transform in the wrong list is refused', async () => {
    const folder = images(classes('', ['a', 'b'], 2));
    await expect(fromFolder(folder, { batchTfms: [resize(8)] })).rejects.toThrow('"resize", which belongs in itemTfms');
    await expect(fromFolder(folder, { itemTfms: augTransforms() })).rejects.toThrow('which belongs in batchTfms');
  });

  test('numeric labels sort as numbers, and it says how they were taken unless told', async () => {
    const notices = captureNotices();
    const folder = images(classes('', [10, 2, 1], 5));
    expect((await fromFolder(folder, small)).vocab).toEqual(['1', '2', '10']);
    expect(notices).toEqual([expect.stringMatching(/taken as classes.*regressionBlock/)]);
    await fromFolder(folder, { ...small, yBlock: categoryBlock() });
    const quantities = await fromFolder(folder, { ...small, shuffle: false, yBlock: regressionBlock() });
    expect([(await quantities.train.oneBatch()).y.data, notices.length]).toEqual([Float32Array.of(1, 1), 1]);
  });

  test('a damaged file is named; skipping it is an option, with a count, and it stays on disk', async () => {
    const notices = captureNotices();
    const cut = (await patternFile(200, 200).jpeg().toBuffer()).subarray(0, 2000);
    const folder = images(classes('', ['a', 'b'], 4), { 'a/-cut.jpg': cut, 'b/empty.jpg': '' });
    const options = { bs: 2, validPct: 0, shuffle: false, itemTfms: [resize(8)] };
    await expect((await fromFolder(folder, options)).train.oneBatch()).rejects.toThrow(
      /-cut\.jpg" cannot be decoded.*skipBadItems/,
    );
    const dls = await fromFolder(folder, { ...options, skipBadItems: true });
    expect([dls.items.train.length, dls.skipped.map(({ item }) => [basename(item), existsSync(item)])]).toEqual([
      8,
      [
        ['-cut.jpg', true],
        ['empty.jpg', true],
      ],
    ]);
    expect(notices.at(-1)).toMatch(/^Skipped 2 unreadable items/);
  });

  test('images that nobody resized ask for a resize', async () => {
    const withSize = async (side) =>
      fromFolder(images(['a/1.png'], { 'b/2.png': await plain([0], { height: side, width: side }).png().toBuffer() }), {
        bs: 2,
        validPct: 0,
      });
    captureNotices();
    await expect((await withSize(9)).train.oneBatch()).rejects.toThrow(/b\/2\.png" is \[9, 9, 3\].*resize/);
    await expect((await withSize(2100)).train.oneBatch()).rejects.toThrow(/b\/2\.png".*2100×2100.*resize\(224\)/);
  });
});

test('labels from file names', async () => {
  const folder = images(range(10).map((index) => `${index % 2 ? 'Big_cat' : 'dog'}_${index}.png`));
  expect((await fromNameRe(folder, /^(.+)_\d+/, small)).vocab).toEqual(['Big_cat', 'dog']);
  expect((await fromNameFunc(folder, (name) => /^[A-Z]/.test(name), small)).vocab).toEqual(['false', 'true']);
  await expect(fromNameRe(folder, /^(dog)/, small)).rejects.toThrow(/Big_cat_\d\.png" failed in getY/);
});

describe('fromCsv', () => {
  const CLEAN = 'name,label,is_valid\n1,café,false\n2,"€, £",false\n3,café,true\n';
  const OPTIONS = { bs: 2, folder: 'images', suff: '.png', validCol: 'is_valid' };
  const load = (csv, options) =>
    fromCsv(images(['images/1.png', 'images/2.png', 'images/3.png'], { 'labels.csv': csv }), {
      ...OPTIONS,
      ...options,
    });

  test.each([
    ['clean', CLEAN],
    ['a byte-order mark and CRLF', `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`],
    ['UTF-16 with tabs', Buffer.from(`\ufeff${CLEAN.replace(/,(?! )/g, '\t')}`, 'utf16le')],
    [
      'Windows-1252 with semicolons',
      Buffer.from(`sep=;\n${CLEAN.replace(/,(?! )/g, ';').replace('€', '\x80')}`, 'latin1'),
    ],
    ['a title, blank rows and spaces', `My labels,,\n\n${CLEAN.replace(/,(?! )/g, ' , ').replaceAll('\n', '\n,,\n')}`],
  ])('reads %s', async (_, csv) => {
    captureNotices();
    const dls = await load(csv);
    expect(outline(dls)).toEqual([['café', '€, £'], 2, 1]);
    expect((await dls.valid.oneBatch()).y.data).toEqual(Int32Array.of(0));
  });

  test('takes the options that an error of the reader can ask for', async () => {
    const cyrillic = Buffer.from('Name ,label,is_valid\n1,\xe4\xe0,0\n2,"no,0\n3,\xe4\xe0,1\n', 'latin1');
    const dls = await load(cyrillic, { read: { encoding: 'windows-1251', quotes: false }, fnCol: 'name' });
    expect(dls.vocab).toEqual(['"no', 'да']);
    await expect(load(CLEAN, { validPct: 0.5 })).rejects.toThrow('Give one of them');
    await expect(load('name,label\n')).rejects.toMatchObject({ name: 'TableError', code: 'EMPTY' });
  });

  test('labelDelim makes it multi-label', async () => {
    const dls = await load('name,tags,is_valid\n1,a b,0\n2,,0\n3,b,1\n', { labelDelim: ' ', shuffle: false });
    expect((await dls.train.oneBatch()).y).toEqual({ data: Float32Array.of(1, 1, 0, 0), shape: [2, 2] });
  });

  test.each([
    ['', {}, /labels\.csv: .* empty/],
    [Buffer.concat([Buffer.from(CLEAN), Buffer.from('1,café,true', 'latin1')]), {}, /line 5: .* mixes UTF-8/],
    [CLEAN, { labelCol: 'class' }, /labelCol is "class", but the columns .* are "name", "label", "is_valid"/],
    [CLEAN, { folder: 'photos' }, /None of the images.*photos\/1\.png/],
    [CLEAN, { csvFname: 'other.csv' }, /other\.csv does not exist.*csvFname/],
    [`${CLEAN}4,a,b,true\n`, {}, /line 5: 4 values/],
    [`${CLEAN}4,"a,true\n`, {}, /line 5: a quote is never closed/],
    [CLEAN.slice(CLEAN.indexOf('\n') + 1), {}, /has no header/],
    [CLEAN.replace('2,"€, £"', '2,'), {}, /"name":"2".*"" is not a label/],
  ])('bad file %# is explained', (csv, options, message) => expect(load(csv, options)).rejects.toThrow(message));

  test('names and labels stay as they are written', async () => {
    const folder = images(['007.png', '1.50.png', '3.png'], { 'labels.csv': 'name,label\n007,NA\n1.50,null\n3,yes\n' });
    expect((await fromCsv(folder, { bs: 2, suff: '.png', validPct: 0 })).vocab).toEqual(['NA', 'null', 'yes']);
  });
});
