import { afterEach, describe, expect, test, vi } from 'vitest';
import { parseCell } from '../src/index.js';
import { failure, read, readColumn } from './helpers.js';

afterEach(() => vi.unstubAllEnvs());

test.each([
  [
    ['0', '1', ''],
    [0, 1, null],
  ],
  [
    ['1e3', '-.5', '+2', '−3', '１２'],
    [1000, -0.5, 2, -3, 12],
  ],
  [
    ['1,234', '1,234,567.5', '12,34,567'],
    [1234, 1234567.5, 1234567],
  ],
  [
    ['1.234', '2,5', '1\u00a0234,5'],
    [1234, 2.5, 1234.5],
  ],
  [
    ['1.234', '5.678'],
    [1.234, 5.678],
  ],
  [
    ['1', 'NA', 'n/a', 'None', '?', '-', 'NULL', 'NaN'],
    [1, ...Array(7).fill(null)],
  ],
  [
    ['TRUE', 'no', 'Yes', 'NA'],
    [true, false, true, null],
  ],
  [
    ['Y', 'n'],
    [true, false],
  ],
  [
    ['Paris', 'N/A', 'NULL', ''],
    ['Paris', null, null, null],
  ],
])('%j is read as %j', async (values, cells) => {
  expect((await readColumn(values)).cells).toEqual(cells);
});

test.each([
  [['12', '007']],
  [['1', '9007199254740993']],
  [['F', 'F']],
  [['yes', 'no', 'maybe']],
  [['US', 'NA', 'None', 'Nan']],
  [['1.2.10', '1.3.11']],
  [['0x1F', '0b11']],
])('%j stays text', async (values) => {
  expect(await readColumn(values)).toMatchObject({ format: { type: 'text' }, cells: values });
});

test.each([
  [['US', 'NA'], /line 3: column "x" holds "NA".*missing: \["NA"\]/],
  [['1', '2', '3', '4+', '4+'], /line 5.*"4\+".*read as text/],
  [['$1', '$2.50'], /take the unit out/],
  [['1', '#DIV/0!'], /line 3.*read as missing/],
  [['52,000', '61,500'], /thousands separator.*decimal: ","/],
])('%j gets a notice', async (values, notice) => {
  expect((await readColumn(values)).notices).toEqual([expect.stringMatching(notice)]);
});

test('negatives may be written as in accounts', async () => {
  expect((await readColumn(['(1,234.5)', '2-'])).cells).toEqual([-1234.5, -2]);
});

