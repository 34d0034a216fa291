import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CLEAN, failure, fileWith, fixture, open, PEOPLE, read } from './helpers.js';

const LINES = PEOPLE.map((row) => JSON.stringify(row)).join('\r\n');
const bytesOf = (name) => readFileSync(fixture(name));

test.each([
  ['JSON', JSON.stringify(PEOPLE, null, 2)],
  ['wrapped JSON', JSON.stringify({ count: 3, data: PEOPLE })],
  ['JSON Lines', `\ufeff${LINES}\n\n`],
  ['gzipped JSON Lines', gzipSync(LINES)],
  ...['people-snappy.parquet', 'people-zstd.parquet', 'people.xlsx', 'report.xlsx'].map((name) => [
    name,
    bytesOf(name),
  ]),
])('%s gives the clean table, even when it is named .csv', async (_, content) => {
  expect((await read(content)).rows).toEqual(PEOPLE);
});

test('CSV is read under any name', async () => {
  for (const name of ['a.xlsx', 'a.json', 'a.gz']) expect((await open(fileWith(CLEAN, name))).rows).toEqual(PEOPLE);
});

describe('JSON', () => {
  test("keeps long integers, and reads Python's NaN", async () => {
    const { rows } = await read('{"id":9007199254740993,"x":NaN,"s":"a:NaN"}\n{"id":2,"x":0.12345678901234568}');
    expect(rows).toEqual([
      { id: '9007199254740993', x: null, s: 'a:NaN' },
      { id: '2', x: 0.12345678901234568, s: null },
    ]);
  });

  test('keeps nested values as text, and says so', async () => {
    const { rows, notices } = await read('{"a":1,"b":[1,2]}');
    expect(rows).toEqual([{ a: 1, b: '[1,2]' }]);
    expect(notices).toEqual([expect.stringMatching(/line 1: column "b".*JSON text/)]);
  });

  test.each([
    ['[]', 'EMPTY', /empty/],
    ['{"a":1}\n{"a":}', 'BAD_ROW', /line 2.*not valid JSON/],
    ['{"a":1}\n{"a":2', 'BAD_FILE', /line 2.*never closed/],
    ['[{"a":1},', 'BAD_FILE', /cut short/],
    ['{"a":1}\n// more', 'BAD_FILE', /line 2: JSON has no comments/],
    ['[[1,2]]', 'BAD_ROW', /must be an object/],
    ['{"a":{"0":1},"b":{"0":2}}', 'BAD_ROW', /must be an object/],
    ['{"a":1,"a":2}', 'DUPLICATE_COLUMN', /same key twice/],
    [`{"a":${'['.repeat(40)}`, 'TOO_LARGE', /32 levels of nesting/],
  ])('%s is explained', (content, code, message) =>
    expect(read(content)).rejects.toMatchObject(failure(code, message)),
  );
});

test("Parquet's types", async () => {
  expect((await open(fixture('kinds.parquet'))).rows).toEqual([
    { id: '9007199254740993', amount: 1.1, at: new Date('2020-03-14T10:00Z'), category: 'a', tags: '[1,2]' },
    { id: '2', amount: null, at: null, category: 'b', tags: null },
  ]);
});

describe('xlsx', () => {
  const report = (options) => open(fixture('report.xlsx'), options);

  test('names the sheet that it reads, and locates rows in it', async () => {
    const { table, notices } = await report();
    expect(notices[0]).toMatch(/"Data" is read.*"Kinds", "Formulas"/);
    expect(table.locate(1)).toBe('row 6 of the sheet "Data"');
  });

  test('counts the rows itself where their numbers are damaged', async () => {
    // people.xlsx, with r="x" on every row.
    expect((await open(fixture('unnumbered-rows.xlsx'))).table.locate(0)).toMatch(/^row 2 /);
  });

  test('reads a number as its style shows it', async () => {
    expect((await report({ sheet: 'Kinds' })).rows).toEqual([
      { code: '00042', at: new Date('2020-03-14T12:30:15Z'), time: '09:05:00', ratio: null, note: 'a < b & 😀' },
      { code: '12345', at: null, time: null, ratio: 0.5, note: 'é'.repeat(30_000) },
    ]);
  });

  test('explains a wrong sheet, and a formula that was never calculated', async () => {
    await expect(report({ sheet: 'Dta' })).rejects.toMatchObject(failure('BAD_OPTION', /Did you mean "Data"/));
    await expect(report({ sheet: 3 })).rejects.toMatchObject(
      failure('BAD_VALUE', /row 2 of the sheet "Formulas".*no saved result/),
    );
  });
});

test.each(['people.xlsx', 'people-snappy.parquet'])('%s is refused when cut short, or past its limit', async (name) => {
  await expect(read(bytesOf(name).subarray(0, 900))).rejects.toMatchObject(failure('BAD_FILE', /cut short/));
  await expect(open(fixture(name), { maxUnpackedBytes: 100 })).rejects.toMatchObject(failure('TOO_LARGE', /100 bytes/));
});
