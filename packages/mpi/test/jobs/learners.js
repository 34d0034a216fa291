// Trains learners of every kind. Those in `exact` have no dropout or batch norm, so the number of ranks must not matter.
import { checkpoint, gradientAccumulation, gradientClip, mixUp } from '@onecycle/callbacks';
import * as oc from '@onecycle/core';
import { TabularDataLoaders, tabularLearner } from '@onecycle/tabular';
import { awdLstm, textClassifierLearner, TextDataLoaders } from '@onecycle/text';
import { augTransforms, imageBlock, randomResizedCrop, visionLearner } from '@onecycle/vision';
import sharp from 'sharp';
import {
  common,
  languageLearner,
  pointLearner,
  points,
  range,
  report,
  reviews,
  size,
  TINY_LSTM,
  weightsOf,
} from './support.js';

async function pictures(batchTfms) {
  const pixels = (index) => Uint8Array.from(range(192), (at) => (at % 3 === index % 2 ? 150 : 0) + ((at * index) % 97));
  const raw = { width: 8, height: 8, channels: 3 };
  const files = await Promise.all(range(29).map((index) => sharp(pixels(index), { raw }).png().toBuffer()));
  return oc
    .dataBlock({
      blocks: [imageBlock(), oc.categoryBlock()],
      getX: (index) => files[index],
      getY: (index) => (index % 2 ? 'green' : 'red'),
      splitter: oc.indexSplitter(range(7)),
      itemTfms: [randomResizedCrop(6)],
      batchTfms,
    })
    .dataloaders(range(29), { bs: 11 });
}

function customers() {
  const rows = range(103).map((index) => ({
    plan: ['basic', 'plus', 'pro'][index % 3],
    age: 20 + ((index * 7) % 41) + 0.5,
    churned: index % 3 === 0 ? 'yes' : 'no',
  }));
  return TabularDataLoaders.fromTable(rows, { yNames: 'churned', bs: 16 });
}

const metrics = [oc.accuracy];
const exact = {
  points: () => pointLearner({ metrics: [oc.accuracy, oc.f1Score({ average: 'macro' }), oc.rocAuc()] }),
  adam: () => pointLearner({ optFunc: oc.adam, lr: 0.01 }),
  lastBatchOfThree: () => pointLearner({ dls: points({ nTrain: 35 }) }),
  weightedLoss: () => pointLearner({ lossFunc: oc.crossEntropyLoss({ weight: [5, 1, 1], ignoreIndex: 2 }) }),
  accumulation: () => pointLearner({ cbs: [gradientAccumulation({ nAcc: 40 }), gradientClip({ maxNorm: 0.5 })] }),
  async images() {
    const model = new oc.Sequential([
      new oc.Conv2d(3, 4, 3),
      new oc.ReLU(),
      new oc.AdaptiveAvgPool2d(1),
      new oc.Flatten(),
      new oc.Linear(4, 2),
    ]);
    return new oc.Learner(await pictures([]), model, { ...common(), lr: 0.1, metrics });
  },
  language: () => languageLearner({ ...common(), dropMult: 0, lr: 0.5 }),
};

const smallNet = {
  name: 'smallNet',
  nFeatures: 8,
  body: (nIn) => new oc.Sequential([new oc.Conv2d(nIn, 8, 3), new oc.BatchNorm(8), new oc.ReLU()]),
  split: (body) => [body.parameters()],
};
const usual = (...cbs) => ({ ...common(...cbs), optFunc: oc.adam, lr: 0.02, metrics });
const asUsersHaveThem = {
  image: async () =>
    visionLearner(await pictures(augTransforms()), smallNet, { ...usual(mixUp()), pretrained: false, linFtrs: [16] }),
  text: async () =>
    textClassifierLearner(await TextDataLoaders.fromTable(reviews, { labelCol: 'mood', bs: 13 }), awdLstm, {
      ...TINY_LSTM,
      ...usual(),
    }),
  tabular: async () => tabularLearner(await customers(), { ...usual(), layers: [8] }),
};

async function train(makeLearner, nEpoch) {
  oc.setSeed(1);
  const tensorsBefore = oc.tf.memory().numTensors;
  const learn = await makeLearner();
  const seen = { steps: [], items: [], statistics: [] };
  const watcher = {
    beforeBatch: ({ training, epoch, indices, part }) =>
      void (training && epoch === 0 && !part?.isStandIn && seen.items.push(...indices)),
    afterStep: () =>
      void seen.steps.push(learn.model.parameters().map((each) => each.read().data.reduce((a, b) => a + b))),
    beforeValidate: () => void seen.statistics.push(weightsOf(learn)),
  };
  const epochs = await learn.fit(nEpoch, { cbs: [watcher] });
  const scores = epochs.flatMap(({ trainLoss, validLoss, metrics }) => [
    trainLoss,
    validLoss,
    ...Object.values(metrics),
  ]);
  const { preds, losses, indices } = await learn.getPreds({ dl: learn.dls.valid.withLastPadded?.() });
  const agreed = { weights: weightsOf(learn), scores, preds: [...preds.data, ...losses], indices: [...indices] };
  learn.dispose();
  const { items, ...alongTheWay } = seen;
  return { ...agreed, ...alongTheWay, leaked: oc.tf.memory().numTensors - tensorsBefore, items };
}

await oc.ready();
const results = {};
for (const [name, makeLearner] of Object.entries(exact)) results[name] = await train(makeLearner, 2);
if (size > 1)
  for (const [name, makeLearner] of Object.entries(asUsersHaveThem))
    results[name] = await train(makeLearner, name === 'tabular' ? 5 : 12);
oc.setSeed(1);
results.lrFind = (await pointLearner().lrFind({ numIt: 20, endLr: 1 })).losses;

oc.setSeed(1);
const [body, head] = [new oc.Linear(4, 8), new oc.Sequential([new oc.BatchNorm(8), new oc.Linear(8, 3)])];
const headed = new oc.Learner(points(), new oc.Sequential([body, head]), {
  ...common(),
  lossFunc: oc.crossEntropyLoss(),
  splitter: () => [body.parameters(), head.parameters()],
});
let rowsSeen = 0;
body.onForward(({ output }) => void (rowsSeen += output.shape[0]));
await headed.fitHead({ cbs: [checkpoint('head', { everyMinutes: 60 })], penalty: 0.1 });
results.fitHead = { weights: weightsOf(headed), rowsSeen };

if (size > 1) {
  const body = () => new oc.Sequential([smallNet.body(3), smallNet.body(8)]);
  const arch = {
    ...smallNet,
    body,
    split: (layers) => [layers.parameters().slice(0, 4), layers.parameters().slice(4)],
  };
  const learn = await visionLearner(await pictures(augTransforms()), arch, {
    ...usual(),
    pretrained: false,
    linFtrs: [16],
  });
  const epochs = await learn.autoTune(1, { cbs: [checkpoint('tuned')] });
  results.autoTune = { weights: weightsOf(learn), accuracy: epochs.at(-1).metrics.accuracy };
}
report(results);
