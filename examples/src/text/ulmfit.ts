// The whole ULMFiT recipe: a language model of the State of the Union addresses, and on its encoder a classifier of eras.
import { accuracy, loadLearner, perplexity, setSeed, slice } from '@onecycle/core';
import { awdLstm, languageModelLearner, text, textClassifierLearner, TextDataLoaders } from '@onecycle/text';
import { small } from '../arguments.js';
import { passagesOf, readAddresses } from './addresses.js';

setSeed(42);
const addresses = (await readAddresses()).filter((_, index) => !small || index % 12 === 0);
const config = small ? { embSz: 16, nHid: 16, nLayers: 2 } : { embSz: 96, nHid: 192, nLayers: 2 };
const fromScratch = { config, pretrained: false };

console.log('1. A language model learns from the texts alone.');
const maxVocab = small ? 1000 : 5000;
const streams = await TextDataLoaders.fromTable(addresses, { isLm: true, validCol: 'isValid', bs: 16, maxVocab });
using writer = await languageModelLearner(streams, awdLstm, { ...fromScratch, dropMult: 0.1, metrics: [perplexity] });
await writer.fitOneCycle(1, { lrMax: 2e-2 });
await writer.saveEncoder('models/addresses-encoder.safetensors');
console.log(`Drawn:    ${(await writer.predict('The people of', { nWords: 25, temperature: 0.7 })).text}`);
console.log(`Searched: ${(await writer.beamSearch('The people of', { nWords: 12, beamSz: 50 })).text}`);

console.log('\n2. A classifier starts from its encoder, which is unfrozen layer by layer.');
const passages = (await Promise.all(addresses.map(passagesOf))).flat();
const dls = await TextDataLoaders.fromTable(passages, { validCol: 'isValid', bs: 32, textVocab: streams.vocab });
using learn = await textClassifierLearner(dls, awdLstm, { ...fromScratch, metrics: [accuracy] });
await learn.loadEncoder('models/addresses-encoder.safetensors');
await learn.fitOneCycle(1, { lrMax: 2e-2 });
learn.freezeTo(-2);
await learn.fitOneCycle(1, { lrMax: slice(1e-2 / 2.6 ** 3, 1e-2) });
learn.unfreeze();
await learn.fitOneCycle(2, { lrMax: slice(5e-3 / 2.6 ** 3, 5e-3) });
await learn.export('models/eras.safetensors');

console.log('\n3. The export predicts from a raw string.');
using model = await loadLearner('models/eras.safetensors', { plugins: [text] });
for (const sentence of [
  'I transmit herewith the report of the Secretary of War, to which your attention is respectfully invited.',
  "Tonight, let's help our kids get the jobs and the health care that they need.",
]) {
  const { label, index, probs } = await model.predict(sentence);
  console.log(`${label} (${Math.round(100 * probs[index])}% sure): ${sentence}`);
}
