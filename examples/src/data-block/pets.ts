// The data block on photos whose names hold their breed, validated on photos that it has never listed.
import { accuracy, categoryBlock, dataBlock, randomSplitter, regexLabeller, setSeed } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import { writeReport } from '@onecycle/interpret';
import { augTransforms, getImageFiles, imageBlock, resize, resnet18, visionLearner } from '@onecycle/vision';
import { dataOr, small } from '../arguments.js';
import { holdOut } from './hold-out.js';

setSeed(42);
const { known, held } = holdOut(await getImageFiles(await dataOr(URLs.pets), { folders: ['images'] }));

const dls = await dataBlock({
  blocks: [imageBlock(), categoryBlock()],
  getY: regexLabeller(/([^/]+)_\d+\.jpg$/),
  splitter: randomSplitter({ stratify: true }),
  itemTfms: [resize(small ? 32 : 160)],
  batchTfms: augTransforms(),
}).dataloaders(known, { bs: 32 });
using learn = await visionLearner(dls, resnet18, { metrics: [accuracy] });
await learn.fineTune(small ? 0 : 2, { baseLr: 5e-3 });

const dl = dls.testDl(held, { withLabels: true });
console.log('On the held-out photos:', await learn.validate({ dl }));
await writeReport(learn, 'pictures/pets.html', { dl });
