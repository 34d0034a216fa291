import * as oc from '@onecycle/core';
import { describe, expect, test } from 'vitest';
import * as tx from '../src/index.js';
import {
  classifier,
  disposedAfter,
  expectClose,
  languageModel,
  range,
  reviews,
  SMALL,
  tensorCount,
} from './helpers.js';

const trainable = ({ opt }) => opt.groups.map((group) => group.every((parameter) => parameter.trainable));

test('maskedConcatPool gives the last, the largest and the mean of the steps that count', async () => {
  await oc.ready();
  const pooled = oc.tidy(() => {
    const features = oc.tf.tensor([9, 4, 2, 9, 1, 5, 3, 3], [2, 4, 1]);
    return tx.maskedConcatPool(features, oc.tf.tensor([0, 1, 1, 0, 1, 1, 1, 1], [2, 4])).dataSync();
  });
  expect([...pooled]).toEqual([2, 4, 3, 3, 5, 3]);
});

test('rnnRegularizer refuses a model that is no text model', async () => {
  const x = { data: new Float32Array(4), shape: [4, 1] };
  const dls = new oc.DataLoaders(new oc.DataLoader(oc.arrayDataset({ x, y: x }), { bs: 2 }));
  using learn = new oc.Learner(dls, new oc.Linear(1, 1), { lossFunc: oc.mseLoss(), progress: false });
  await expect(learn.fit(1, { cbs: [tx.rnnRegularizer()] })).rejects.toThrow('needs a text model');
});

describe('a classifier', () => {
  test('learns the deciding word, and predicts alike alone, in a batch and through getPreds', async () => {
    const learn = await classifier({ metrics: [oc.accuracy] });
    expect((await learn.fitOneCycle(8, { lrMax: 2e-2 })).at(-1).metrics.accuracy).toBe(1);
    const texts = learn.dls.items.valid.map(({ text }) => text);
    const alone = (await Promise.all(texts.map((text) => learn.predict(text)))).flatMap(({ probs }) => [...probs]);
    expectClose(
      (await learn.predictAll(texts)).flatMap(({ probs }) => [...probs]),
      alone,
      1e-5,
    );
    expectClose((await learn.getPreds()).preds.data, alone, 1e-5);
    const dl = learn.dls.testDl(
      [
        { text: 'awful', label: 'bad' },
        { text: 'the cast was superb', label: 'bad' },
      ],
      { withLabels: true },
    );
    expect((await learn.validate({ dl })).metrics.accuracy).toBe(0.5);
  });

  test("has fastai's momentums, and pools by the mean if its config says so", async () => {
    const { model, moms } = await classifier({ config: { ...SMALL, pooling: 'mean' } });
    expect(moms).toEqual([0.8, 0.7, 0.8]);
    expect(model.head.parameters()[0].shape).toEqual([2, SMALL.embSz]);
  });

  test('gives blank text a start token alone, and a finite answer', async () => {
    const learn = await classifier();
    for (const blank of ['', ' \n\t', null]) {
      expect([...(await learn.dls.preprocessing.input.encode(blank))]).toEqual([2]);
      expect((await learn.predict(blank)).probs.every(Number.isFinite)).toBe(true);
    }
    await expect(learn.predict(undefined)).rejects.toThrow('undefined is not a text');
    await expect(learn.predict(Buffer.from('hi'))).rejects.toThrow('is not a text');
  });

  test('learns several labels', async () => {
    const rows = reviews().map(({ text, label }) => ({ text, label: label === 'good' ? 'good;keep' : '' }));
    const learn = await classifier({ rows, data: { labelDelim: ';' } });
    await learn.fitOneCycle(6, { lrMax: 2e-2 });
    expect((await learn.predictAll(['the film was superb', 'the film was awful'])).map(({ labels }) => labels)).toEqual(
      [['good', 'keep'], []],
    );
  });

  test('learns a quantity, reading backwards', async () => {
    const learn = await classifier({
      data: { labelCol: 'stars', yBlock: oc.regressionBlock(), backwards: true },
      yRange: [0, 6],
    });
    await learn.fitOneCycle(6, { lrMax: 2e-2 });
    const values = (await learn.predictAll(['the film was superb', 'the film was awful'])).map(({ value }) => value);
    expectClose(values, [5, 1], 0.7);
  });

  test('unfreezes group by group', async () => {
    const learn = await classifier();
    learn.freezeTo(-2);
    expect(trainable(learn)).toEqual([false, false, true, true]);
    const before = oc.getWeights(learn.model);
    await learn.fit(1);
    const changed = [...oc.getWeights(learn.model)].filter(([name, { data }]) =>
      data.some((value, at) => value !== before.get(name).data[at]),
    );
    expect(new Set(changed.map(([name]) => /rnns\.\d|embedding|head/.exec(name)[0]))).toEqual(
      new Set(['rnns.1', 'head']),
    );
  });

  test('keeps gradients for maxLen tokens only, however long a text is', async () => {
    const { model } = await classifier({ maxLen: 10 });
    const heldFor = (length) =>
      oc.tidy(() => {
        let held;
        const ids = oc.toTensor({ data: new Int32Array(2 * length).fill(9), shape: [2, length] });
        oc.lossAndGrads(model, () => {
          const loss = oc.tf.sum(model.call(ids));
          held = tensorCount();
          return loss;
        });
        return held;
      });
    heldFor(5);
    expect(heldFor(500)).toBe(heldFor(10));
  });
});

