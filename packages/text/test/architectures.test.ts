import * as oc from '@onecycle/core';
import { withTape } from '@onecycle/ops';
import { beforeAll, describe, expect, test } from 'vitest';
import * as tx from '../src/index.js';
import {
  captureNotices,
  classifier,
  disposedAfter,
  expectClose,
  exported,
  ints,
  languageModel,
  load,
  outputOf,
  range,
  reference,
  rowsOf,
  tensorCount,
} from './helpers.js';

beforeAll(() => oc.ready());

const fastai1 = reference('fastai1');
const LAYERS = { nLayers: 2, nHeads: 2, dModel: 32, dHead: 8, dInner: 24 };
const SMALL = {
  transformer: { ...LAYERS, ctxLen: 24 },
  transformerXl: { ...LAYERS, memLen: 40 },
  awdQrnn: { embSz: 16, nHid: 24, nLayers: 2 },
};
const RATES = { transformer: 4e-3, transformerXl: 4e-3, awdQrnn: 5e-2 };
const NAMES = Object.keys(SMALL);
const optionsOf = (name) => ({ arch: tx[name], config: SMALL[name] });

describe('fastai 1', () => {
  const sizes = { nLayers: 2, nHeads: 2, dModel: 4, dHead: 3, dInner: 5 };
  const configs = {
    transformer: { ...sizes, ctxLen: 5 },
    transformerXl: { ...sizes, memLen: 5 },
    awdQrnn: { embSz: 4, nHid: 5, nLayers: 3 },
  };
  const renamings = [
    [/^encoder\./, 'embedding.'],
    [/^pos_enc\./, 'positions.'],
    ['mhra.out', 'attention.output'],
    ['mhra.r_attn', 'attention.distance'],
    ['mhra.ln', 'attentionNorm'],
    ['ff.layers.0', 'feedForward.widen'],
    ['ff.layers.3', 'feedForward.narrow'],
    ['ff.layers.6', 'feedForwardNorm'],
    [/layers\.0\.linear\.(module\.)?([a-z]+)(_raw)?/, '$2'],
  ];

  function underOurNames(arrays) {
    const entries = Object.entries(arrays).flatMap(([theirs, { data, shape }]) => {
      const name = renamings.reduce((each, [from, to]) => each.replace(from, to), theirs);
      if (!name.includes('mhra'))
        return [[name, { data: Float32Array.from(data), shape: shape.length === 3 ? [data.length] : shape }]];
      const third = data.length / 3;
      return ['query', 'key', 'value'].map((part, at) => [
        name.replace('mhra.attention', `attention.${part}`),
        { data: Float32Array.from(data.slice(at * third, (at + 1) * third)), shape: shape.with(0, shape[0] / 3) },
      ]);
    });
    return new Map(entries);
  }

  test.each(NAMES)('has the outputs of %s over three calls, and its gradients', (name) => {
    const { weights, outputs, gradients } = fastai1[name];
    const encoder = disposedAfter(tx.getLanguageModel(tx[name], 9, { config: configs[name], dropMult: 0 })).encoder;
    oc.loadWeights(encoder, underOurNames(weights));
    const chunk = (from, to) =>
      ints({ data: rowsOf(ints(fastai1.ids)).flatMap((row) => row.slice(from, to)), shape: [2, to - from] });
    expectClose(outputOf(encoder, chunk(0, 3)), outputs[0].data, 1e-5);
    expectClose(outputOf(encoder, chunk(3, 7)), outputs[1].data, 1e-5);

    const [parameters, expected] = [[...encoder.namedParameters()], underOurNames(gradients)];
    oc.tidy(() =>
      withTape((tape) => {
        const output = encoder.call(oc.toTensor(chunk(7, 12)));
        expectClose(output.dataSync(), outputs[2].data, 1e-5);
        const loss = oc.tf.mean(oc.tf.square(oc.tf.sub(output, 1)));
        const found = tape.gradients(
          loss,
          parameters.map(([, { value }]) => value),
        );
        parameters.forEach(([path], at) => expectClose(found[at].dataSync(), expected.get(path).data, 1e-5));
      }),
    );
  });

  test.each([
    ['tfmer_lm_config', tx.tfmerLmConfig, []],
    ['tfmer_clas_config', tx.tfmerClasConfig, []],
    ['tfmerXL_lm_config', tx.tfmerXlLmConfig, ['ctx_len', 'mask']],
    ['tfmerXL_clas_config', tx.tfmerXlClasConfig, ['ctx_len', 'mask']],
  ])('has the values of %s', (name, ours, absent) => {
    const camelCased = Object.entries(fastai1.configs[name])
      .filter(([key]) => !absent.includes(key))
      .map(([key, value]) => [
        key.replace(/_(.)/g, (_, letter) => letter.toUpperCase()),
        { GeLU: 'geluTanh', ReLU: 'relu' }[value] ?? value,
      ]);
    expect(ours).toMatchObject(Object.fromEntries(camelCased));
  });
});

