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
import { medianMs, rounded } from './measure.js';

export interface TaskOptions {
  /** The folder that holds the unpacked data sets. */
  readonly data: string;
  readonly epochs: number | undefined;
}

/** The names are those that fastai's side prints. */
export interface Figures {
  readonly epoch_s: number[];
  readonly [name: string]: unknown;
}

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
  const results = await learn.fineTune(epochs);
  const { trainLoss = NaN, validLoss = NaN, metrics } = results[results.length - 1];
  return {
    train_loss: rounded(trainLoss, 4),
    valid_loss: rounded(validLoss, 4),
    accuracy: rounded(metrics.accuracy, 4),
    epoch_s: results.map(({ seconds }) => rounded(seconds, 2)),
    predict_ms: rounded(await medianMs(15, () => learn.predict(dls.items.valid[0])), 1),
  };
}

const everyFifth = funcSplitter((_: string, index) => index % 5 === 4);

export const tasks = new Map<string, (options: TaskOptions) => Promise<Figures>>([
  [
    'pets',
    (options) =>
      fineTuneImages(
        { folder: 'pets_299/images', size: 224, getY: regexLabeller(/([^/]+)_\d+\.jpg$/), splitter: everyFifth },
        options,
      ),
  ],
  [
    'rps',
    (options) =>
      fineTuneImages({ folder: 'rps', size: 128, getY: parentLabel, splitter: grandparentSplitter() }, options),
  ],
]);
