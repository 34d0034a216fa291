// Tables in text: the guessing of format, encoding, delimiter, header and types.
import { TableError } from '@onecycle/table';
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { mutateBytes, overwriteBytes, replaceOne } from '../mutate/bytes.js';
import { readRows } from '../read-rows.js';

const ROWS = [
  { name: 'Zoë', age: 31, price: 1234.5, day: '2020-03-14', ok: true, zip: '01234' },
  { name: 'Ray, "Bob"\nJr', age: 45, price: 0.25, day: '2020-11-02T10:00Z', ok: false, zip: '99999' },
  { name: 'Al €', age: null, price: -17.75, day: '25 Jan 2021', ok: true, zip: '12345' },
];
const field = (value) => (/[",\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : (value ?? ''));
const delimited = (rows, delimiter) =>
  [Object.keys(rows[0]), ...rows.map(Object.values)].map((row) => `${row.map(field).join(delimiter)}\n`).join('');
/** Columns whose values stop repeating are packed in another way. */
const MANY_ROWS = Array.from({ length: 2100 }, (_, row) => ({ name: `n${row}`, price: row / 8 }));

const seeds = [
  ...[',', '\t', '|'].map((delimiter) => delimited(ROWS, delimiter)),
  `\ufeffsep=;\r\nSales\r\n\r\n${delimited(ROWS, ';').replaceAll('.', ',')}`,
  JSON.stringify(ROWS, null, 1),
  JSON.stringify({ count: 3, data: ROWS }),
  ROWS.map((row) => JSON.stringify({ ...row, tags: [1, { a: 2 }] })).join('\n'),
].map((text) => Buffer.from(text));
const long = Buffer.from(delimited(MANY_ROWS, ','));

const MARKS = [
  ...',;\t|"\n\r {}[]:\\#\0',
  '""',
  ' "',
  '\\"',
  '\xef\xbb\xbf',
  '\xff\xfe',
  '\xe9',
  '\xcc\x88',
  '{"a":1}',
  '{}',
];
const VALUES = [
  '',
  'NA',
  '#DIV/0!',
  '1,234',
  '1.234',
  '(12)',
  '1e999',
  '-0',
  '03/04/2020',
  '31.12.99 24:00',
  'Y',
  '$5',
  '__proto__',
  'NaN',
  '90071992547409931',
];
const OPTIONS = [
  { types: 'text' },
  { types: { price: 'number', day: 'date', ok: 'boolean' } },
  { columns: ['AGE', 'name'], optional: ['AGE'] },
  { decimal: ',', dateOrder: 'dmy', missing: ['-'] },
  { quotes: false },
  { delimiter: ' ' },
  { encoding: 'shift_jis' },
];

function mutate(seed, random) {
  if (random.oneIn(3)) return replaceOne(seed, random, /[\w.-]+/g, () => random.pick(VALUES));
  return mutateBytes(seed, random, { words: [...MARKS, ...MARKS, ...VALUES], others: seeds });
}

function stored(bytes, random) {
  if (random.oneIn(12)) return Buffer.from(`\ufeff${bytes}`, 'utf16le');
  if (random.oneIn(40)) return overwriteBytes(gzipSync(bytes), random);
  return random.oneIn(20) ? gzipSync(bytes) : bytes;
}

export function generate(random, path) {
  writeFileSync(path, stored(mutate(random.oneIn(40) ? long : random.pick(seeds), random), random));
  const options = random.oneIn(3) ? random.pick(OPTIONS) : {};
  return () => readRows(path, options);
}

/** The reader gives any failure a code, so a slip of its own shows only as the cause. */
export const isRefusal = (error) =>
  error instanceof TableError && !(error.cause instanceof TypeError || error.cause instanceof RangeError);
export const firstCheck = /is not text|the text (is|mixes)|cannot be read|unpacks to/;