describe.each(NAMES)('%s', (name) => {
  test.each([true, false])('sees no later token, with training %s', (training) => {
    const model = disposedAfter(tx.getLanguageModel(tx[name], 20, { config: SMALL[name] })).train(training);
    const scoresOf = (data) => {
      oc.setSeed(1);
      model.reset();
      outputOf(model, { data: [4, 5, 6], shape: [1, 3] });
      return rowsOf({ data: outputOf(model, { data, shape: [1, 11] }), shape: [11, 20] });
    };
    const ids = range(11).map((at) => 2 + at);
    const scores = scoresOf(ids);
    for (const changed of [1, 6, 10]) {
      const others = scoresOf(ids.with(changed, 19));
      expect(others.slice(0, changed)).toEqual(scores.slice(0, changed));
      expect(others[changed]).not.toEqual(scores[changed]);
    }
  });

  test('learns to count, and its export writes the same', async () => {
    const learn = await languageModel(optionsOf(name));
    await learn.fitOneCycle(8, { lrMax: RATES[name] });
    const model = await load(await exported(learn));
    expect((await model.predict('one two', { nWords: 4, temperature: 0 })).text).toBe('one two three four five six');
  });

  test('writes and searches with what it carries as it would by reading everything again', async () => {
    const learn = await languageModel(optionsOf(name));
    await learn.fit(1, { lr: 3e-3 });
    const { vocab } = learn.dls;
    const logProbsAfter = (tokens) => {
      const data = ['xxbos', 'one', ...tokens].map((token) => vocab.indexOf(token));
      const scores = oc.inIsolation(learn.model, () => outputOf(learn.model, { data, shape: [1, data.length] }));
      return oc.tidy(() => [...oc.tf.logSoftmax(scores.slice(-vocab.length)).dataSync()]);
    };
    const { tokens } = await learn.predict('one', { nWords: 12, temperature: 0 });
    const uncached = range(12).map((at) => {
      const logProbs = logProbsAfter(tokens.slice(0, at));
      return vocab[logProbs.indexOf(Math.max(...logProbs))];
    });
    expect(tokens).toEqual(uncached);

    const count = tensorCount();
    const { beams } = await learn.beamSearch('one', { nWords: 4, beamSz: 3 });
    expect(tensorCount()).toBe(count);
    for (const { tokens, logProb } of beams) {
      const each = tokens.map((token, at) => logProbsAfter(tokens.slice(0, at))[vocab.indexOf(token)]);
      expect(logProb).toBeCloseTo(
        each.reduce((sum, value) => sum + value),
        4,
      );
    }
  });

  test('classifies, alike alone and in a batch, and leaves no tensor behind', async () => {
    const count = tensorCount();
    const learn = await classifier(optionsOf(name));
    await learn.fitOneCycle(4, { lrMax: RATES[name] });
    const texts = [
      'superb',
      '',
      'the film was really awful and the plot and the cast really was',
      'the plot was superb',
    ];
    const model = await load(await exported(learn));
    const together = await model.predictAll(texts);
    expect([together[2].label, together[3].label]).toEqual(['bad', 'good']);
    for (const [at, text] of texts.entries()) expectClose((await learn.predict(text)).probs, together[at].probs, 1e-5);
    for (const each of [learn, model]) each.dispose();
    expect(tensorCount()).toBe(count);
  });
});

describe("a transformer's window", () => {
  test('is no shorter than the rows of a language model', async () => {
    await expect(languageModel({ ...optionsOf('transformer'), data: { seqLen: 30 } })).rejects.toThrow(
      'reads at most 24 tokens at a time, and the loaders have a seqLen of 30',
    );
  });

  test('moves on as a text grows, with a count of what it left', async () => {
    const learn = await languageModel(optionsOf('transformer'));
    const notices = captureNotices();
    expect((await learn.beamSearch('one two '.repeat(14) + 'one', { nWords: 3, beamSz: 2 })).tokens).toHaveLength(3);
    expect(notices).toEqual(["The text outgrew the model's window of 24, so it lost sight of 19 tokens."]);
  });
});

test('a language model refuses an encoder that reads ahead', () => {
  expect(() => tx.getLanguageModel(tx.transformer, 20, { config: { mask: false } })).toThrow(
    'would see the word that it is to predict',
  );
});
