// Finds a learning rate, and trains with a callback that stops once the model is good enough.
import {
  accuracy,
  type Callback,
  cancel,
  categoryBlock,
  dataBlock,
  Learner,
  LinBnDrop,
  ReLU,
  Sequential,
  setSeed,
  transformBlock,
} from '@onecycle/core';
import { spirals } from './spirals.js';

function stopAt(goal: number): Callback {
  return {
    afterEpoch: ({ learn }) =>
      (learn.recorder.epochs.at(-1)?.metrics.accuracy ?? 0) >= goal ? cancel('fit') : undefined,
    afterCancelFit: ({ epoch }) => console.log(`Reached ${goal} in epoch ${epoch}.`),
  };
}

setSeed(42);
const dls = await dataBlock({
  blocks: [transformBlock(), categoryBlock()],
  getItems: spirals,
  getX: ({ position }) => position,
  getY: ({ arm }) => `arm ${arm}`,
}).dataloaders(3000);

const model = new Sequential([
  new LinBnDrop(2, 64, { act: new ReLU() }),
  new LinBnDrop(64, 64, { act: new ReLU() }),
  new LinBnDrop(64, dls.nOut),
]);
using learn = new Learner(dls, model, { metrics: [accuracy] });
console.log(await learn.summary());

const { valley } = await learn.lrFind();
console.log(`\nSuggested learning rate: ${valley.toPrecision(2)}`);
await learn.fitOneCycle(20, { lrMax: valley, cbs: [stopAt(0.98)] });
console.log(await learn.predict([0.5, 0.5]));
