// Reads a quantity from a picture: where the needle of a dial points.
import { dataBlock, mae, r2Score, regressionBlock, setSeed } from '@onecycle/core';
import { showResults, writeReport } from '@onecycle/interpret';
import { augTransforms, imageBlock, visionLearner, xresnet18 } from '@onecycle/vision';
import { small } from '../arguments.js';
import { drawDial } from './dials.js';

setSeed(42);
const count = small ? 10 : 500;
const dials = Array.from({ length: count }, (_, seed) => ({ seed, reading: (100 * seed) / count }));

const dls = await dataBlock({
  blocks: [imageBlock(), regressionBlock()],
  getX: ({ reading, seed }: (typeof dials)[number]) => drawDial(reading, seed),
  getY: ({ reading }) => reading,
  // A flip or a turn would move the needle, and leave the target as it was.
  batchTfms: augTransforms({ doFlip: false, maxRotate: 0, maxWarp: 0 }),
}).dataloaders(dials, { bs: small ? 8 : 32 });

// A plain head, as the usual one makes a quantity swing from batch to batch in so short a run.
using learn = await visionLearner(dls, xresnet18, {
  pretrained: false,
  yRange: [-10, 110],
  ps: 0,
  linFtrs: [],
  concatPool: false,
  firstBn: false,
  metrics: [mae, r2Score()],
});
await learn.fitOneCycle(small ? 1 : 6, { lrMax: 3e-3 });
await (await showResults(learn)).save('pictures/dials.png');
await writeReport(learn, 'pictures/dials.html', { title: 'Dials', k: small ? 1 : 12 });

const { value } = await learn.predict(drawDial(70, count));
console.log(`A dial at 70 is read as ${value.toFixed(1)}. For more, open pictures/dials.html`);
