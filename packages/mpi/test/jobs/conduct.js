// One rank does what the others do not. Every error is caught, so one job can show them all.
import { csvLogger, earlyStopping, gradientAccumulation, saveModel, terminateOnNaN } from '@onecycle/callbacks';
import * as oc from '@onecycle/core';
import { configure } from '@onecycle/engine-cpu';
import { imageBlock, resize, visionLearner } from '@onecycle/vision';
import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import sharp from 'sharp';
import { distributedTrainer, rank0First, together } from '../../dist/index.js';
import { folder, pointLearner, points, range, rank, report, threadsAlone, weightsOf } from './support.js';

const onRank1 = (hook, action, when = () => true) => ({
  [hook]: (state) => (rank === 1 && when(state) ? action(state) : undefined),
});
const atBatch = (wanted) => (state) => state.training && state.trainIter === wanted;
const fail = () => {
  throw new Error('The disk is on fire.');
};

async function fitWith(...cbs) {
  const learn = pointLearner({ cbs });
  const steps = [];
  const counter = { order: 1000, afterStep: ({ trainIter }) => void steps.push([trainIter, weightsOf(learn)[0]]) };
  await learn.fit(2, { cbs: [counter] });
  return { steps, lrs: learn.recorder.lrs, epochs: learn.recorder.epochs.length, weights: weightsOf(learn) };
}

const unseededDraw = oc.randomStream('split').seed();
const cases = {
  unseeded: () => unseededDraw,
  threads: () => ({ alone: threadsAlone, shared: configure({}).threads }),
  async ownSeeds() {
    oc.setSeed(rank);
    const learn = pointLearner();
    const before = weightsOf(learn);
    await learn.fit(0);
    return { before, after: weightsOf(learn) };
  },
  stop: () => fitWith(onRank1('afterBatch', () => oc.cancel('fit'), atBatch(3))),
  skip: () => fitWith(onRank1('beforeBatch', () => oc.cancel('batch'), atBatch(3))),
  rate: () => fitWith(onRank1('beforeStep', ({ learn }) => learn.opt.setHypers({ lr: 5 }), atBatch(3))),
  nan: () =>
    fitWith(
      onRank1('beforeBatch', (state) => void (state.x = oc.tf.mul(state.x, NaN)), atBatch(3)),
      terminateOnNaN(),
    ),
  earlyStop: () => fitWith(earlyStopping({ minDelta: 10, patience: 1 })),
  ownDraws: () => fitWith(onRank1('afterEpoch', ({ learn }) => learn.dls.train.oneBatch().then(() => undefined))),
  async exchanges() {
    const world = oc.team();
    let count = 0;
    world.sum = (...given) => (count++, Object.getPrototypeOf(world).sum.apply(world, given));
    await fitWith(gradientAccumulation({ nAcc: 48 }));
    delete world.sum;
    return count;
  },
  async dropout() {
    const masks = [];
    const dropout = new oc.Dropout();
    dropout.onForward(({ output }) => void masks.push([...output.dataSync().slice(0, 64)].map(Boolean).join()));
    await pointLearner({ between: [dropout] }).fit(1);
    return masks[0];
  },
  async files() {
    const learn = pointLearner({ progress: true, cbs: [saveModel({ fname: 'best.safetensors' }), csvLogger()] });
    await learn.fit(1);
    await learn.save('saved.safetensors');
    oc.notify('Said once.');
    const other = pointLearner();
    await other.load('saved.safetensors');
    return { saved: weightsOf(learn), loaded: weightsOf(other) };
  },
  order: () =>
    rank0First(async () => {
      if (rank === 0) await sleep(50);
      appendFileSync(join(folder, 'order'), String(rank));
      return rank;
    }),
  async download() {
    const stats = { mean: [0, 0, 0], std: [1, 1, 1] };
    const arch = {
      name: 'tiny',
      nFeatures: 2,
      pretrained: { repo: 'test/tiny', stats, firstLayer: 'none', classifier: 'none' },
      body: () => new oc.Linear(2, 2, { bias: false }),
      split: (body) => [body.parameters()],
    };
    const file = await sharp({ create: { width: 4, height: 4, channels: 3, background: 'red' } })
      .png()
      .toBuffer();
    const blocks = [imageBlock(), oc.categoryBlock()];
    const block = oc.dataBlock({
      blocks,
      getX: () => file,
      getY: String,
      splitter: oc.indexSplitter([]),
      itemTfms: [resize(4)],
    });
    return weightsOf(await visionLearner(await block.dataloaders([0, 1], { bs: 2 }), arch)).slice(0, 4);
  },

  throws: () => fitWith(onRank1('afterBackward', fail, atBatch(3))),
  throwsTogether: () => together(() => rank === 1 && fail()),
  leaderThrows: () => rank0First(() => rank === 0 && fail()),
  missingFile: () => pointLearner().load('nothing.safetensors'),
  otherData: () => pointLearner({ dls: points({ seed: rank }) }).fit(1),
  otherEpochs: () => pointLearner().fit(1 + rank),
  ownChance: () =>
    pointLearner({ dls: points({ sampler: { count: () => 16, draw: () => range(16).map((at) => at + rank) } }) }).fit(
      1,
    ),
  outOfStep: () => (rank === 0 ? pointLearner().validate() : pointLearner().fit(1)),
  twice: () => fitWith(distributedTrainer()),

  async onTheLeader() {
    const learn = pointLearner();
    return [await oc.team().fromLeader(() => learn.validate()), await learn.validate()];
  },
  afterTheOthers: () =>
    rank === 0
      ? pointLearner()
          .getPreds()
          .then(({ indices }) => indices.length)
      : undefined,
};

const results = {};
for (const [name, run] of Object.entries(cases)) {
  oc.setSeed(1);
  try {
    results[name] = await run();
  } catch ({ code, message }) {
    results[name] = { code, message };
  }
}
report(results);
