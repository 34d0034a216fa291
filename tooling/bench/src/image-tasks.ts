import {
  accuracy,
  categoryBlock,
  dataBlock,
  funcSplitter,
  grandparentSplitter,
  parentLabel,
  regexLabeller,
  type Splitter,
} from '@onecycle/core';
import { augTransforms, getImageFiles, imageBlock, resize, resnet18, visionLearner } from '@onecycle/vision';
import { join } from 'node:path';
import { type Figures, figuresOf, type TaskOptions } from './task.js';

interface ImageTask {
  readonly folder: string;
  readonly size: number;
  readonly getY: (path: string) => string;
  readonly splitter: Splitter<string>;
}

async function fineTuneImages(
  { folder, size, getY, splitter }: ImageTask,
  { data, epochs = 3 }: TaskOptions,
): Promise<Figures> {
  const dls = await dataBlock({
    blocks: [imageBlock(), categoryBlock()],
    getItems: getImageFiles,
    getY,
    splitter,
    itemTfms: [resize(size)],
    batchTfms: augTransforms(),
  }).dataloaders(join(data, folder), { bs: 32 });
  using learn = await visionLearner(dls, resnet18, { metrics: [accuracy] });
  return await figuresOf(await learn.fineTune(epochs), () => learn.predict(dls.items.valid[0]));
}

const everyFifth = funcSplitter((_: string, index) => index % 5 === 4);

export const pets = (options: TaskOptions): Promise<Figures> =>
  fineTuneImages(
    { folder: 'pets_299/images', size: 224, getY: regexLabeller(/([^/]+)_\d+\.jpg$/), splitter: everyFifth },
    options,
  );

export const rps = (options: TaskOptions): Promise<Figures> =>
  fineTuneImages({ folder: 'rps', size: 128, getY: parentLabel, splitter: grandparentSplitter() }, options);
