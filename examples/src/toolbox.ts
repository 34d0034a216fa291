// A run that draws its losses, logs them, stops early and keeps its best model. Stop it with Ctrl-C, and start it again.
import { checkpoint, csvLogger, earlyStopping, saveModel, showGraph } from '@onecycle/callbacks';
import {
  accuracy,
  categoryBlock,
  dataBlock,
  f1Score,
  Learner,
  LinBnDrop,
  ranger,
  ReLU,
  Sequential,
  setSeed,
  transformBlock,
} from '@onecycle/core';
import { rm } from 'node:fs/promises';
import { small } from './arguments.js';
import { spirals } from './spirals.js';

setSeed(42);
const dls = await dataBlock({
  blocks: [transformBlock(), categoryBlock()],
  getItems: spirals,
  getX: ({ position }) => position,
  getY: ({ arm }) => `arm ${arm}`,
}).dataloaders(small ? 4000 : 40_000);

const model = new Sequential([new LinBnDrop(2, 64, { act: new ReLU() }), new LinBnDrop(64, dls.nOut)]);
using learn = new Learner(dls, model, { optFunc: ranger, metrics: [accuracy, f1Score({ average: 'macro' })] });
await learn.fitFlatCos(20, {
  lr: 1e-2,
  cbs: [
    showGraph(),
    csvLogger({ fname: 'models/spirals.csv' }),
    earlyStopping({ patience: 4 }),
    saveModel({ fname: 'models/spirals.safetensors' }),
    checkpoint('models/spirals-run'),
  ],
});
console.log('The best model:', await learn.validate());
// With its checkpoints gone, the next run trains again.
await rm('models/spirals-run', { recursive: true });