describe('a language model', () => {
  test('reports its perplexity, and has the embedding in its last group', async () => {
    const learn = await languageModel({ metrics: [oc.perplexity, oc.accuracy] });
    const { validLoss, metrics } = (await learn.fitOneCycle(12, { lrMax: 4e-2 })).at(-1);
    expect(metrics.perplexity).toBeCloseTo(Math.exp(validLoss), 4);
    expect(metrics.accuracy).toBeGreaterThan(0.9);
    expect(learn.opt.groups.at(-1)).toEqual([learn.model.encoder.embedding.weight, learn.model.decoder.bias]);
    expect(await learn.validate()).toEqual({ loss: validLoss, metrics });
    const dl = learn.dls.testDl(range(9).map(() => ({ text: 'eight two one six' })));
    expect((await learn.validate({ dl })).loss).toBeGreaterThan(2 * validLoss);
  });

  test('getPreds covers a last batch that is short', async () => {
    const learn = await languageModel();
    const { preds, targets } = await learn.getPreds();
    expect(preds.shape).toEqual([8, 10, learn.dls.vocab.length]);
    expect(targets.data.filter((id) => id >= 0)).toHaveLength(68);
  });
});

describe.each([
  ['classifier', classifier],
  ['language model', languageModel],
])('the %s', (_, make) => {
  test('trains after lrFind and summary as it would without', async () => {
    const alone = await make({ dropMult: 1 });
    await alone.fit(1);
    const probed = await make({ dropMult: 1 });
    await probed.lrFind({ numIt: 20, stopDiv: false });
    expect(String(await probed.summary())).toContain('LSTM');
    await probed.fit(1);
    expect(oc.getWeights(probed.model)).toEqual(oc.getWeights(alone.model));
  });

  test('leaves no tensor and no hook behind, also after a cancel or an error', async () => {
    await oc.ready();
    const before = tensorCount();
    const learn = await make({ clip: 0.1 });
    await learn.fit(1, { cbs: [{ order: -1, afterPred: ({ iter }) => (iter % 2 ? oc.cancel('batch') : undefined) }] });
    const failing = { order: -1, afterPred: () => JSON.parse('') };
    await expect(learn.fit(1, { cbs: [failing] })).rejects.toThrow(SyntaxError);
    await learn.predict('one');
    learn.dispose();
    expect(tensorCount()).toBe(before);
  });

  test.each([
    [{ config: { emb_sz: 8 } }, 'Write embSz'],
    [{ dropMult: 9 }, /P times dropMult must be a number that is below 1/],
    [{ pretrained: true }, /pretrained awd-lstm has embSz 400, not 16.*pretrained: false/],
    [{ backwards: true }, 'not for the loaders'],
    [{ pretrainedFnames: ['a.pth'] }, 'takes two paths'],
    [{ clip: 0 }, 'clip must be'],
  ])('refuses %j', async (options, message) => {
    await expect(make(options)).rejects.toThrow(message);
  });
});

test('each learner refuses the loaders of the other, and what is not an architecture', async () => {
  const [labelled, unlabelled] = [(await classifier()).dls, (await languageModel()).dls];
  await expect(tx.languageModelLearner(labelled, tx.awdLstm)).rejects.toThrow('{ isLm: true }');
  await expect(tx.textClassifierLearner(unlabelled, tx.awdLstm)).rejects.toThrow('needs labelled loaders');
  await expect(tx.textClassifierLearner(Promise.resolve(labelled), tx.awdLstm)).rejects.toThrow('await missing');
  await expect(tx.textClassifierLearner(labelled, 'awd-lstm')).rejects.toThrow('is not an architecture');
  const model = disposedAfter(tx.getTextClassifier(tx.awdLstm, 1000, 2, { config: SMALL }));
  expect(() => new tx.TextLearner(labelled, model)).toThrow('The model knows 1,000 words');
});
