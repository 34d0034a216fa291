import {
  accuracy,
  type CategoryPrediction,
  type DataLoaders,
  type Learner,
  loadLearner,
  quote,
  ready,
} from '@onecycle/core';
import { HubError } from '@onecycle/hub';
import { ClassificationInterpretation } from '@onecycle/interpret';
import { type ImageSource, resnet18, vision, visionLearner } from '@onecycle/vision';

type Loaders<Item> = DataLoaders<ImageSource, CategoryPrediction, Item>;

interface Recipe<Item> {
  /** Names the export and the report. */
  readonly name: string;
  readonly pathOf: (item: Item) => string;
  readonly nameOf: (item: Item) => string;
}

const SHOWN = 3;

/** Trains a classifier, reports on its mistakes, exports it, and predicts with the export. */
export async function trainAndShip<Item>(dls: Loaders<Item>, recipe: Recipe<Item>): Promise<void> {
  const { name, instructionSet = '', threads = 1 } = await ready();
  const { train, valid } = dls.items;
  console.log(`${train.length} images to train on and ${valid.length} to validate on, in ${dls.vocab.length} classes.`);
  console.log(`Engine: ${name} (${instructionSet}, ${threads} threads)\n`);

  using learn = await trained(dls);
  await showMistakes(learn, dls, recipe);
  const file = `models/${recipe.name}.safetensors`;
  await learn.export(file);

  using model = await loadLearner(file, { plugins: [vision] });
  console.log(`\nExported to ${file}, and loaded again:`);
  const samples = valid.length > 0 ? valid : train;
  for (const item of samples.filter((_, index) => index % Math.ceil(samples.length / SHOWN) === 0)) {
    const { label, index, probs } = await model.predict(recipe.pathOf(item));
    console.log(`  ${quote(recipe.nameOf(item))} is ${quote(label)} (${Math.round(100 * probs[index])}% sure)`);
  }
}

async function trained<Item>(dls: Loaders<Item>): Promise<Learner> {
  // To be fitted in one step, the head needs two hidden units for each class.
  const options = { metrics: [accuracy], linFtrs: [Math.max(512, 2 * dls.nOut)] };
  const pretrained = await visionLearner(dls, resnet18, options).catch((error: unknown) => {
    if (!(error instanceof HubError)) throw error;
    console.log(
      `${error.message}\n\nThe pretrained weights could not be fetched, so this trains from scratch, which is less accurate.`,
    );
  });
  if (pretrained && process.argv.includes('--quick')) {
    console.log('Fitting a new head to a pretrained ResNet-18.');
    await pretrained.fitHead();
    return pretrained;
  }
  if (pretrained) {
    console.log('Fine-tuning a pretrained ResNet-18: first its new head, then, given enough images, its later layers.');
    await pretrained.autoTune();
    return pretrained;
  }
  const fromScratch = await visionLearner(dls, resnet18, { ...options, pretrained: false });
  await fromScratch.fitOneCycle(4, { lrMax: 2e-3 });
  return fromScratch;
}

async function showMistakes<Item>(
  learn: Learner,
  { items }: Loaders<Item>,
  { nameOf, name }: Recipe<Item>,
): Promise<void> {
  if (items.valid.length === 0) return;
  const interp = await ClassificationInterpretation.fromLearner(learn);
  const mistakes = interp.topLosses().filter(({ predicted, actual }) => predicted !== actual);
  console.log(
    `\nIt gets ${mistakes.length} of ${items.valid.length} wrong${mistakes.length > 0 ? '. The worst:' : '.'}`,
  );
  for (const { index, predicted, actual } of mistakes.slice(0, SHOWN))
    console.log(`  ${quote(nameOf(items.valid[index]))} is ${quote(actual)}, but was taken for ${quote(predicted)}`);
  await interp.report(`pictures/${name}.html`, { title: name });
  console.log(`To see where it errs, and why, open pictures/${name}.html`);
}
