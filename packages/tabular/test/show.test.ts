import { indexSplitter } from '@onecycle/core';
import { describe, expect, test } from 'vitest';
import { TabularDataLoaders } from '../src/index.js';

const rows = Array.from({ length: 40 }, (_, at) => ({
  colour: ['red', 'blue', null][at % 3],
  price: at === 1 ? null : at * 1234.56,
  gain: at % 2 === 0 ? 0 : 99_999,
  sold: at % 2 === 0 ? 'no' : 'yes',
}));
const options = {
  yNames: 'sold',
  catNames: ['colour'],
  contNames: ['price', 'gain'],
  splits: indexSplitter([0, 1, 2, 3]),
  bs: 4,
};

describe('a processed row', () => {
  test('shows its values as they were written, and a column with its flag of gaps as one field', async () => {
    const dls = await TabularDataLoaders.fromTable([...rows, rows[1]], options);
    const fieldsAt = async (index) => dls.preprocessing.input.show((await dls.valid.dataset.get(index)).x).fields;
    expect(await fieldsAt(1)).toEqual([
      { name: 'colour', text: 'blue', positions: [0] },
      { name: 'price', text: '(missing)', positions: [2, 1] },
      { name: 'gain', text: '99999', positions: [3] },
    ]);
    expect((await fieldsAt(2)).map(({ text }) => text)).toEqual(['(missing or new)', '2469.12', '0']);
  });

  test('knows its place in the table', async () => {
    const dls = await TabularDataLoaders.fromTable(rows, options);
    expect(dls.train.dataset.describe(0)).toBe('the rows, index 4');
  });
});
