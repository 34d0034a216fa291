// Transformer-XL and a QRNN learn to count in words up to 7,999, and go on from 8,001.
import { accuracy, setSeed } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import {
  awdQrnn,
  languageModelLearner,
  type LanguageModelOptions,
  readText,
  type TextArchitecture,
  TextDataLoaders,
  transformerXl,
} from '@onecycle/text';
import { join } from 'node:path';
import { dataOr, small } from '../arguments.js';

const folder = await dataOr(URLs.humanNumbers);
const wordsIn = (name: string): string[] => readText(join(folder, name)).trim().replace(/\s*\n/g, ' . ').split(' ');
const [train, valid] = [wordsIn('train.txt'), wordsIn('valid.txt')];
const shares = [...new Set(valid)].map((word) => valid.filter((each) => each === word).length / valid.length);
console.log(`The most common word: accuracy ${Math.max(...shares).toFixed(3)}`);

const rows = [train, valid].map((words) => ({ text: words.join(' '), isValid: words === valid }));
const dls = await TextDataLoaders.fromTable(rows, { isLm: true, validCol: 'isValid', bs: 16, seqLen: 16 });
const width = small ? 32 : 64;

async function tryOut<Config extends object>(
  arch: TextArchitecture<Config>,
  config: LanguageModelOptions<NoInfer<Config>>['config'],
  lrMax: number,
): Promise<void> {
  setSeed(42);
  using learn = await languageModelLearner(dls, arch, {
    config,
    pretrained: false,
    dropMult: 0.5,
    metrics: [accuracy],
  });
  await learn.fitOneCycle(small ? 1 : 4, { lrMax });
  console.log(`${arch.name}: accuracy ${(await learn.validate()).metrics.accuracy.toFixed(3)}`);
  console.log((await learn.predict('two hundred one . two hundred two .', { nWords: 12, temperature: 0 })).text);
}

await tryOut(
  transformerXl,
  { nLayers: 2, nHeads: 4, dModel: width, dHead: width / 4, dInner: 2 * width, memLen: 16 },
  5e-3,
);
await tryOut(awdQrnn, { nLayers: 2, embSz: width, nHid: 2 * width }, 2e-2);
