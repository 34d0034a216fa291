import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CLEAN, failure, folder, open, PEOPLE, read } from './helpers.js';

const separated = (delimiter) => CLEAN.replace(/,(?! )/g, delimiter);
const utf16 = (text) => Buffer.from(text, 'utf16le');
const western = (text) => Buffer.from(text.replaceAll('€', '\x80'), 'latin1');
const filler = 'x,1\n'.repeat(20_000);

test.each([
  ['clean', CLEAN],
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16 with tabs', utf16(`\ufeff${separated('\t')}`)],
  ['big-endian UTF-16', utf16(`\ufeff${CLEAN}`).swap16()],
  ['UTF-16 with no mark', utf16(CLEAN)],
  ['Windows-1252', western(CLEAN)],
  ['decomposed accents', CLEAN.normalize('NFD')],
  ['gzip', gzipSync(CLEAN)],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['mixed line ends, and none at the end', CLEAN.replace('\n', '\r\n').replace('01234\n', '01234\r').trim()],
  ['bars', separated('|')],
  ['decimal commas', separated(';').replaceAll('.', ',').replace('1234,5', '1.234,5')],
  ['thousands commas', CLEAN.replace('1234.5', '"1,234.5"')],
  ["Excel's hint", `sep=:\n${separated(':')}`],
  ['spaces around everything', separated(' , ').replaceAll('\n', ' \n ')],
  ['blank rows', CLEAN.replaceAll('\n', '\n\n  \n,,,,,\n')],
  ['a delimiter at each line end', CLEAN.replaceAll('\n', ',\n')],
  ['a delimiter after the values only', CLEAN.replace(/(\d)\n/g, '$1,\n')],
  ['a title', `People\n${CLEAN}`],
  ['a padded title', `People,,,,,\n,,,,,\n${CLEAN}`],
  ['export details', `# Exported, today\nSource,2024\n\n${CLEAN}`],
  ['a title with a comma, over semicolons', `People, all\n${separated(';')}`],
])('%s gives the clean table', async (_, content) => {
  expect((await read(content)).rows).toEqual(PEOPLE);
});

test('a clean file has no notice, and what is assumed has one', async () => {
  expect((await read(CLEAN)).notices).toEqual([]);
  expect((await read(western(CLEAN))).notices).toEqual([expect.stringMatching(/Windows-1252.*encoding/)]);
  expect((await read(`People\n${CLEAN}`)).notices).toEqual([
    expect.stringMatching(/line 2 is read as the header.*"People"/),
  ]);
  expect((await read('a,b\nx,1\nTotal,1')).notices).toEqual([expect.stringMatching(/line 3 looks like totals/)]);
  expect((await read('1,2\n3,4')).notices).toEqual([expect.stringMatching(/mostly numbers/)]);
});

test('rows are located past quoted line breaks and blank lines; U+0085 breaks nothing', async () => {
  const { table, rows } = await read('a,b\r\n"x\r\ny",1\r\n\r\np\u0085q,2\r\n');
  expect(rows.map(({ a }) => a)).toEqual(['x\ny', 'p\u0085q']);
  expect([table.locate(0), table.locate(1)]).toEqual(['line 2', 'line 5']);
});

test('one column, and a column with no name', async () => {
  expect((await read('a\nx; y\nz\nw\n')).rows).toEqual([{ a: 'x; y' }, { a: 'z' }, { a: 'w' }]);
  expect((await read(',a\n0,x\n1,y')).rows[1]).toEqual({ '(column 1)': 1, a: 'y' });
});

test('characters and line ends survive the borders of chunks', async () => {
  const { table, rows } = await read(`a,b\r\n${'語😀é,10\r\n'.repeat(20_001)}`);
  expect(new Set(rows.map(({ a }) => a))).toEqual(new Set(['語😀é']));
  expect(table.locate(20_000)).toBe('line 20002');
  expect((await read(western(`a,b\n${filler}€ é,2`))).rows.at(-1).a).toBe('€ é');
});

