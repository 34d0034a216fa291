import fc from 'fast-check';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { parseCell, tableOf } from '../src/index.js';
import { read, rowsOf } from './helpers.js';

const orMissing = (values) => fc.option(values, { freq: 8 });
const row = fc.record(
  {
    text: fc.string({ unit: fc.constantFrom(...'ab,;\t|"\n \\{é語😀\u0085') }).map((text) => `x${text}y`),
    number: orMissing(fc.double({ noNaN: true, min: -1e15, max: 1e15 }).map((value) => value + 0)),
    date: orMissing(fc.date({ min: new Date('1000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true })),
    flag: orMissing(fc.boolean()),
    code: orMissing(fc.nat().map((value) => `0${value}`)),
  },
  { noNullPrototype: true },
);
const rows = fc.array(row, { minLength: 1, maxLength: 80, size: 'max' });
const dialect = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  decimal: fc.constantFrom('.', ','),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  padding: fc.constantFrom('', ' '),
  title: fc.constantFrom('', 'A title\n\n'),
  encoding: fc.constantFrom('utf8', 'utf16le'),
  gzip: fc.boolean(),
});

function toCsv(records, { delimiter, decimal, lineEnd, padding, title, encoding, gzip }) {
  const write = (value) => {
    if (value instanceof Date) return value.toISOString();
    const text = typeof value === 'number' ? String(value).replace('.', decimal) : String(value ?? '');
    return /[,;\t|"\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = [Object.keys(records[0]), ...records.map(Object.values)].map((values) =>
    values.map((value) => padding + write(value) + padding).join(delimiter),
  );
  const bytes = Buffer.from(`\ufeff${title}${lines.join('\n')}`.replaceAll('\n', lineEnd), encoding);
  return gzip ? gzipSync(bytes) : bytes;
}

test('any rows come back from CSV in any dialect', async () => {
  const property = fc.asyncProperty(rows, dialect, async (records, style) => {
    expect((await read(toCsv(records, style), { decimal: style.decimal })).rows).toEqual(records);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test('any rows come back from JSON, JSON Lines and objects', async () => {
  const property = fc.asyncProperty(rows, async (records) => {
    expect((await read(JSON.stringify(records))).rows).toEqual(records);
    expect((await read(records.map((record) => JSON.stringify(record)).join('\n'))).rows).toEqual(records);
    expect(rowsOf(tableOf(records))).toEqual(records);
  });
  await fc.assert(property, { seed: 2, numRuns: 60 });
});

test('parseCell agrees with the table', () => {
  const property = fc.property(rows, (records) => {
    for (const { name, format, cell } of tableOf(records).columns) {
      expect(records.map((record) => parseCell(record[name], format, name))).toEqual(
        records.map((_, row) => cell(row)),
      );
    }
  });
  fc.assert(property, { seed: 3, numRuns: 60 });
});

test('rows come back from past the end of the dictionaries, and across chunks', async () => {
  const records = fc.sample(row, { seed: 4, numRuns: 9000 });
  for (const style of fc.sample(dialect, { seed: 5, numRuns: 4 })) {
    expect((await read(toCsv(records, style))).rows).toEqual(records);
  }
  expect((await read(JSON.stringify(records))).rows).toEqual(records);
  const mixed = records.map(({ text }, index) => ({ value: index % 3 ? text : index }));
  expect(rowsOf(tableOf(mixed))).toEqual(mixed.map(({ value }) => ({ value: String(value) })));
});

test.each([0, 1, 3, 6])('packed decimals of up to %i places keep their value and their spelling', async (most) => {
  const decimal = fc.tuple(fc.integer({ min: -2e6, max: 2e6 }), fc.constantFrom(0, most), fc.nat(20));
  const texts = fc
    .sample(decimal, { seed: 6, numRuns: 4000, unbiased: true })
    .map(([digits, places, gap]) => (gap ? (digits / 10 ** places).toFixed(places) : ''));
  const csv = ['n,x', ...[...texts, '-0.0'].map((text) => `1,${text}`)].join('\n');
  const cells = async (options) => (await read(csv, options)).rows.map(({ x }) => x);
  expect(await cells({})).toEqual([...texts.map((text) => (text ? Number(text) : null)), -0]);
  expect(await cells({ types: { x: 'text' } })).toEqual([...texts.map((text) => text || null), '-0.0']);
});

test('packing loses neither thousands points, nor a late proof of the decimal mark', async () => {
  const lines = Array.from({ length: 3000 }, (_, n) => `1;${((1000 + n) / 1000).toFixed(3)}`);
  expect((await read(['n;x', ...lines].join('\n'), { decimal: ',' })).rows[2999].x).toBe(3999);
  expect((await read(['n;x', ...lines, '1;0.5'].join('\n'))).rows[2999].x).toBe(3.999);
});
