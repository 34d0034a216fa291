import * as oc from '@onecycle/core';
import { beforeAll, describe, expect, test } from 'vitest';
import { padded } from '../src/data/padding.js';
import * as tx from '../src/index.js';
import {
  batchesOf,
  classifier,
  disposedAfter,
  expectClose,
  fastai,
  FASTAI_FILES,
  fastaiLanguageModel,
  fixture,
  ints,
  outputOf,
  range,
  rowsOf,
  TINY,
} from './helpers.js';

beforeAll(() => oc.ready());

const batchOf = (texts) => padded(texts.map((ids) => ints({ data: ids, shape: [ids.length] })));

/** Trains as fastai did, on its batches. */
async function tenSteps(learn, batches) {
  const dataset = { length: batches.length, getBatch: ([index]) => batches[index] };
  const nothing = new oc.DataLoader({ length: 0 });
  learn.dls = learn.dls.with({ train: new oc.DataLoader(dataset, { bs: 1 }), valid: nothing });
  const [recorded, minimized] = [[], []];
  const beforeBackward = ({ loss, objective }) => {
    recorded.push(loss.dataSync()[0]);
    minimized.push(objective.dataSync()[0]);
  };
  await learn.fitOneCycle(2, { lrMax: oc.slice(1e-3, 3e-2), cbs: [{ beforeBackward }] });
  return { recorded, minimized };
}

function expectLosses(ours, theirs) {
  expect(theirs.recorded).toHaveLength(10);
  expectClose(ours.recorded, theirs.recorded, 1e-4);
  expectClose(ours.minimized, theirs.minimized, 1e-4);
  expect(Math.min(...range(10).map((step) => ours.minimized[step] - ours.recorded[step]))).toBeGreaterThan(1e-2);
}

describe('the language model', () => {
  const { batches, logits } = fastai.lm;

  test("gives fastai's logits, with its state carried over chunk borders", async () => {
    const model = disposedAfter(tx.getLanguageModel(tx.awdLstm, fastai.words.length, { config: TINY }).eval());
    await tx.loadModelText(fixture('fastai/lm.pth'), model);
    logits.forEach(({ data }, chunk) => expectClose(outputOf(model, batches[chunk][0]), data, 1e-4));
    model.reset();
    expectClose(outputOf(model, batches[0][0]), logits[0].data, 1e-4);
  });

  test("has fastai's ten losses, with AR, TAR, clipping and discriminative rates", async () => {
    const learn = await fastaiLanguageModel({ pretrainedFnames: FASTAI_FILES, clip: 0.25 });
    learn.unfreeze();
    expectLosses(
      await tenSteps(
        learn,
        batches.map(([x, y]) => ({ x: ints(x), y: ints(y) })),
      ),
      fastai.lm,
    );
  });

  test("is fed fastai's batches", async () => {
    const { texts, batches: theirs } = fastai.streams;
    const tokenizer = { name: 'spaces', tokenize: (text) => text.split(' '), detokenize: (tokens) => tokens.join(' ') };
    const block = tx.textBlock({ isLm: true, seqLen: 4, vocab: fastai.words, tokenizer });
    const items = texts.map((ids) => ids.map((id) => fastai.words[id]).join(' '));
    const splitter = () => ({ train: range(items.length), valid: [] });
    const dls = await oc.dataBlock({ blocks: [block], splitter }).dataloaders(items, { bs: 3, shuffle: false });
    expect((await batchesOf(dls.train)).map(({ x, y }) => [rowsOf(x), rowsOf(y)])).toEqual(theirs);
  });
});

describe('the classifier', () => {
  const { singles, batches } = fastai.classifier;

  async function fastaiClassifier() {
    const rows = range(30).map((index) => ({ text: 'the cat', label: 'abc'[index % 3] }));
    const head = { linFtrs: [5], ps: [0], maxLen: 12, seqLen: 4 };
    const learn = await classifier({
      rows,
      data: { textVocab: fastai.words },
      config: TINY,
      dropMult: 0,
      clip: 0.25,
      ...head,
    });
    await tx.loadModelText(fixture('fastai/classifier.pth'), learn.model.eval());
    return learn;
  }

  test("gives fastai's logits for one text: within a chunk, across borders and past maxLen", async () => {
    const { model } = await fastaiClassifier();
    for (const { ids, logits } of singles) expectClose(outputOf(model, batchOf([ids])), logits.data, 1e-4);
  });

  test("gives fastai's logits for padded batches", async () => {
    const { model } = await fastaiClassifier();
    for (const { texts, logits } of batches) expectClose(outputOf(model, batchOf(texts)), logits.data, 1e-4);
  });

  test('gives a text the logits that it has alone, in any batch and order', async () => {
    const { model } = await fastaiClassifier();
    const random = new oc.Random(0);
    for (let trial = 0; trial < 20; trial++) {
      const chosen = random.shuffled(singles).slice(0, 2 + random.integer(8));
      const alone = chosen.flatMap(({ logits }) => logits.data);
      expectClose(outputOf(model, batchOf(chosen.map(({ ids }) => ids))), alone, 1e-4);
    }
  });

  test("has fastai's ten losses, with AR, TAR, clipping and discriminative rates", async () => {
    const labelled = batches.map(({ texts, y }) => ({ x: batchOf(texts), y: ints({ data: y, shape: [y.length] }) }));
    expectLosses(await tenSteps(await fastaiClassifier(), labelled), fastai.classifier);
  });
});
