import * as oc from '@onecycle/core';
import { describe, expect, test } from 'vitest';
import {
  captureNotices,
  COUNTING,
  expectClose,
  fastai,
  FASTAI_FILES,
  fastaiLanguageModel,
  languageModel,
  outputOf,
  range,
  tensorCount,
} from './helpers.js';

const pretrained = () => fastaiLanguageModel({ pretrainedFnames: FASTAI_FILES });
const { words } = fastai;
const writable = range(words.length).filter((id) => !['xxunk', 'xxpad', 'xxfake'].includes(words[id]));
const idsOf = (tokens) => tokens.map((token) => words.indexOf(token));

/** The next word's probabilities the slow way: from the whole text, with no carried state. */
function probsAfter({ model }, ids) {
  model.eval().reset();
  const logits = [...outputOf(model, { data: ids, shape: [1, ids.length] }).slice(-words.length)];
  const total = logits.reduce((sum, logit) => sum + Math.exp(logit), 0);
  return logits.map((logit) => Math.exp(logit) / total);
}

async function counting(data = {}) {
  const learn = await languageModel({ data });
  await learn.fitOneCycle(12, { lrMax: 4e-2 });
  return learn;
}

describe('predict', () => {
  test('goes on with what the model has learnt', async () => {
    const learn = await counting();
    expect(await learn.predict('One two', { nWords: 0 })).toEqual({ text: 'One two', tokens: [] });
    expect(await learn.predict('one two', { nWords: 6, temperature: 0 })).toEqual({
      text: COUNTING,
      tokens: COUNTING.split(' ').slice(2),
    });
    const decoder = (tokens) => tokens.map((token) => token.toUpperCase());
    expect((await learn.predict('one', { temperature: 0, decoder })).text).toBe('ONE TWO');
    expect((await learn.predictAll(['one', 'one two three'], { temperature: 0 })).map(({ tokens }) => tokens)).toEqual([
      ['two'],
      ['four'],
    ]);
  });

  test('a backward model writes what comes before', async () => {
    const learn = await counting({ backwards: true });
    expect(await learn.predict('seven eight', { nWords: 3, temperature: 0 })).toEqual({
      text: 'four five six seven eight',
      tokens: ['four', 'five', 'six'],
    });
  });

  test('takes one step a word, and gives what reading the whole text again would', async () => {
    const learn = await pretrained();
    const steps = [];
    const hook = learn.model.encoder.onForward(({ inputs: [ids] }) => void steps.push(ids.size));
    const { tokens } = await learn.predict('the cat', { nWords: 200, temperature: 0 });
    hook.dispose();
    expect(steps).toEqual([3, ...range(199).map(() => 1)]);
    for (const length of [0, 1, 7, 150]) {
      const probs = probsAfter(learn, idsOf(['xxbos', 'the', 'cat', ...tokens.slice(0, length)]));
      expect(tokens[length]).toBe(words[writable.toSorted((a, b) => probs[b] - probs[a])[0]]);
    }
  });

  test('reads a long prompt to its end', async () => {
    const learn = await pretrained();
    const prompt = range(300).map((at) => words[9 + ((at * at) % 11)]);
    const { tokens, logProb } = await learn.beamSearch(prompt.join(' '));
    expect(logProb).toBeCloseTo(Math.log(probsAfter(learn, idsOf(['xxbos', ...prompt]))[idsOf(tokens)[0]]), 4);
  });

  test.each([1, 0.5])('draws by the probabilities, at a temperature of %d', async (temperature) => {
    const learn = await pretrained();
    const drawn = await Promise.all(range(600).map((seed) => learn.predict('the', { temperature, seed })));
    const heated = probsAfter(learn, idsOf(['xxbos', 'the'])).map((prob, id) =>
      writable.includes(id) ? prob ** (1 / temperature) : 0,
    );
    const total = heated.reduce((sum, each) => sum + each);
    const shares = words.map((word) => drawn.filter(({ tokens }) => tokens[0] === word).length / 600);
    expectClose(
      shares,
      heated.map((each) => each / total),
      0.05,
    );
  });

  test('writes xxunk only when allowed, and never padding', async () => {
    const learn = await pretrained();
    const written = async (options) =>
      new Set((await learn.predict('', { nWords: 300, temperature: 50, seed: 0, ...options })).tokens);
    expect(await written({})).toEqual(new Set(writable.map((id) => words[id])));
    expect(await written({ noUnk: false })).toEqual(new Set(['xxunk', ...writable.map((id) => words[id])]));
  });

  test('minP leaves out unlikely words, and says when it leaves none', async () => {
    const learn = await pretrained();
    const notices = captureNotices();
    const probs = probsAfter(learn, idsOf(['xxbos']));
    const [first, second] = writable.toSorted((a, b) => probs[b] - probs[a]);
    const drawn = await Promise.all(range(40).map((seed) => learn.predict('', { minP: probs[second] - 1e-5, seed })));
    expect(new Set(drawn.flatMap(({ tokens }) => tokens))).toEqual(new Set([words[first], words[second]]));
    expect(notices).toEqual([]);
    expect((await learn.predict('', { minP: 1, nWords: 3 })).tokens).toHaveLength(3);
    expect(notices).toEqual([expect.stringContaining('For 3 of 3 words')]);
  });

  test('a decoder gets the tokens without xxbos, and its words are joined', async () => {
    const decoder = (tokens) => tokens.map((token) => `<${token}>`);
    const { text, tokens } = await (await pretrained()).predict('The cat', { temperature: 0, decoder });
    expect(text).toBe(`<xxmaj> <the> <cat> <${tokens[0]}>`);
  });

  test('onlyLastWord forgets all but the word before', async () => {
    const learn = await pretrained();
    const { tokens } = await learn.predict('the cat', { nWords: 6, temperature: 0, onlyLastWord: true });
    for (const at of range(5)) {
      const probs = probsAfter(learn, idsOf([tokens[at]]));
      expect(tokens[at + 1]).toBe(words[writable.toSorted((a, b) => probs[b] - probs[a])[0]]);
    }
  });

  test('follows setSeed, can be aborted, and leaves no tensor behind', async () => {
    const learn = await pretrained();
    const seeded = () => (oc.setSeed(9), learn.predict('the', { nWords: 20 }));
    expect(await seeded()).toEqual(await seeded());
    const before = tensorCount();
    const stop = new AbortController();
    let steps = 0;
    learn.model.encoder.onForward(() => void (++steps === 5 && stop.abort(new Error('enough'))));
    await expect(learn.predict('the', { nWords: 1e6, signal: stop.signal })).rejects.toThrow('enough');
    await learn.beamSearch('the', { nWords: 3, beamSz: 70 });
    expect(tensorCount()).toBe(before);
  });

  test('changes nothing in a fit that is under way', async () => {
    const alone = await languageModel();
    await alone.fit(2);
    const disturbed = await languageModel();
    const [fit, { tokens }] = await Promise.all([disturbed.fit(2), disturbed.predict('one', { nWords: 30 })]);
    expect([fit.length, tokens.length]).toEqual([2, 30]);
    expect(oc.getWeights(disturbed.model)).toEqual(oc.getWeights(alone.model));
  });

  test.each([
    [{ n_words: 3 }, 'Write nWords'],
    [{ nWords: -1 }, 'nWords must be'],
    [{ temperature: -1 }, 'temperature must be'],
    [{ minP: 2 }, 'minP must be'],
  ])('refuses %j', async (options, message) => {
    await expect((await pretrained()).predict('the', options)).rejects.toThrow(message);
  });
});

