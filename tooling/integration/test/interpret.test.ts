import { accuracy, loadLearner, Random, setNoticeHandler, setSeed, tf } from '@onecycle/core';
import { explain, Interpretation, permutationImportance, showBatch, showResults } from '@onecycle/interpret';
import { tabular, TabularDataLoaders, tabularLearner } from '@onecycle/tabular';
import { awdLstm, languageModelLearner, text, textClassifierLearner, TextDataLoaders } from '@onecycle/text';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
afterAll(() => rmSync(folder, { recursive: true }));
const owned = [];
beforeEach(() => {
  setSeed(1);
  setNoticeHandler(() => undefined);
});
afterEach(() => {
  for (const model of owned.splice(0)) model.dispose();
  expect(tf.memory().numTensors, 'tensors left behind').toBe(0);
});

const strongest = (parts) => parts.reduce((best, part) => (part.weight > best.weight ? part : best));
const plain = (picture) => picture.toText({ color: false, width: 200 });

function disposedLater(model) {
  owned.push(model);
  return model;
}

/** The learner, and what `loadLearner` makes of its export. */
async function withExport(learn, plugin) {
  const path = join(folder, `${plugin.name.replace(/\W/g, '')}.safetensors`);
  await learn.export(path);
  return [learn, disposedLater(await loadLearner(path, { plugins: [plugin] }))];
}

test('in a table, the column that decides is the one shown, even if it decides by its gaps', async () => {
  const random = new Random(1);
  const lines = Array.from({ length: 600 }, (_, at) =>
    [
      ['red', 'blue'][random.integer(2)],
      random.normal(),
      at % 2 ? '' : random.normal(),
      ['kept', 'left'][at % 2],
    ].join(),
  );
  const path = join(folder, 'rows.csv');
  writeFileSync(path, ['colour,noise,income,fate', ...lines].join('\n'));
  const dls = await TabularDataLoaders.fromCsv(path, { yNames: 'fate' });
  const learn = disposedLater(await tabularLearner(dls, { layers: [16], progress: false }));
  await learn.fitOneCycle(4, { lrMax: 0.03 });

  expect(plain(await showBatch(dls.valid, { maxN: 2 }))).toMatch(/^colour +noise +income +target\n[^]*\n(red|blue) /);

  const tensors = tf.memory().numTensors;
  const [first, second] = await permutationImportance(learn);
  expect([first.name, first.importance > 20 * second.importance]).toEqual(['income', true]);
  const [worst] = (await Interpretation.fromLearner(learn)).topLosses({ k: 1 });
  expect(worst.source).toBe(`${path}, line ${dls.data.valid.rows[worst.index] + 2}`);
  expect(tf.memory().numTensors).toBe(tensors);
  for (const model of await withExport(learn, tabular)) {
    const { target, fields } = await explain(model, { colour: 'red', noise: 2, income: null });
    expect([target, strongest(fields)]).toMatchObject(['left', { name: 'income', text: '(missing)' }]);
  }
});

const FILLER = 'the film was long and then some people went home after dinner with friends'.split(' ');
const TINY = { pretrained: false, progress: false, dropMult: 0, config: { embSz: 16, nHid: 16, nLayers: 1 } };

function review(random, length, word) {
  const words = Array.from({ length }, () => FILLER[random.integer(FILLER.length)]);
  return words.with(random.integer(length), word).join(' ');
}

function reviews(count) {
  const random = new Random(1);
  return Array.from({ length: count }, (_, at) => ({
    label: ['neg', 'pos'][at % 2],
    text: review(random, 6 + random.integer(20), ['awful', 'superb'][at % 2]),
  }));
}

test('in a text, the word that decides is the one shown', async () => {
  const dls = await TextDataLoaders.fromTable(reviews(400), { bs: 32, seqLen: 16 });
  const learn = disposedLater(await textClassifierLearner(dls, awdLstm, { ...TINY, metrics: [accuracy] }));
  expect((await learn.fitOneCycle(5, { lrMax: 0.02 })).at(-1).metrics.accuracy).toBe(1);

  const random = new Random(2);
  for (const model of await withExport(learn, text)) {
    for (const [word, label] of Object.entries({ awful: 'neg', superb: 'pos' })) {
      const { target, words } = await explain(model, review(random, 30, word), { budget: 24 });
      expect([target, strongest(words).text]).toEqual([label, word]);
    }
  }
  const { words } = await explain(learn, 'The film was AWFUL');
  expect(words.map(({ text }) => text)).toEqual(['The', 'film', 'was', 'AWFUL']);
  const interp = await Interpretation.fromLearner(learn);
  for (const { index, actual, source } of interp.topLosses({ k: 5 })) {
    expect([actual, source]).toEqual([dls.items.valid[index].label, expect.stringMatching(/^the rows, index \d+$/)]);
  }
  expect(plain(await interp.plotTopLosses({ k: 2, explain: true }))).toMatch(/awful|superb/);
});

test('a language model shows its batches and results, and says that the rest does not apply', async () => {
  const dls = await TextDataLoaders.fromTable(reviews(60), { isLm: true, bs: 4, seqLen: 5 });
  const learn = disposedLater(await languageModelLearner(dls, awdLstm, TINY));
  const rowsOf = (picture) =>
    plain(picture)
      .split('\n')
      .slice(2)
      .filter(Boolean)
      .map((line) => line.split(/ {2,}/));

  const batch = rowsOf(await showBatch(dls, { maxN: 3 }));
  expect(batch).toHaveLength(3);
  // A row that begins a text is a word short, as the token that marks the start is not shown.
  const wordsOf = (cell) => ['¶', ...cell.split(' ')].slice(-5);
  for (const [input, target] of batch) expect(wordsOf(target).slice(0, -1)).toEqual(wordsOf(input).slice(1));
  const results = rowsOf(await showResults(learn, { maxN: 2 }));
  expect(results.map((row) => row.length)).toEqual([3, 3]);
  for (const [input, actual] of results) expect(wordsOf(actual).slice(0, -1)).toEqual(wordsOf(input).slice(1));

  await expect(Interpretation.fromLearner(learn)).rejects.toThrow(/does not apply.*language model/);
  await expect(explain(learn, 'the film')).rejects.toThrow(/does not apply.*language model/);
});
