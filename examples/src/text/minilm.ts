// A pretrained transformer learns from 800 reviews.
import { accuracy, loadLearner, setSeed } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import { pretrainedTransformer, text, textClassifierLearner, TextDataLoaders } from '@onecycle/text';
import { dataOr, modelOr, small } from '../arguments.js';
import { rowsIn } from '../rows.js';

setSeed(42);
const arch = await pretrainedTransformer(modelOr('sentence-transformers/all-MiniLM-L6-v2'));
const reviews = await rowsIn(await dataOr(URLs.imdbSample), 'texts.csv', 50);
const dls = await TextDataLoaders.fromTable(reviews, {
  tokenizer: arch.tokenizer,
  validCol: small ? undefined : 'is_valid',
});
using learn = await textClassifierLearner(dls, arch, { maxLen: small ? 32 : 256, metrics: [accuracy] });

learn.freezeTo(1);
await learn.fitOneCycle(2);
await learn.export('models/reviews.safetensors');

using model = await loadLearner('models/reviews.safetensors', { plugins: [text] });
for (const review of ['I laughed, I cried, and I saw it again.', 'Two hours that I will never get back.']) {
  const { label, index, probs } = await model.predict(review);
  console.log(`${label} (${Math.round(100 * probs[index])}% sure): ${review}`);
}
