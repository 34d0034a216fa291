import * as oc from '@onecycle/core';
import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import * as tx from '../src/index.js';
import {
  captureNotices,
  classifier,
  disposedAfter,
  expectClose,
  exported,
  fixture,
  languageModel,
  load,
  reviews,
  TINY,
} from './helpers.js';

const here = fileURLToPath(new URL('.', import.meta.url));

test('an export holds the tokenizer and the words, and predicts from a raw string in a new process', async () => {
  const tokenizer = tx.wordTokenizer({ splitter: tx.naturalSplitter('WordTokenizer'), addEos: true });
  const [learn, writer] = [await classifier({ data: { tokenizer, backwards: true } }), await languageModel()];
  await learn.fit(1);
  const review = 'The PLOT, really: superb!!!';
  const script = `
    import { loadLearner } from '@onecycle/core';
    import { text } from '@onecycle/text';
    const [classifier, writer] = await Promise.all(process.argv.slice(1, 3).map((path) => loadLearner(path, { plugins: [text] })));
    const { probs } = await classifier.predict(process.argv[3]);
    console.log(JSON.stringify([[...probs], await writer.predict('one', { nWords: 9, seed: 4 })]));`;
  const paths = [await exported(learn), await exported(writer)];
  const [probs, written] = JSON.parse(
    execFileSync(process.execPath, ['--input-type=module', '-e', script, ...paths, review], { cwd: here }),
  );
  expectClose(probs, (await learn.predict(review)).probs, 1e-6);
  expect(written).toEqual(await writer.predict('one', { nWords: 9, seed: 4 }));
  expect(readFileSync(paths[0], 'latin1')).not.toContain(reviews().find(({ text }) => text.length > 40).text);
});

test('a loaded language model searches beams, and its export trains on', async () => {
  const learn = await languageModel();
  const path = await exported(learn);
  const model = await load(path, { target: tx.nextWordBlock() });
  expect([model.vocab, tx.textVocab(model)]).toEqual([learn.dls.vocab, learn.dls.vocab]);
  expect(await model.beamSearch('one', { nWords: 2 })).toEqual(await learn.beamSearch('one', { nWords: 2 }));
  const next = await languageModel({ seed: 2 });
  await next.load(path);
  expect(oc.getWeights(next.model)).toEqual(oc.getWeights(learn.model));
});

test('a tokenizer that cannot be saved is reported before training', async () => {
  const notices = captureNotices();
  await classifier({ data: { tokenizer: { name: 'mine', tokenize: (text) => text.split(' ') } } });
  expect(notices).toEqual([expect.stringContaining('can train, but not export')]);
});

test("a third party's architecture trains, generates and exports through both learners", async () => {
  const identity = { name: 'onecycle-shallow', version: '1.0.0' };
  class Shallow extends tx.TextEncoder {
    constructor({ vocabSz, width }) {
      super();
      this.width = width;
      this.embedding = new oc.Embedding(vocabSz, width, { std: 0.5 });
      this.rnn = new oc.LSTM(width, width, { stateful: true });
    }
    forward = (ids) => this.rnn.call(this.embedding.call(ids));
    layerGroups = () => [this.rnn.parameters()];
    get recipe() {
      return oc.recipeOf(part, { vocabSz: this.embedding.count, width: this.width });
    }
  }
  const part = { plugin: identity, id: 'Shallow', version: 1, build: (config) => new Shallow(config) };
  const plugins = [tx.text, oc.definePlugin({ ...identity, contract: 1, models: [part] })];
  const clasConfig = { width: 16, outputP: 0 };
  const lmConfig = { ...clasConfig, tieWeights: true, outBias: true };
  const arch = {
    name: 'shallow',
    clasConfig,
    lmConfig,
    encoder: (vocabSz, { width }) => new Shallow({ vocabSz, width }),
  };
  const options = { pretrained: false, progress: false };

  const writer = disposedAfter(await tx.languageModelLearner((await languageModel()).dls, arch, options));
  await writer.fitOneCycle(8, { lrMax: 4e-2 });
  expect(
    (await (await load(await exported(writer), { plugins })).predict('one two', { nWords: 2, temperature: 0 })).text,
  ).toBe('one two three four');

  const learn = disposedAfter(await tx.textClassifierLearner((await classifier()).dls, arch, options));
  await learn.fitOneCycle(3, { lrMax: 2e-2 });
  const path = await exported(learn);
  expect((await (await load(path, { plugins })).predict('the plot was superb')).label).toBe('good');
  await expect(load(path)).rejects.toThrow('npm install onecycle-shallow');
});

describe('files of format 1', () => {
  const recorded = JSON.parse(readFileSync(fixture('format-1/predictions.json'), 'utf8'));

  test('a classifier and a language model predict as they did', async () => {
    const { probs } = await (await load(fixture('format-1/classifier.safetensors'))).predict(recorded.text);
    expectClose(probs, recorded.probs, 1e-5);
    const { text, logProb } = await (
      await load(fixture('format-1/language-model.safetensors'))
    ).beamSearch('one', { nWords: 3 });
    expect({ text, logProb }).toEqual({ text: recorded.beam.text, logProb: expect.closeTo(recorded.beam.logProb, 4) });
  });

  test('an encoder loads whole', async () => {
    const { model } = await load(fixture('format-1/language-model.safetensors'));
    const learn = await (await languageModel({ config: TINY })).loadEncoder(fixture('format-1/encoder.safetensors'));
    expect(oc.getWeights(learn.model.encoder)).toEqual(oc.getWeights(model.encoder));
  });
});

test('prediction bundles for a browser', async () => {
  const contents = "export { loadLearner } from '@onecycle/core'; export { text } from '@onecycle/text';";
  const { metafile } = await build({
    stdin: { contents, resolveDir: here },
    bundle: true,
    format: 'esm',
    platform: 'browser',
    write: false,
    metafile: true,
    logLevel: 'silent',
  });
  expect(Object.keys(metafile.inputs).filter((path) => /table\/dist|platform\/node/.test(path))).toEqual([]);
});
