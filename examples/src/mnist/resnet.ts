// MNIST from a folder of pictures to an exported ResNet, with a look at each step on the way.
import { accuracy, categoryBlock, dataBlock, loadLearner, parentLabel, randomSplitter, setSeed } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import { ClassificationInterpretation, plotLrFind, showBatch } from '@onecycle/interpret';
import { augTransforms, getImageFiles, imageBlock, resnet18, vision, visionLearner } from '@onecycle/vision';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { dataOr, small } from '../arguments.js';

setSeed(42);
const root = await dataOr(small ? URLs.mnistTiny : URLs.mnist);
const [trainFolder, testFolder] = existsSync(join(root, 'training')) ? ['training', 'testing'] : ['train', 'valid'];

const dls = await dataBlock({
  blocks: [imageBlock(), categoryBlock()],
  getItems: getImageFiles,
  getY: parentLabel,
  splitter: randomSplitter({ validPct: 0.1 }),
  batchTfms: augTransforms({ mult: 2, doFlip: false }),
}).dataloaders(join(root, trainFolder), { bs: 128 });
await (await showBatch(dls)).save('pictures/mnist-batch.png');

using learn = await visionLearner(dls, resnet18, { metrics: [accuracy] });
const rates = await learn.lrFind({ numIt: small ? 20 : 100 });
console.log(plotLrFind(rates));
// Digits are little like photos, so the early layers have nearly as much to learn as the head.
await learn.fineTune(small ? 1 : 12, { baseLr: rates.minimum, lrMult: 3 });
await learn.export('models/mnist.safetensors');

const files = await getImageFiles(join(root, testFolder));
const interp = await ClassificationInterpretation.fromLearner(learn, { dl: dls.testDl(files, { withLabels: true }) });
console.log(
  `Test accuracy: ${interp.scores.metrics.accuracy.toFixed(4)}. Most confused:`,
  interp.mostConfused().slice(0, 3),
);
await interp.report('pictures/mnist.html');

using model = await loadLearner('models/mnist.safetensors', { plugins: [vision] });
console.log(`The export takes ${files[0]} for a ${(await model.predict(files[0])).label}.`);
