import { categoryBlock, funcSplitter, regressionBlock, rowOf } from '@onecycle/core';
import { tableOf } from '@onecycle/table';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { addDatepart, categorify, fillMissing, tabularData } from '../src/index.js';
import { fileWith, houses, notices, range } from './helpers.js';

const lastForValidation = funcSplitter((row: number) => row % 10 === 9);

describe('given only a table and a target', () => {
  test('it picks the columns, and says which, and which look like identifiers', async () => {
    const more = (index) => ({
      id: (index * 7) % 400,
      code: `A${index}`,
      rooms: index % 4,
      views: 13 * index,
      sold: new Date(Date.UTC(2020, 0, 1 + index)),
      country: 'X',
    });
    const data = await tabularData(houses(400, more), { yNames: 'dear', drop: ['price'] });
    expect(data.catNames.slice(0, 4)).toEqual(['town', 'rooms', 'sold.Year', 'sold.Month']);
    expect(data.contNames).toEqual(['area', 'views', 'sold.Week', 'sold.Day', 'sold.Dayofyear', 'sold.Elapsed']);
    expect(notices.join().split('\n').slice(1)).toEqual([
      '  Categorical: "town", "rooms"',
      '  Continuous: "area", "views"',
      '  Dates: "sold"',
      '  Left out, as they look like identifiers: "id", "code"',
      '  Left out, as they never vary: "country"',
    ]);
    await tabularData(houses(400, more), { yNames: 'dear', catNames: ['code'] });
    expect(notices.slice(-2)).toEqual([
      expect.stringMatching(/look like identifiers.*"code"/),
      expect.stringContaining('Only the columns that you named'),
    ]);
  });

  test('keys of any spelling, text that rarely repeats, and amounts with a unit are left out', async () => {
    const more = (index) => ({
      'Customer ID': 13 * index,
      orderId: 17 * index,
      email: index < 3 ? null : `${Math.max(index, 4)}@example.com`,
      fee: `$${index}`,
      paid: 19 * index,
      tier: index % 2 ? 'Gold' : 'gold',
    });
    expect((await tabularData(houses(100, more), { yNames: 'dear', drop: ['price'] })).contNames).toEqual([
      'area',
      'paid',
    ]);
    expect(notices.join()).toMatch(
      /unit is taken out.*"fee"\n.*identifiers: "Customer ID", "orderId", "email"[^]*are two categories/,
    );
    await expect(tabularData(houses(100, more), { yNames: 'fee' })).rejects.toThrow('Take the unit out');
    expect((await tabularData(houses(18, more), { yNames: 'paid' })).target.name).toBe('regressionBlock');
  });

  test('a target of whole numbers is never taken in silence', async () => {
    const rows = houses(200, (index, price) => ({ stars: [1, 2, 10][index % 3], rounded: Math.round(price) }));
    const targetOf = async (yNames, yBlock) =>
      (await tabularData(rows, { yNames, yBlock, catNames: [], contNames: ['area'] })).target;
    expect([(await targetOf('stars')).vocab, (await targetOf('rounded')).name]).toEqual([
      ['1', '2', '10'],
      'regressionBlock',
    ]);
    expect(notices).toEqual([
      expect.stringMatching(/"stars".*taken as classes.*yBlock/),
      expect.stringMatching(/"rounded".*taken as a quantity.*yBlock/),
    ]);
    const quiet = [
      await targetOf('price'),
      await targetOf('stars', regressionBlock()),
      await targetOf('stars', categoryBlock()),
      await targetOf(['price', 'stars']),
    ];
    expect([quiet.map(({ nOut }) => nOut), notices.length]).toEqual([[1, 1, 3, 2], 2]);
  });
});