test('options settle the encoding, the delimiter and quoting', async () => {
  const russian = Buffer.from('a,b\n\xcc\xee\xf1\xea\xe2\xe0,1', 'latin1');
  await expect(read(russian)).rejects.toMatchObject(failure('BAD_ENCODING', /line 2.*encoding: /));
  expect((await read(russian, { encoding: 'windows-1251' })).rows[0].a).toBe('Москва');
  expect((await read(western(CLEAN), { encoding: 'windows-1252' })).rows).toEqual(PEOPLE);
  expect((await read(separated('::'), { delimiter: '::' })).rows).toEqual(PEOPLE);
  expect((await read('a\tb\n"Big" Al\t1', { quotes: false })).rows[0].a).toBe('"Big" Al');
});

test.each([
  ['an empty file', '', 'EMPTY', /data\.csv: .*empty/],
  ['a header alone', 'a,b\n', 'EMPTY', /no row under it/],
  ['a long row', 'a,b\n1,2\n1,2,3', 'BAD_ROW', /line 3: 3 values for 2 columns/],
  ['a long first row', 'a,b\n1,2,3\n', 'BAD_ROW', /line 2: 3 values for 2 columns/],
  ['a shifted row', 'a,b\n1,\n1,000,', 'BAD_ROW', /line 3: 3 values/],
  ['a short row', `a,b\n${filler}1`, 'BAD_ROW', /line 20002: 1 value for 2 columns/],
  ['a header that is too short', 'a,b\nx,y,z\nx,y,z\nx,y,z', 'BAD_ROW', /line 2: 3 values/],
  ['duplicate names', 'a,b, a\n1,2,3', 'DUPLICATE_COLUMN', /two columns are named "a"/],
  ['an open quote', 'a,b\n1,2\n"x,2\n3,4', 'BAD_ROW', /line 3: a quote is never closed/],
  ['text after a quote', 'a,b\n"Big" Al,2\n"x",3', 'BAD_ROW', /line 2.*quotes: false/],
  [
    'two encodings',
    Buffer.concat([Buffer.from(`a,b\né,1\n${filler}`), western('é,1')]),
    'BAD_ENCODING',
    /line 20003.*mixes/,
  ],
  ['a huge value', `a,b\n1,${'x'.repeat(4_000_001)}`, 'TOO_LARGE', /line 2: column "b".*4,000,000 characters/],
  ['a huge row', `a,b\n1,"${'x'.repeat(17_000_000)}`, 'TOO_LARGE', /line 2.*16,000,000 characters/],
  ['too many columns', `${Array.from({ length: 20_001 }, (_, n) => `c${n}`)}\n1`, 'TOO_LARGE', /20,000 columns/],
  ['cut gzip', gzipSync(CLEAN).subarray(0, 60), 'BAD_FILE', /cut short/],
  ['binary data', Buffer.from(Array.from({ length: 256 }, (_, n) => n)), 'BAD_FILE', /not text/],
  ['a web page', '<!DOCTYPE html>\n<p>Sign in', 'BAD_FILE', /web page/],
  ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), 'BAD_FILE', /\.xls/],
])('%s is explained', async (_, content, code, message) => {
  await expect(read(content)).rejects.toMatchObject(failure(code, message));
});

test('gzip is held to its limit, whatever size it states', async () => {
  const packed = gzipSync(`a,b\n${filler}`);
  for (const content of [packed, Buffer.concat([packed, gzipSync('x,1')])]) {
    await expect(read(content, { maxUnpackedBytes: 1000 })).rejects.toMatchObject(
      failure('TOO_LARGE', /maxUnpackedBytes/),
    );
  }
});

test('a path that is no file is explained', async () => {
  await expect(open(join(folder, 'none.csv'))).rejects.toMatchObject(
    failure('FILE_NOT_FOUND', /none\.csv does not exist/),
  );
  await expect(open(folder)).rejects.toMatchObject(failure('FILE_NOT_FOUND', /is a folder/));
});
