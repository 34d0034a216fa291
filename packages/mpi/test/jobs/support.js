import * as oc from '@onecycle/core';
import { configure } from '@onecycle/engine-cpu';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { serialize } from 'node:v8';
import { distributedTrainer } from '../../dist/index.js';

export const threadsAlone = configure({}).threads;
distributedTrainer();
export const { rank, size } = oc.team();
export const [folder, ...args] = process.argv.slice(2);

// Each rank works in a folder of its own, as on machines that share no disk.
mkdirSync(join(folder, `rank-${rank}`), { recursive: true });
process.chdir(join(folder, `rank-${rank}`));

export const report = (result) => writeFileSync(join(folder, `result-${rank}`), serialize(result));
export const range = (length) => Array.from({ length }, (_, index) => index);
export const weightsOf = ({ model }) => [...oc.getWeights(model).values()].flatMap(({ data }) => [...data]);

/** Plain SGD, under which a gradient of the wrong size shows. Adam would hide it. */
export const common = (...cbs) => ({ optFunc: oc.sgd, progress: false, cbs: [distributedTrainer(), ...cbs] });

/** Points in three classes. Neither 103 nor 33 divides by 2, by 16, or by both 3 and 16. */
export function points({ nTrain = 103, nValid = 33, seed = 1, ...options } = {}) {
  const random = new oc.Random(seed);
  const set = (count) => {
    const y = Int32Array.from(range(count), () => random.integer(3));
    const x = Float32Array.from(range(4 * count), (at) => random.normal(at % 4 === y[at >> 2] ? 2 : 0));
    return oc.arrayDataset({ x: { data: x, shape: [count, 4] }, y: { data: y, shape: [count] } });
  };
  const train = new oc.DataLoader(set(nTrain), { bs: 16, shuffle: true, ...options });
  return new oc.DataLoaders(train, new oc.DataLoader(set(nValid), { bs: 16 }));
}

export function pointLearner({ dls = points(), between = [], cbs = [], ...options } = {}) {
  const model = new oc.Sequential([new oc.Linear(4, 8), ...between, new oc.ReLU(), new oc.Linear(8, 3)]);
  const lossFunc = oc.crossEntropyLoss();
  return new oc.Learner(dls, model, { ...common(...cbs), lossFunc, lr: 0.1, metrics: [oc.accuracy], ...options });
}

export const reviews = range(61).map((index) => ({
  review: `the ${['film', 'book', 'play'][index % 3]} was ${'so '.repeat(index % 5 === 0)}${index % 2 ? 'good and fine' : 'bad and dull'}`,
  mood: index % 2 ? 'glad' : 'sad',
}));
export const TINY_LSTM = { pretrained: false, config: { embSz: 8, nHid: 8, nLayers: 2 } };

export async function languageLearner(options) {
  const { awdLstm, languageModelLearner, TextDataLoaders } = await import('@onecycle/text');
  const dls = await TextDataLoaders.fromTable(reviews, { isLm: true, bs: 7, seqLen: 8 });
  return languageModelLearner(dls, awdLstm, { ...TINY_LSTM, ...options });
}
