// GPT-2 learns to write as the first presidents did.
import { perplexity, setSeed } from '@onecycle/core';
import { languageModelLearner, pretrainedTransformer, TextDataLoaders } from '@onecycle/text';
import { modelOr, small } from '../arguments.js';
import { readAddresses } from './addresses.js';

const PROMPT = 'The people of';

setSeed(42);
const arch = await pretrainedTransformer(modelOr('distilbert/distilgpt2'));
const addresses = (await readAddresses())
  .slice(0, 5)
  .map((address) => ({ ...address, text: address.text.slice(0, small ? 500 : 6000) }));
const options = {
  isLm: true,
  tokenizer: arch.tokenizer,
  validCol: 'isValid',
  bs: 4,
  seqLen: small ? 32 : 128,
} as const;
using learn = await languageModelLearner(await TextDataLoaders.fromTable(addresses, options), arch, {
  metrics: [perplexity],
});

async function show(when: string): Promise<void> {
  console.log(`${when}, the perplexity is ${(await learn.validate()).metrics.perplexity.toFixed(1)}.`);
  console.log(`Drawn:    ${(await learn.predict(PROMPT, { nWords: 30, temperature: 0.7 })).text}`);
  console.log(`Searched: ${(await learn.beamSearch(PROMPT, { nWords: 12, beamSz: 4 })).text}`);
}

await show('At first');
learn.freezeTo(1);
await learn.fitOneCycle(1, { lrMax: 2e-4 });
await show('Now');
