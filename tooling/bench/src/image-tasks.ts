import {
  accuracy,
  accuracyMulti,
  colReader,
  f1ScoreMulti,
  multiCategoryBlock,
  pixelAccuracy,
  rocAucMulti,
  categoryBlock,
  dataBlock,
  funcSplitter,
  grandparentSplitter,
  parentLabel,
  regexLabeller,
  type Splitter,
} from '@onecycle/core';
import { readTable } from '@onecycle/table';
import {
  augTransforms,
  getImageFiles,
  imageBlock,
  maskBlock,
  resize,
  resnet18,
  unetLearner,
  visionLearner,
} from '@onecycle/vision';
import { readFileSync } from 'node:fs';
import { basename, dirname, join, parse } from 'node:path';
import { rounded } from './measure.js';
import { type Figures, figuresOf, type TaskOptions } from './task.js';

interface ImageTask {
  readonly folder: string;
  readonly size: number;
  readonly getY: (path: string) => string;
  readonly splitter: Splitter<string>;
}

/** The file by a path that the loaders do not know, so that each prediction decodes it, as fastai's does. */
const uncached = (path: string): string => `${dirname(path)}/./${basename(path)}`;

async function fineTuneImages(
  { folder, size, getY, splitter }: ImageTask,
  { data, epochs, precision, recipe = 'fineTune' }: TaskOptions,
): Promise<Figures> {
  const dls = await dataBlock({
    blocks: [imageBlock(), categoryBlock()],
    getItems: getImageFiles,
    getY,
    splitter,
    itemTfms: [resize(size)],
    batchTfms: augTransforms(),
  }).dataloaders(join(data, folder), { bs: 32 });
  using learn = await visionLearner(dls, resnet18, { metrics: [accuracy], precision });
  const start = performance.now();
  const results = await {
    fineTune: () => learn.fineTune(epochs ?? 3),
    fitHead: () => learn.fitHead(),
    autoTune: () => learn.autoTune(epochs),
  }[recipe]();
  const seconds = (performance.now() - start) / 1000;
  return {
    ...(await figuresOf(results, () => learn.predict(uncached(dls.items.valid[0])))),
    total_s: rounded(seconds, 2),
  };
}

const everyFifth = funcSplitter((_: unknown, index) => index % 5 === 4);

export const pets = (options: TaskOptions): Promise<Figures> =>
  fineTuneImages(
    { folder: 'pets_299/images', size: 224, getY: regexLabeller(/([^/]+)_\d+\.jpg$/), splitter: everyFifth },
    options,
  );

export const rps = (options: TaskOptions): Promise<Figures> =>
  fineTuneImages({ folder: 'rps', size: 128, getY: parentLabel, splitter: grandparentSplitter() }, options);

export async function camvid({ data, epochs = 6, precision }: TaskOptions): Promise<Figures> {
  const root = join(data, 'camvid_tiny');
  const codes = readFileSync(join(root, 'codes.txt'), 'utf8').trim().split(/\s+/);
  const dls = await dataBlock({
    blocks: [imageBlock(), maskBlock({ codes })],
    getItems: getImageFiles,
    getY: (path) => join(root, 'labels', `${parse(path).name}_P.png`),
    splitter: everyFifth,
  }).dataloaders(join(root, 'images'), { bs: 8 });
  using learn = await unetLearner(dls, resnet18, { metrics: [pixelAccuracy], precision });
  return await figuresOf(await learn.fineTune(epochs), () => learn.predict(uncached(dls.items.valid[0])));
}

export async function coco({ data, epochs = 5, precision }: TaskOptions): Promise<Figures> {
  const root = join(data, 'coco_tiny');
  const table = await readTable(join(root, 'labels.csv'), { types: 'text' });
  const rows = Array.from({ length: table.length }, (_, row) => table.row(row));
  const dls = await dataBlock({
    blocks: [imageBlock(), multiCategoryBlock()],
    getX: colReader('fname', { pref: join(root, 'train/') }),
    getY: colReader('labels', { labelDelim: ' ' }),
    splitter: everyFifth,
    itemTfms: [resize(128)],
    batchTfms: augTransforms(),
  }).dataloaders(rows, { bs: 16 });
  using learn = await visionLearner(dls, resnet18, {
    metrics: [accuracyMulti(), f1ScoreMulti(), rocAucMulti()],
    precision,
  });
  return await figuresOf(await learn.fineTune(epochs, { baseLr: 1e-2 }));
}
