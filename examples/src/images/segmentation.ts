// Gives each pixel of a street scene its class, with a U-Net on a pretrained ResNet.
import { diceMulti, pixelAccuracy, setSeed } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import { SegmentationInterpretation, showBatch, showResults } from '@onecycle/interpret';
import {
  augTransforms,
  getImageFiles,
  maskToPng,
  resize,
  resnet18,
  SegmentationDataLoaders,
  unetLearner,
} from '@onecycle/vision';
import { readFile, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import { dataOr, small } from '../arguments.js';

setSeed(42);
const folder = await dataOr(URLs.camvidTiny);
const codes = (await readFile(join(folder, 'codes.txt'), 'utf8')).trim().split(/\s+/);
const photos = await getImageFiles(join(folder, 'images'));
const maskOf = (photo: string): string => join(folder, 'labels', `${parse(photo).name}_P.png`);

const dls = await SegmentationDataLoaders.fromLabelFunc(small ? photos.slice(0, 5) : photos, maskOf, {
  codes,
  ignore: codes.indexOf('Void'),
  itemTfms: [resize(small ? [24, 32] : [96, 128])],
  batchTfms: augTransforms(),
  bs: small ? 4 : 8,
});
await (await showBatch(dls)).save('pictures/camvid-batch.png');

using learn = await unetLearner(dls, resnet18, { metrics: [pixelAccuracy, diceMulti()] });
await learn.fineTune(small ? 0 : 6);
await (await showResults(learn, { maxN: 4 })).save('pictures/camvid-results.png');

const interp = await SegmentationInterpretation.fromLearner(learn);
const [{ actual, predicted }] = interp.mostConfused();
console.log(`Its commonest mistake is to take ${actual} for ${predicted}. For more, open pictures/camvid.html`);
await interp.report('pictures/camvid.html', { title: 'CamVid' });

const { mask } = await learn.predict(dls.items.valid[0]);
await writeFile('pictures/camvid-mask.png', await maskToPng(mask));
console.log(`A predicted mask of ${mask.shape[1]}×${mask.shape[0]} is in pictures/camvid-mask.png`);
if (!small) await learn.export('models/camvid.safetensors');
