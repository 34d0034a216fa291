import { fromPyTorch, loadWeights } from '@onecycle/core';
import { tableOf } from '@onecycle/table';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as tabular from '../src/index.js';
import { largestDifference, range } from './helpers.js';

const fastai = JSON.parse(readFileSync(new URL('reference/fastai.json', import.meta.url), 'utf8'));
const options = {
  yNames: 'kind',
  catNames: ['colour', 'size', 'open'],
  contNames: ['weight', 'count', 'seconds'],
  splits: { train: range(40), valid: range(50).slice(40) },
};

test.each(fastai.matrices)(
  "filled with the $strategy, the matrices and embedding sizes are fastai's",
  async ({ strategy, names, embSzs, ...sets }) => {
    const fill = tabular.fillMissing(
      strategy === 'constant' ? { strategy, addCol: false, fillVals: { weight: -1 } } : { strategy },
    );
    const data = await tabular.tabularData(fastai.rows, {
      ...options,
      procs: [tabular.categorify(), fill, tabular.normalize()],
    });
    expect([...data.catNames, ...data.contNames]).toEqual(names);
    for (const set of ['train', 'valid']) {
      expect(largestDifference(data[set].xs().data, sets[set].xs.flat())).toBeLessThan(1e-6);
      expect([...data[set].ys.data]).toEqual(sets[set].ys);
    }
    const { model } = tabular.tabularLearner(await data.dataloaders({ bs: 8 }));
    expect(model.embeds.map(({ weight }) => weight.shape)).toEqual(embSzs);
  },
);

test("from fastai's weights, ten training losses and the predictions are fastai's", async () => {
  const { start, losses, probs } = fastai.training;
  const dls = await tabular.TabularDataLoaders.fromTable(fastai.rows, { ...options, bs: 8, shuffle: false });
  using learn = tabular.tabularLearner(dls, { layers: [6, 4], progress: false });
  const ourName = (name) => name.replace(/^(layers\.\d)\.0\./, '$1.linear.').replace(/^(layers\.\d)\.2\./, '$1.norm.');
  const weights = Object.entries(start).map(([name, { data, shape }]) => [
    ourName(name),
    { data: Float32Array.from(data), shape },
  ]);
  loadWeights(learn.model, fromPyTorch(new Map(weights)));
  await learn.fitOneCycle(2, { lrMax: 1e-3 });
  expect(losses).toHaveLength(10);
  expect(largestDifference(learn.recorder.losses, losses)).toBeLessThan(1e-5);
  expect(largestDifference((await learn.getPreds()).preds.data, probs.data)).toBeLessThan(1e-5);
});

test("date parts, the split of columns and the rule for embeddings are fastai's", () => {
  const { dates, rows } = fastai.dateParts;
  const table = tabular.addDatepart(
    tableOf(
      dates.map((saleDate) => ({ saleDate })),
      { types: { saleDate: 'date' } },
    ),
    'saleDate',
    { time: true },
  );
  expect(range(dates.length).map((row) => table.row(row))).toEqual(rows);
  expect(tabular.contCatSplit(tableOf(fastai.rows), { depVar: 'kind' })).toEqual(fastai.contCatSplit);
  for (const [count, width] of Object.entries(fastai.embSzRule)) expect(tabular.embSzRule(Number(count))).toBe(width);
});
