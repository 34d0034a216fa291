import { readTable } from '@onecycle/table';
import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defaultRules, makeVocab, textRules, tokenizeCorpus, wordTokenizer } from '../../src/tokens/index.js';
import { fastai } from './helpers.js';

const archives = process.env.ONECYCLE_TEST_DATA;
if (!archives)
  console.warn('Skipping the tokens of imdb_sample: ONECYCLE_TEST_DATA does not name a folder of archives.');

test.each(fastai.sentences)("%j gives fastai's tokens", (text, tokens) => {
  expect(wordTokenizer().tokenize(text)).toEqual(tokens);
});

test.each(Object.keys(textRules))("%s rewrites as fastai's does", (name) => {
  expect(fastai.rules[name].map(([text]) => [text, textRules[name](text)])).toEqual(fastai.rules[name]);
});

test("the default rules are in fastai's order", () => {
  expect(defaultRules).toEqual(Object.keys(fastai.rules).map((name) => textRules[name]));
});

test.each(fastai.vocabs)("minFreq %i and maxVocab %i give fastai's vocabulary", (minFreq, maxVocab, words) => {
  expect(makeVocab(new Map(fastai.counts), { minFreq, maxVocab })).toEqual(words);
});

test.skipIf(!archives)("imdb_sample gives at least 99% of fastai's tokens, and its vocabulary", async () => {
  const digest = (tokens) => createHash('sha256').update(tokens.join(' ')).digest('hex').slice(0, 8);
  const table = await readTable(join(archives, 'imdb_sample.csv.gz'));
  const texts = fastai.imdbSample.reviews.map((_, index) => table.row(index).text);
  const tokenizer = wordTokenizer();
  // A lower bound: one difference, and none of that review's tokens count.
  let [agreeing, total] = [0, 0];
  for (const [index, [count, hash]] of fastai.imdbSample.reviews.entries()) {
    const tokens = tokenizer.tokenize(texts[index]);
    if (digest(tokens) === hash) agreeing += count;
    total += Math.max(count, tokens.length);
  }
  expect(agreeing / total).toBeGreaterThan(0.99);
  const { vocab } = await tokenizeCorpus(texts, tokenizer, { maxVocab: 10_000 });
  expect([vocab.words.length, digest(vocab.words.toSorted())]).toEqual(fastai.imdbSample.vocab);
});
