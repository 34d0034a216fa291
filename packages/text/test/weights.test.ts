import * as oc from '@onecycle/core';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import * as tx from '../src/index.js';
import {
  captureNotices,
  classifier,
  disposedAfter,
  expectClose,
  fastai,
  FASTAI_FILES,
  fastaiLanguageModel,
  fixture,
  languageModel,
  outputOf,
  range,
  reviews,
  scratchFolder,
  SMALL,
  TINY,
} from './helpers.js';

const rowFor = (learn, word) => [
  ...oc.rowOf(learn.model.encoder.embedding.weight.read(), tx.textVocab(learn.dls).indexOf(word)).data,
];
const lastGroupOnly = ({ opt }) => opt.groups.map(([first]) => first.trainable);

describe('pretrained weights', () => {
  const { remapped } = fastai.lm;

  /** The architecture, with its archives on a server of our own. */
  async function served() {
    const requests = [];
    const server = createServer((request, response) => {
      requests.push(request.url);
      if (request.url === '/wt103-fwd.tgz') response.end(readFileSync(fixture('fastai/wt103-fwd.tgz')));
      else response.writeHead(404).end();
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    vi.stubEnv('ONECYCLE_HOME', scratchFolder());
    onTestFinished(() => (vi.unstubAllEnvs(), void server.close()));
    const at = (name) => ({ url: `http://127.0.0.1:${server.address().port}/${name}` });
    return {
      requests,
      arch: {
        ...tx.awdLstm,
        pretrained: { forward: at('wt103-fwd.tgz'), backward: at('wt103-bwd.tgz'), config: TINY },
      },
    };
  }

  const loaders = (options) =>
    tx.TextDataLoaders.fromTable(
      range(40).map((index) => ({ text: 'the bird flew .', label: 'ab'[index % 2] })),
      { textVocab: remapped.words, seqLen: 4, bs: 4, ...options },
    );

  test('are those that fastai names', () => {
    const { forward, backward } = tx.awdLstm.pretrained;
    expect([forward.url, backward.url]).toEqual(
      ['fwd', 'bwd'].map((way) => `https://s3.amazonaws.com/fast-ai-modelzoo/wt103-${way}.tgz`),
    );
  });

  test("are fetched once, and fitted to another vocabulary as fastai's load_pretrained does", async () => {
    const { arch, requests } = await served();
    const learn = disposedAfter(await tx.languageModelLearner(await loaders({ isLm: true }), arch, { config: TINY }));
    expectClose(outputOf(learn.model.eval(), remapped.x), remapped.logits.data, 1e-4);
    expect(lastGroupOnly(learn)).toEqual([false, false, false, true]);

    const classify = disposedAfter(await tx.textClassifierLearner(await loaders(), arch, { config: TINY }));
    expect(oc.getWeights(classify.model.encoder)).toEqual(oc.getWeights(learn.model.encoder));
    expect(lastGroupOnly(classify)).toEqual([false, false, false, false, true]);
    expect(requests).toEqual(['/wt103-fwd.tgz']);
  });

  test('backward loaders ask for the other archive, and a failure offers both ways out', async () => {
    const { arch } = await served();
    await expect(tx.textClassifierLearner(await loaders({ backwards: true }), arch, { config: TINY })).rejects.toThrow(
      /wt103-bwd\.tgz[^]*pretrainedFnames[^]*pretrained: false/,
    );
  });

  test('local files that are swapped, or of another size, are refused', async () => {
    await expect(fastaiLanguageModel({ pretrainedFnames: FASTAI_FILES.toReversed() })).rejects.toThrow('lm.pth');
    await expect(fastaiLanguageModel({ pretrainedFnames: FASTAI_FILES, config: SMALL })).rejects.toThrow(
      /lm\.pth do not fit this model/,
    );
  });

  test('an untied decoder keeps its own rows', async () => {
    const learn = await fastaiLanguageModel({ pretrainedFnames: FASTAI_FILES, config: { ...TINY, tieWeights: false } });
    expectClose(outputOf(learn.model.eval(), fastai.lm.batches[0][0]), fastai.lm.logits[0].data, 1e-4);
    expect(learn.model.decoder.weight).not.toBe(learn.model.encoder.embedding.weight);
  });
});

describe('an encoder', () => {
  async function saved(data = {}) {
    const learn = await languageModel({ texts: reviews().map(({ text }) => text), data });
    const path = join(scratchFolder(), 'encoder.safetensors');
    await learn.saveEncoder(path);
    return { learn, path };
  }

  test('loads word by word under another vocabulary, where a new word gets the mean row', async () => {
    const { learn: source, path } = await saved();
    const textVocab = [
      ...source.dls.vocab.slice(0, 9),
      'novel',
      ...source.dls.vocab
        .slice(9)
        .filter((word) => word !== 'xxfake')
        .reverse(),
    ];
    const learn = await (await classifier({ data: { textVocab }, seed: 2 })).loadEncoder(path);
    for (const word of ['xxbos', 'superb', 'awful', 'the']) expect(rowFor(learn, word)).toEqual(rowFor(source, word));
    const mean = oc.tidy(() => oc.toHostArray(oc.tf.mean(source.model.encoder.embedding.weight.value, 0)).data);
    expectClose(rowFor(learn, 'novel'), mean, 1e-6);
    expect(oc.getWeights(learn.model.encoder.rnns[1])).toEqual(oc.getWeights(source.model.encoder.rnns[1]));
    expect(lastGroupOnly(learn)).toEqual([false, false, false, true]);
  });

  test('says when it knows few of the words', async () => {
    const { path } = await saved();
    const rows = range(40).map((index) => ({ text: `слово${index} mot${index}`, label: 'ab'[index % 2] }));
    const learn = await classifier({ rows, data: { minFreq: 1 } });
    const notices = captureNotices();
    await learn.loadEncoder(path);
    expect(notices).toEqual([expect.stringMatching(/lacks 80 of the 96 words/)]);
  });

  test('of the other direction or another size, or a file of another kind, is refused', async () => {
    const [{ path, learn: source }, learn] = [await saved({ backwards: true }), await classifier()];
    await expect(learn.loadEncoder(path)).rejects.toThrow('{ backwards: true }');
    await expect((await classifier({ data: { backwards: true }, config: TINY })).loadEncoder(path)).rejects.toThrow(
      'do not fit this model',
    );
    await expect(oc.loadLearner(path)).rejects.toThrow('only part of a model');
    await source.save(path);
    await expect(learn.loadEncoder(path)).rejects.toThrow('is not an encoder');
  });

  test("from fastai's save_encoder loads under the same vocabulary", async () => {
    const whole = await fastaiLanguageModel({ pretrainedFnames: FASTAI_FILES });
    const learn = await (await fastaiLanguageModel()).loadEncoder(fixture('fastai/encoder.pth'));
    expect(oc.getWeights(learn.model.encoder)).toEqual(oc.getWeights(whole.model.encoder));
  });
});

test.each(['save', 'export'])('what %s wrote is refused under as many words in another order', async (method) => {
  for (const make of [classifier, languageModel]) {
    const [source, path] = [await make(), join(scratchFolder(), 'model.safetensors')];
    await source[method](path);
    const words = tx.textVocab(source.dls);
    const learn = await make({ data: { textVocab: words.with(9, words[10]).with(10, words[9]) } });
    await expect(learn.load(path)).rejects.toThrow('trained on other words');
  }
});

test('cleanRawKeys drops the copies of raw weights, and loadIgnoreKeys pairs by order', () => {
  const one = (value, shape = [1]) => ({ data: Float32Array.of(value), shape });
  const names = [
    '0.module.rnns.0.weight_hh_l0_raw',
    '0.module.rnns.0.module.weight_hh_l0',
    '0.module.rnns.0.module.weight_ih_l0',
  ];
  expect([...tx.cleanRawKeys(new Map(names.map((name) => [name, one(0)]))).keys()]).toEqual([names[0], names[2]]);

  const layer = new oc.Linear(1, 1);
  tx.loadIgnoreKeys(
    layer,
    new Map([
      ['w', one(2, [1, 1])],
      ['b', one(3)],
    ]),
  );
  expect([layer.weight.read().data[0], layer.bias.read().data[0]]).toEqual([2, 3]);
  expect(() => tx.loadIgnoreKeys(layer, new Map([['w', one(2)]]))).toThrow('1 weights for a model that has 2');
  expect(() => tx.matchEmbeds(new Map([['embedding.weight', one(1, [1, 1])]]), ['a', 'b'], ['a'])).toThrow(
    'has 1 rows, but its word list has 2',
  );
});
