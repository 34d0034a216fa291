import * as oc from '@onecycle/core';
import { HubError } from '@onecycle/hub';
import fc from 'fast-check';
import { once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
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
  outputOf,
  reference,
  reviews,
  rowsOf,
  scratchFolder,
} from './helpers.js';

beforeAll(() => oc.ready());

const { awkward, tiny, real } = reference('transformers');
const archOf = (family) => tx.pretrainedTransformer(fixture(`hub/${family}`));
const idsOf = ({ tokenizer }, text) => [...tokenizer.subwords.vocab.encode(tokenizer.tokenize(text))];
const pretrained = (arch, options = {}) => ({
  arch,
  data: { tokenizer: arch.tokenizer },
  pretrained: true,
  config: {},
  ...options,
});

/** The first features of each token. */
function expectRows(data, { shape: [steps, kept], data: expected }, tolerance) {
  const rows = rowsOf({ data, shape: [steps, data.length / steps] });
  expectClose(
    rows.flatMap((row) => row.slice(0, kept)),
    expected,
    tolerance,
  );
}

async function expectAsRecorded(arch, recorded, tolerance) {
  expect(awkward.map((text) => idsOf(arch, text))).toEqual(recorded.ids);
  const outputFor = (module, text) =>
    outputOf(module.eval(), { data: idsOf(arch, text), shape: [1, idsOf(arch, text).length] });
  const { model } = await (recorded.prompt ? languageModel : classifier)(pretrained(arch));
  recorded.texts.forEach((text, at) => expectRows(outputFor(model.encoder, text), recorded.features[at], tolerance));
  if (recorded.prompt) expectRows(outputFor(model, recorded.prompt), recorded.logits, tolerance);
}

async function expectToWriteAsRecorded(arch, { prompt, greedy, beam }) {
  const learn = await languageModel(pretrained(arch));
  const idsIn = ({ tokens }) => tokens.map((token) => learn.dls.vocab.indexOf(token));
  expect(idsIn(await learn.predict(prompt, { nWords: 20, temperature: 0 }))).toEqual(greedy);
  expect(idsIn(await learn.beamSearch(prompt, { nWords: 6, beamSz: 4 }))).toEqual(beam);
}

describe('as in transformers', () => {
  test.each(Object.keys(tiny))('are the ids and the outputs of %s', async (family) =>
    expectAsRecorded(await archOf(family), tiny[family], 2e-5),
  );

  test('are the tokens that GPT-2 writes, and that it searches out', async () =>
    expectToWriteAsRecorded(await archOf('gpt2'), tiny.gpt2));

  // The two large ones are 600 MB to download.
  const names = Object.keys(real).filter((name) => name.includes('MiniLM') || process.env.ONECYCLE_TEST_LARGE_MODELS);
  test.for(names)('is the real %s', async (name, { skip }) => {
    try {
      const arch = await tx.pretrainedTransformer(name);
      await expectAsRecorded(arch, real[name], 1e-3);
      if (real[name].prompt) await expectToWriteAsRecorded(arch, real[name]);
    } catch (error) {
      if (!(error instanceof HubError) || process.env.ONECYCLE_TEST_REQUIRE?.split(',').includes('hub')) throw error;
      console.warn(`Skipped, as ${name} cannot be fetched: ${error.message}`);
      skip();
    }
  });
});

