// ULMFiT at full size: the WikiText-103 model, fine-tuned on IMDB's reviews and then on their labels. On a CPU it takes days.
import { accuracy, dataBlock, perplexity, randomSplitter, setSeed, slice } from '@onecycle/core';
import { checkpoint } from '@onecycle/callbacks';
import { URLs } from '@onecycle/hub';
import {
  awdLstm,
  getTextFiles,
  languageModelLearner,
  readText,
  textBlock,
  textClassifierLearner,
  TextDataLoaders,
} from '@onecycle/text';
import { dataOr, small } from '../arguments.js';

setSeed(42);
// Reviews are in train/ and test/, each with neg/ and pos/; those in unsup/ have no label.
const folder = await dataOr(URLs.imdb);
const model = small ? { pretrained: false, config: { embSz: 16, nHid: 16, nLayers: 3 } } : {};
const resumable = (name: string): ReturnType<typeof checkpoint>[] => [checkpoint(`models/imdb-${name}`)];

const streams = await dataBlock({
  blocks: [textBlock({ isLm: true })],
  getItems: getTextFiles,
  getX: readText,
  splitter: randomSplitter({ validPct: 0.1 }),
}).dataloaders(folder);
using writer = await languageModelLearner(streams, awdLstm, {
  ...model,
  dropMult: 0.3,
  metrics: [perplexity],
  cbs: resumable('lm'),
});
await writer.fitOneCycle(1, { lrMax: 2e-2 });
writer.unfreeze();
await writer.fitOneCycle(small ? 1 : 10, { lrMax: 2e-3 });
await writer.saveEncoder('models/imdb-encoder.safetensors');

const dls = await TextDataLoaders.fromFolder(folder, { valid: 'test', exclude: ['unsup'], textVocab: streams.vocab });
using learn = await textClassifierLearner(dls, awdLstm, {
  ...model,
  metrics: [accuracy],
  cbs: resumable('classifier'),
});
await learn.loadEncoder('models/imdb-encoder.safetensors');
for (const [firstGroup, epochs, lr] of [
  [-1, 1, 2e-2],
  [-2, 1, 1e-2],
  [-3, 1, 5e-3],
  [0, 2, 1e-3],
]) {
  learn.freezeTo(firstGroup);
  await learn.fitOneCycle(epochs, { lrMax: slice(lr / 2.6 ** 4, lr) });
}
await learn.export('models/imdb.safetensors');
console.log(`"A wonderful film." is ${(await learn.predict('A wonderful film.')).label}`);