test('a rare leading zero, and dates that have become serial numbers, get a notice', async () => {
  const { notices } = await readColumn([...Array(30).fill('12'), '05']);
  expect(notices).toEqual([expect.stringMatching(/line 32.*"05", so it is read as text/)]);
  expect((await read('date,pay\n43904,43904')).notices).toEqual([expect.stringMatching(/"date".*spreadsheet's dates/)]);
});

test('a stray word is reported with its line, and both ways out work', async () => {
  const values = Array.from({ length: 6000 }, (_, n) => (n === 5000 ? 'tbd' : `${n}.50`));
  const message =
    /line 5002: column "x" holds "tbd", which is not a number.*missing: \["tbd"\].*types: { "x": "text" }/;
  await expect(readColumn(values)).rejects.toMatchObject(failure('BAD_VALUE', message));
  expect((await readColumn(values, { missing: ['tbd'] })).cells.slice(4999, 5001)).toEqual([4999.5, null]);
  expect((await readColumn(values, { types: { x: 'text' } })).cells).toEqual(values);
});

test.each([
  [['1', '2', 'Infinity'], 'BAD_VALUE', /"Infinity", which is not a number/],
  [['2020-01-01', '2020-01-02', '2021-02-29'], 'BAD_VALUE', /line 4.*not a date/],
  [['1.5', '2,5'], 'AMBIGUOUS', /line 3.*"2,5", but line 2 has "1.5"/],
  [['13/01/2020', '01/13/2020'], 'AMBIGUOUS', /dates in one way/],
  [['03/04/2020', '05/04/2020'], 'AMBIGUOUS', /column "x" holds "03\/04\/2020".*dateOrder/],
])('%j is refused', async (values, code, message) => {
  await expect(readColumn(values)).rejects.toMatchObject(failure(code, message));
});

test('between semicolons, 1.234 is settled by an option or by another column', async () => {
  await expect(readColumn(['1.234'], { delimiter: ';' })).rejects.toMatchObject(failure('AMBIGUOUS', /"x".*decimal/));
  expect((await readColumn(['1.234'], { delimiter: ';', decimal: ',' })).cells).toEqual([1234]);
  expect((await read('a;b\n1.234;2,5')).rows).toEqual([{ a: 1234, b: 2.5 }]);
});

test.each([
  ...['2020-03-14', '2020/3/14', '14.03.2020', '3/14/20', '14-Mar-20', '14 March 2020', 'Sat, Mar 14th, 2020'].map(
    (text) => [text, '00:00'],
  ),
  ['2020-03-14 15:30', '15:30'],
  ['3/14/2020 12:05:09 AM', '00:05:09'],
  ['3/14/2020 3:30 pm', '15:30'],
  ['2020-03-14T15:30:00.123456Z', '15:30:00.123'],
  ['2020-03-14T15:30:00+05:30', '10:00'],
  ['Sat, 14 Mar 2020 15:30:00 GMT', '15:30'],
])('%s is at %s UTC, whatever the zone of the machine', async (text, time) => {
  vi.stubEnv('TZ', 'America/Los_Angeles');
  expect((await readColumn([text])).cells).toEqual([new Date(`2020-03-14T${time}Z`)]);
});

describe('known formats', () => {
  const dayFirst = { types: { x: { type: 'date', dateOrder: 'dmy' } } };

  test('are learnt from a column', async () => {
    expect((await readColumn(['03/04/2020', '13/04/2020'])).format).toEqual(dayFirst.types.x);
    expect((await readColumn(['2,5'])).format).toEqual({ type: 'number', decimal: ',' });
  });

  test('settle only what the file leaves open', async () => {
    expect((await readColumn(['03/04/2020'], dayFirst)).cells[0]).toEqual(new Date('2020-04-03'));
    expect((await readColumn(['03/04/2020', '03/14/2020'], dayFirst)).cells[0]).toEqual(new Date('2020-03-04'));
    expect((await readColumn(['03/04/2020'], { ...dayFirst, dateOrder: 'mdy' })).cells[0]).toEqual(
      new Date('2020-03-04'),
    );
    const types = { a: { type: 'number', decimal: '.' } };
    await expect(read('a;b\n1,234;2,5', { types })).rejects.toMatchObject(failure('AMBIGUOUS', /decimal/));
  });

  test('are never guessed again', async () => {
    expect((await readColumn(['12', 'yes'], { types: { x: 'text' } })).cells).toEqual(['12', 'yes']);
    expect((await readColumn(['007'], { types: { x: 'number' } })).cells).toEqual([7]);
    expect((await readColumn(['1', '0'], { types: { x: 'boolean' } })).cells).toEqual([true, false]);
    expect((await readColumn([''], { types: { x: 'date' } })).format).toEqual({ type: 'date' });
    for (const x of ['number', 'date', 'boolean']) {
      await expect(readColumn(['a'], { types: { x } })).rejects.toMatchObject(failure('BAD_VALUE', `not a ${x}`));
    }
  });
});

describe('parseCell', () => {
  test.each([
    [1.234, { type: 'number', decimal: ',' }, 1.234],
    ['1.234', { type: 'number', decimal: ',' }, 1234],
    [' 2,5 ', { type: 'number', decimal: '.' }, 2.5],
    [12n, { type: 'number' }, 12],
    [NaN, { type: 'number' }, null],
    ['n/a', { type: 'number' }, null],
    [undefined, { type: 'text' }, null],
    [12, { type: 'text' }, '12'],
    [' NA', { type: 'text' }, 'NA'],
    [false, { type: 'boolean' }, false],
    [new Date(86_400_001), { type: 'date' }, 86_400_001],
    ['02/01/1970', { type: 'date', dateOrder: 'dmy' }, 86_400_000],
  ])('%s as %j is %s', (value, format, cell) => expect(parseCell(value, format, 'x')).toBe(cell));

  test.each([
    ['old', 'number', /Column "x" holds "old", which is not a number/],
    [Infinity, 'number', /Infinity/],
    ['1,234', 'number', /two ways/],
    ['03/04/2020', 'date', /two ways/],
    [43904, 'date', /not a date/],
    [new Date(NaN), 'date', /invalid Date/],
    [['a'], 'text', /an array/],
  ])('%s is no %s', (value, type, message) => expect(() => parseCell(value, { type }, 'x')).toThrow(message));
});