describe('a subword tokenizer', () => {
  test('gives any text ids, and on bytes gives the text back', async () => {
    const [bert, gpt2] = [await archOf('bert'), await archOf('gpt2')];
    const property = fc.property(fc.string({ unit: 'binary' }), (text) => {
      expect(gpt2.tokenizer.detokenize(gpt2.tokenizer.tokenize(text))).toBe(text);
      expect(
        bert.tokenizer.tokenize(text).filter((token) => !bert.tokenizer.subwords.vocab.words.includes(token)),
      ).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 200 });
  });

  test.each(['bert', 'gpt2'])('of %s shows whole words', async (family) => {
    const { input } = (await classifier(pretrained(await archOf(family)))).dls.preprocessing;
    const { words } = input.show(input.toArray(await input.encode('the films was plotless')));
    expect(words.map(({ text }) => text)).toEqual(['the', 'films', 'was', 'plotless']);
  });

  test.each([
    [{}, 'lacks "model.vocab"'],
    [{ model: { vocab: { a: 0, b: 2 } }, added_tokens: [] }, 'has 2 tokens, but none with the id 1'],
    ['tokenizer.json', 'takes a parsed definition'],
  ])('refuses the definition %j', (definition, problem) =>
    expect(() => tx.subwordTokenizer(definition)).toThrow(problem),
  );
});

describe('a pretrained classifier', () => {
  test.each(['bert', 'gpt2'])('on %s trains from its head down, and exports with its tokenizer', async (family) => {
    const folder = scratchFolder();
    cpSync(fixture(`hub/${family}`), folder, { recursive: true });
    const learn = await classifier(pretrained(await tx.pretrainedTransformer(folder), { metrics: [oc.accuracy] }));
    rmSync(join(folder, 'tokenizer.json'));
    expect(learn.opt.groups.map((group) => group.some(({ trainable }) => trainable))).toEqual([
      false,
      false,
      false,
      true,
    ]);
    expect(new Set(learn.opt.groups.flat())).toEqual(new Set(learn.model.parameters()));

    const body = oc.getWeights(learn.model.encoder);
    const [{ trainLoss }] = await learn.fitHead({ penalty: 0.01 });
    expect(trainLoss).toBeLessThan(Math.LN2);
    expect(oc.getWeights(learn.model.encoder)).toEqual(body);
    learn.unfreeze();
    expect((await learn.fitOneCycle(4, { lrMax: 2e-2 })).at(-1).metrics.accuracy).toBeGreaterThan(0.9);

    const texts = ['', 'The PLOT, really: superb 👍', 'awful'];
    const together = await (await load(await exported(learn))).predictAll(texts);
    for (const [at, text] of texts.entries()) expectClose((await learn.predict(text)).probs, together[at].probs, 1e-5);
  });

  test('reads the start and the end of a long text, and counts such texts', async () => {
    const notices = captureNotices();
    const rows = reviews(30).map((row, at) => ({ ...row, text: 'the '.repeat(at < 7 ? 20 : 3) }));
    const learn = await classifier(pretrained(await archOf('bert'), { rows, maxLen: 8 }));
    await learn.fit(1);
    const rule = 'Of a text with more than 8 tokens, the model reads the first 2 and the last 6.';
    expect(notices.splice(0)).toEqual([`${rule} That cuts 7 of 30 texts.`]);

    const model = await load(await exported(learn));
    const whole = await model.predict('the and i a , .');
    expect(notices).toEqual([]);
    const long = `the ${'film '.repeat(50)}and i a , .`;
    for (let count = 0; count < 11; count++) expect(await model.predict(long)).toEqual(whole);
    expect(notices).toEqual([`${rule} That cuts 1 text so far.`, `${rule} That cuts 10 texts so far.`]);
  });

  test.each([
    [{ data: {} }, 'Make the loaders with { tokenizer: arch.tokenizer }'],
    [{ config: { nLayers: 1 } }, 'has nLayers 2, not 1'],
    [{ maxLen: 41 }, /maxLen .*40/],
  ])('refuses %j', async (options, problem) => {
    await expect(classifier(pretrained(await archOf('bert'), options))).rejects.toThrow(problem);
  });
});

test('a pretrained language model trains its last layer first, and its export writes the same', async () => {
  const learn = await languageModel(pretrained(await archOf('gpt2')));
  expect(learn.model.encoder.embedding.weight.trainable).toBe(false);
  const { loss } = await learn.validate();
  expect((await learn.fit(1, { lr: 1e-2 }))[0].validLoss).toBeLessThan(loss);
  const model = await load(await exported(learn));
  for (const prompt of ['', 'A naïve café']) {
    const written = await model.predict(prompt, { nWords: 5, seed: 1 });
    expect([written, written.text.startsWith(prompt)]).toEqual([
      await learn.predict(prompt, { nWords: 5, seed: 1 }),
      true,
    ]);
  }
});