test('any rows decode to what they were, and one row alone is processed as it is in a table', async () => {
  const row = fc.record({
    word: fc.constantFrom('a', 'b', 'é', null),
    amount: fc.option(fc.integer({ min: -1000, max: 1000 }).map((value) => value / 8)),
  });
  const property = fc.asyncProperty(fc.array(row, { minLength: 2, maxLength: 40 }), async (drawn) => {
    const rows = [{ word: 'a', amount: 0.5 }, ...drawn].map((each, index) => ({ ...each, y: index + 0.5 }));
    const data = await tabularData(rows, { yNames: 'y', catNames: ['word'], contNames: ['amount'], validPct: 0 });
    rows.forEach(({ word, amount }, index) => {
      const processed = rowOf(data.train.xs(), index).data;
      expect(data.decode(processed)).toMatchObject({
        word,
        amount: amount === null ? null : expect.closeTo(amount, 3),
      });
      expect(data.train.blocks.input.encode(rows[index])).toEqual(processed);
    });
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test('without fillMissing and normalize, the matrices keep raw values and gaps, for trees', async () => {
  const rows = [
    { a: 1.5, y: 'p' },
    { a: null, y: 'q' },
    { a: 7, y: 'q' },
  ];
  const data = await tabularData(rows, { yNames: 'y', contNames: ['a'], procs: [categorify()], validPct: 0 });
  expect([data.train.xs(), data.train.ys]).toEqual([
    { data: Float32Array.of(1.5, NaN, 7), shape: [3, 1] },
    { data: Int32Array.of(0, 1, 1), shape: [3] },
  ]);
});

test('blank dates give missing parts, zones are UTC, and epoch seconds keep their differences', async () => {
  const table = addDatepart(
    tableOf([{ date: '2020-12-31T23:30:00-02:00' }, { date: '' }], { types: { date: 'date' } }),
    'date',
    { time: true },
  );
  expect(table.row(0)).toMatchObject({ Year: 2021, Day: 1, Hour: 1, Is_year_start: true });
  expect(new Set(Object.values(table.row(1)))).toEqual(new Set([null]));

  const data = await tabularData(
    [0, 1, 2].map((step) => ({ at: 1_700_000_000 + step, y: step + 0.5 })),
    { yNames: 'y', contNames: ['at'], validPct: 0 },
  );
  expect(data.train.xs().data).toEqual(Float32Array.of(-Math.sqrt(1.5), 0, Math.sqrt(1.5)));
});

test('rows are split by a column, by indices or by a splitter, also when some are left out', async () => {
  const rows = houses(30, (index) => ({ check: index % 10 === 9, ...(index === 0 && { dear: null }) }));
  const splits = { train: range(30).filter((row) => row % 10 !== 9), valid: [9, 19, 29] };
  for (const split of [{ validCol: 'check' }, { splits }, { splits: lastForValidation }]) {
    const { train, valid } = await tabularData(rows, {
      yNames: 'dear',
      contNames: ['area'],
      skipUnlabelled: true,
      ...split,
    });
    expect([train.length, [...valid.rows]]).toEqual([26, [9, 19, 29]]);
  }
  expect(notices[0]).toMatch(/1 row without a target.*left out/);
});

const CSV = `area,town,dear\n${range(20)
  .map((index) => `${30.5 + index},Ash,${index % 2 ? 'yes' : 'no'}\n`)
  .join('')}`;

test.each([
  [CSV, { yNames: 'deer' }, /"deer".*"dear"/],
  [CSV, { yNames: 'dear', contNames: ['Aera'] }, /"Aera".*"area"/],
  [CSV, { yNames: 'dear', drop: ['twon'] }, /"twon".*"town"/],
  [CSV, {}, /Name the column to predict/],
  [CSV, { yNames: 'dear', catNames: ['dear'] }, /"dear" is given two roles/],
  [CSV, { yNames: 'dear', contNames: ['town'] }, /"town" is in contNames.*holds text/],
  [CSV, { yNames: 'dear', drop: ['area'] }, /no column to learn from/],
  [CSV, { yNames: 'dear', procs: [categorify] }, /made by a call/],
  [CSV, { yNames: 'dear', validCol: 'town' }, /line 2.*"Ash"/],
  [CSV, { yNames: 'dear', yBlock: regressionBlock }, /yBlock is made by a call/],
  [CSV, { yNames: 'area', stratify: true }, /stratify needs classes/],
  [CSV, { yNames: 'dear', procs: [categorify(), fillMissing({ fillVals: { aera: 0 } })] }, /fillVals names "aera"/],
  [CSV, { y_names: 'dear' }, /Write yNames/],
  [
    `${CSV}1,Ash,\n2,Ash,\n`,
    { yNames: 'dear' },
    /data\.csv.* has 2 rows without a target in "dear", first at line 22.*skipUnlabelled/,
  ],
  [
    `${CSV}1,Ash,maybe\n`,
    { yNames: 'dear', splits: funcSplitter((row) => row === 20) },
    /only in the validation set.*"maybe".*line 22/,
  ],
])('mistake %# is explained', (csv, options, message) =>
  expect(tabularData(fileWith(csv), options)).rejects.toThrow(message),
);
