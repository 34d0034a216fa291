// No value here is annotated. If a type decayed to `any`, an expected error would be missing, and tsc would fail.
import { earlyStopping } from '@onecycle/callbacks';
import { accuracy, categoryBlock, dataBlock, loadLearner, parentLabel, regressionBlock, setSeed } from '@onecycle/core';
import { ClassificationInterpretation } from '@onecycle/interpret';
import { tabular, TabularDataLoaders, tabularLearner } from '@onecycle/tabular';
import { awdLstm, textClassifierLearner, TextDataLoaders } from '@onecycle/text';
import { getImageFiles, imageBlock, resnet18, visionLearner } from '@onecycle/vision';

setSeed(1);
const dls = await TabularDataLoaders.fromCsv('parcels.csv', { yNames: 'kind', bs: 16 });
// Exported, so that its type must be one that a declaration file can name.
export const learn = tabularLearner(dls, { layers: [16], metrics: [accuracy] });
await learn.fitOneCycle(4, { lrMax: 3e-2, cbs: [earlyStopping({ patience: 4 })] });
await learn.export('typed.safetensors');
const interp = await ClassificationInterpretation.fromLearner(learn);
await interp.plotConfusionMatrix().save('confusion.png');

const model = await loadLearner('typed.safetensors', { plugins: [tabular] });
console.log(JSON.stringify(await model.predict({ weight: 95, wrapping: 'bag' })));

export async function onlyCompiled() {
  const { probs } = await learn.predict({ weight: 95 });
  // @ts-expect-error: probabilities are numbers
  probs[0].toUpperCase();
  // @ts-expect-error: no such option
  await learn.fitOneCycle(1, { lrMaximum: 1 });

  const weights = await TabularDataLoaders.fromCsv('parcels.csv', { yNames: 'weight', yBlock: regressionBlock() });
  // @ts-expect-error: a regression has no label
  console.log((await tabularLearner(weights).predict({ kind: 'light' })).label);

  const squares = dataBlock({ blocks: [imageBlock(), categoryBlock()], getItems: getImageFiles, getY: parentLabel });
  const images = await visionLearner(await squares.dataloaders('squares'), resnet18);
  console.log((await images.predict('squares/red/0.png')).label);
  // @ts-expect-error: an image is a path or bytes
  await images.predict(42);

  const reviews = await TextDataLoaders.fromCsv('reviews.csv', { textCol: 'review', labelCol: 'mood' });
  // @ts-expect-error: a text is not a number
  await (await textClassifierLearner(reviews, awdLstm)).predict(42);
}