describe('a model on a hub', () => {
  /** Serves the tiny BERT with changes to its config, and lists the files that were asked for. */
  async function hubWith(changes) {
    const asked = [];
    const server = createServer(({ url }, response) => {
      const name = url.split('/').at(-1);
      asked.push(name);
      const file = readFileSync(fixture(`hub/bert/${name}`));
      response.end(name === 'config.json' ? JSON.stringify({ ...JSON.parse(file), ...changes }) : file);
    }).listen(0, '127.0.0.1');
    await once(server, 'listening');
    const settings = {
      HF_ENDPOINT: `http://127.0.0.1:${server.address().port}`,
      ONECYCLE_HOME: scratchFolder(),
      HF_HUB_OFFLINE: '',
      HF_TOKEN: '',
      no_proxy: '127.0.0.1',
    };
    for (const [name, value] of Object.entries(settings)) vi.stubEnv(name, value);
    onTestFinished(() => {
      vi.unstubAllEnvs();
      server.close();
    });
    return asked;
  }

  test.each([
    [
      { model_type: 't5' },
      'some/model is not supported: its config.json has "t5" for model_type. Choose a model where that is one of bert, distilbert, gpt2, roberta.',
    ],
    [{ position_embedding_type: 'relative_key' }, '"relative_key" for position_embedding_type'],
    [{ hidden_act: 'mish' }, '"mish" for hidden_act'],
    [{ num_attention_heads: 3 }, 'a width of 8 into 3 heads'],
  ])('with %j is refused from its config alone', async (changes, problem) => {
    const asked = await hubWith(changes);
    await expect(tx.pretrainedTransformer('some/model')).rejects.toThrow(problem);
    expect(asked).toEqual(['config.json']);
  });

  test('has its weights fetched only by a learner that can use them', async () => {
    const asked = await hubWith({});
    const arch = await tx.pretrainedTransformer('some/model');
    await expect(languageModel(pretrained(arch))).rejects.toThrow('This encoder reads in both directions');
    expect(asked).toEqual(['config.json', 'tokenizer.json']);
    await classifier(pretrained(arch));
    expect(asked.at(-1)).toBe('model.safetensors');
  });
});

describe('a model in a folder', () => {
  function changed(name, change) {
    const folder = scratchFolder();
    cpSync(fixture('hub/bert'), folder, { recursive: true });
    writeFileSync(join(folder, name), change(readFileSync(join(folder, name), 'utf8')));
    return folder;
  }

  test('may have a byte order mark', async () => {
    const arch = await tx.pretrainedTransformer(changed('config.json', (text) => `\ufeff${text}`));
    expect(arch.clasConfig).toEqual((await archOf('bert')).clasConfig);
  });

  test('is named where it is damaged', async () => {
    const open = async (folder) => disposedAfter(await classifier(pretrained(await tx.pretrainedTransformer(folder))));
    await expect(open(scratchFolder())).rejects.toThrow(/There is no .*config\.json/);
    await expect(open(changed('tokenizer.json', (text) => text.slice(0, 99)))).rejects.toThrow(
      'tokenizer.json cannot be read',
    );
    const recoded = changed('tokenizer.json', (text) => Buffer.from(text.replace('"the"', '"thé"'), 'latin1'));
    await expect(open(recoded)).rejects.toThrow(/tokenizer\.json cannot be read.*as UTF-8/);
    const deeper = changed('config.json', (text) => text.replace('"num_hidden_layers": 2', '"num_hidden_layers": 3'));
    await expect(open(deeper)).rejects.toThrow('lack "encoder.layer.2.attention.self.query.weight"');
  });
});
