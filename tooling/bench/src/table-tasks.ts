import { accuracy, funcSplitter, regressionBlock, rmse } from '@onecycle/core';
import {
  TabularDataLoaders,
  tabularLearner,
  type TabularLearnerOptions,
  type TabularDataOptions,
} from '@onecycle/tabular';
import { join } from 'node:path';
import { type Figures, figuresOf, type TaskOptions } from './task.js';

const splits = funcSplitter((row: number) => row % 5 === 4);

export const ADULT = {
  yNames: 'salary',
  catNames: ['workclass', 'education', 'marital-status', 'occupation', 'relationship', 'race', 'sex', 'native-country'],
  contNames: ['age', 'fnlwgt', 'education-num', 'capital-gain', 'capital-loss', 'hours-per-week'],
  splits,
};

const BIKE = {
  yNames: 'cnt',
  yBlock: regressionBlock(),
  catNames: ['season', 'yr', 'mnth', 'hr', 'holiday', 'weekday', 'workingday', 'weathersit'],
  contNames: ['temp', 'atemp', 'hum', 'windspeed'],
  splits,
};

async function fitTable(
  file: string,
  columns: TabularDataOptions<unknown>,
  options: TabularLearnerOptions,
  epochs: number,
): Promise<Figures> {
  const dls = await TabularDataLoaders.fromCsv(file, { ...columns, bs: 64 });
  using learn = tabularLearner(dls, options);
  const row = dls.data.table.row(0);
  return await figuresOf(await learn.fitOneCycle(epochs), () => learn.predict(row));
}

export const adult = ({ data, epochs = 3, precision }: TaskOptions): Promise<Figures> =>
  fitTable(join(data, 'adult.csv'), ADULT, { metrics: [accuracy], lr: 1e-3, precision }, epochs);

export const bike = ({ data, epochs = 8, precision }: TaskOptions): Promise<Figures> =>
  fitTable(
    join(data, 'bike_sharing_hour.csv'),
    BIKE,
    { metrics: [rmse], lr: 1e-2, yRange: [0, 1100], precision },
    epochs,
  );
