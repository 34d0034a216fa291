import * as oc from '@onecycle/core';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import * as tx from '../src/index.js';
import {
  captureNotices,
  classifier,
  COUNTING,
  disposedAfter,
  languageModel,
  range,
  reviews,
  scratchFolder,
  SMALL,
} from './helpers.js';

const reworded = () => reviews().map((row) => ({ ...row, text: row.text.replace('superb', 'fine') }));
const loadersOf = (rows, options = {}) => tx.TextDataLoaders.fromTable(rows, { bs: 8, seqLen: 5, ...options });
const reviewFiles = () => Object.fromEntries(reviews(20).map(({ text, label }, at) => [`${label}/${at}.txt`, text]));

describe('loaders with other words', () => {
  it('cannot replace those of a learner', async () => {
    const learn = await classifier();
    const textVocab = tx.textVocab(learn.dls);
    const other = await loadersOf(reworded());
    expect(tx.textVocab(other)).toHaveLength(textVocab.length);
    expect(() => (learn.dls = other)).toThrow('{ textVocab: textVocab(learn.dls) }');

    const backward = await loadersOf(reviews(), { textVocab, backwards: true });
    expect(() => (learn.dls = backward)).toThrow('{ backwards: false }');
    const streams = await loadersOf(reviews(), { textVocab, isLm: true });
    expect(() => (learn.dls = streams)).toThrow('{ isLm: false }');

    const fitting = await loadersOf(reworded(), { textVocab });
    learn.dls = fitting;
    expect(learn.dls).toBe(fitting);
  });

  it('do not spell what a model of another size writes', async () => {
    const { preprocessing, readout } = (await languageModel()).predictor;
    const model = disposedAfter(tx.getLanguageModel(tx.awdLstm, 100, { config: SMALL }));
    const predictor = tx.nextWordBlock().predictor(model, preprocessing, readout);
    await expect(predictor.predict('one')).rejects.toThrow('The model knows 100 words');
  });

  it('are not evaluated on', async () => {
    for (const isLm of [false, true]) {
      const learn = await (isLm ? languageModel() : classifier());
      const { valid: dl } = await loadersOf(reworded(), { isLm });
      await expect(learn.validate({ dl })).rejects.toThrow('numbers its words differently');
      await expect(learn.getPreds({ dl })).rejects.toThrow('numbers its words differently');
    }
  });
});

describe('inputs of the wrong kind', () => {
  it('refuses several texts as the fields of one', async () => {
    const learn = await classifier();
    await expect(learn.predict(['superb', 'awful'])).rejects.toThrow('For several texts, call predictAll.');
  });

  it('goes on in the field that a prompt began', async () => {
    const rows = range(40).map(() => ({ title: 'one two', body: COUNTING }));
    const dls = await loadersOf(rows, { isLm: true, textCol: ['title', 'body'] });
    const learn = disposedAfter(await tx.languageModelLearner(dls, tx.awdLstm, { pretrained: false, config: SMALL }));
    expect((await learn.predict('one', { nWords: 0 })).text).toBe('xxfld 1 one');
    expect((await learn.predict(['one', 'two'], { nWords: 0 })).text).toBe('xxfld 1 one xxfld 2 two');
  });

  it('says what testDl takes', async () => {
    const files = await tx.TextDataLoaders.fromFolder(scratchFolder(reviewFiles()), { bs: 4 });
    expect(() => files.testDl(['A superb film.'])).toThrow('call learn.predictAll(texts)');
    expect(files.testDl(files.items.valid).dataset.length).toBe(4);

    const table = await loadersOf(reviews());
    await expect(table.testDl(['superb'], { withLabels: true }).oneBatch()).rejects.toThrow(
      'A text alone has no label',
    );
  });
});

describe('a data block of texts', () => {
  it('leaves out a file that is not text, if asked to', async () => {
    const notices = captureNotices();
    const folder = scratchFolder({ ...reviewFiles(), 'bad/binary.txt': Buffer.alloc(100, 1) });
    await expect(tx.TextDataLoaders.fromFolder(folder, { bs: 4 })).rejects.toThrow('is not plain text');

    const dls = await tx.TextDataLoaders.fromFolder(folder, { bs: 4, skipBadItems: true });
    expect(dls.skipped.map(({ item }) => item)).toEqual([join(folder, 'bad/binary.txt')]);
    expect(dls.items.train.length + dls.items.valid.length).toBe(20);
    expect(notices.filter((notice) => notice.startsWith('Skipped'))).toHaveLength(1);
  });

  it('summarizes the data of a language model', async () => {
    const block = oc.dataBlock({ blocks: [tx.textBlock({ isLm: true, seqLen: 5 })] });
    expect(await block.summary(range(10).map(() => COUNTING))).toContain('x [4, 5], y [4, 5]');
  });

  it('refuses item transforms that a language model would never run', () => {
    const itemTfms = [{ name: 'same', encode: (ids) => ids }];
    expect(() => oc.dataBlock({ blocks: [tx.textBlock({ isLm: true })], itemTfms })).toThrow('takes no itemTfms');
  });
});