describe('beamSearch', () => {
  function everyContinuation(learn, ids, nWords) {
    if (nWords === 0) return [{ added: [], logProb: 0 }];
    const probs = probsAfter(learn, ids);
    return writable.flatMap((id) =>
      everyContinuation(learn, [...ids, id], nWords - 1).map(({ added, logProb }) => ({
        added: [words[id], ...added],
        logProb: logProb + Math.log(probs[id]),
      })),
    );
  }

  test('with room for every beam, matches exhaustive search', async () => {
    const learn = await pretrained();
    const all = everyContinuation(learn, idsOf(['xxbos', 'a', 'dog']), 3).sort((a, b) => b.logProb - a.logProb);
    const { tokens, beams } = await learn.beamSearch('a dog', {
      nWords: 3,
      topK: words.length,
      beamSz: writable.length ** 2,
    });
    expect(tokens).toEqual(all[0].added);
    expect(beams.slice(0, 10).map((beam) => beam.tokens)).toEqual(all.slice(0, 10).map(({ added }) => added));
    expectClose(
      beams.map(({ logProb }) => logProb),
      all.slice(0, 400).map(({ logProb }) => logProb),
      1e-4,
    );
  });

  test('with one beam is greedy, and with a temperature draws among the beams', async () => {
    const learn = await pretrained();
    const greedy = await learn.predict('a dog', { nWords: 8, temperature: 0 });
    expect(await learn.beamSearch('a dog', { nWords: 8, beamSz: 1 })).toMatchObject(greedy);
    const drawn = await Promise.all(
      range(20).map((seed) => learn.beamSearch('a', { nWords: 2, beamSz: 5, temperature: 1, seed })),
    );
    expect(new Set(drawn.map(({ text }) => text)).size).toBeGreaterThan(1);
    for (const { beams, ...chosen } of drawn) expect(beams).toContainEqual(chosen);
  });
});
