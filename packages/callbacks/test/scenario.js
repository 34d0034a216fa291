// A script with all that a resumed run must get right. Tests run it in their own process and in children.
import * as oc from '@onecycle/core';
import { join } from 'node:path';

/** Dropout, batch norm, and a state that is carried from batch to batch. */
class Model extends oc.Module {
  body = new oc.LinBnDrop(3, 6, { act: new oc.ReLU() });
  head = new oc.LinBnDrop(6, 3, { p: 0.2 });
  memory = new oc.StateTensor([1], oc.init.constant(0), { persistent: false });

  forward(x) {
    const input = oc.tf.add(x, this.memory.value);
    this.memory.assign(oc.tf.mul(oc.tf.mean(input, 0), 0.5));
    return this.head.call(this.body.call(input));
  }
}

const jitter = {
  name: 'jitter',
  only: 'train',
  encode: (x, { random }) => x.map((each) => each + random.normal(0, 0.1)),
};
const resetter = {
  beforeTrain: ({ learn }) => learn.model.reset(),
  beforeValidate: ({ learn }) => learn.model.reset(),
};

export async function makeLearner({ count = 30, splitSeed, bs = 6, cbs = [], ...options } = {}) {
  const random = new oc.Random(7);
  const points = Array.from({ length: count }, (_, index) => ({
    x: [0, 1, 2].map((axis) => random.normal(axis === index % 3 ? 2 : 0, 0.7)),
    label: 'abc'[index % 3],
  }));
  const block = oc.dataBlock({
    blocks: [oc.transformBlock(), oc.categoryBlock()],
    getX: (point) => point.x,
    getY: (point) => point.label,
    splitter: oc.randomSplitter({ seed: splitSeed }),
    itemTfms: [jitter],
  });
  return new oc.Learner(await block.dataloaders(points, { bs }), new Model(), {
    metrics: [oc.accuracy],
    splitter: ({ body, head }) => [body.parameters(), head.parameters()],
    progress: false,
    cbs: [resetter, ...cbs],
    ...options,
  });
}

/** Gives all that the script learns on its way, but for times. */
export async function runScript(cb, folder, { cbs = [], everyMinutes } = {}) {
  oc.setSeed(3);
  const learn = await makeLearner({
    optFunc: oc.ranger,
    cbs: [
      cb.checkpoint(join(folder, 'run'), { everyMinutes }),
      cb.csvLogger({ fname: join(folder, 'history.csv') }),
      cb.tensorBoard({ logDir: join(folder, 'events') }),
      cb.mixUp(),
      cb.gradientAccumulation({ nAcc: 18 }),
      cb.gradientClip(),
      ...cbs,
    ],
  });
  try {
    const find = async () => (await learn.lrFind({ startLr: 1e-3, endLr: 0.1, numIt: 10 })).minimum;
    await learn.fineTune(2, { baseLr: await find() });
    const between = await learn.validate();
    learn.freezeTo(-1);
    // Only the first epoch counts as an improvement, so the rate drops, the fit stops early, and goes back to it.
    const strict = { minDelta: 10 };
    await learn.fit(9, {
      lr: await find(),
      cbs: [
        cb.saveModel({ ...strict, fname: join(folder, 'best.safetensors') }),
        cb.reduceLrOnPlateau({ ...strict, patience: 2 }),
        cb.earlyStopping({ ...strict, patience: 3 }),
      ],
    });
    learn.unfreeze();
    await learn.fitFlatCos(1);
    const weights = [...oc.getWeights(learn.model)].map(([name, { data }]) => [name, [...data]]);
    const history = learn.recorder.history.map((fit) => ({
      ...fit,
      epochs: fit.epochs.map((row) => ({ ...row, seconds: 0 })),
    }));
    return { weights, history, between, nextDraw: oc.randomStream('dropout').seed() };
  } finally {
    learn.dispose();
  }
}

const HOOKS = ['beforeFit', 'beforeEpoch', 'beforeTrain', 'afterPred', 'afterTrain', 'afterEpoch', 'afterFit'];

/** Calls `strike` at the `count`th of the hooks that fits run. It comes after the loggers, and before the checkpoint. */
export function atHook(count, strike) {
  const hook = ({ task }) => (task === 'fit' && --count === 0 ? strike() : undefined);
  return Object.fromEntries(HOOKS.map((name) => [name, hook]));
}
