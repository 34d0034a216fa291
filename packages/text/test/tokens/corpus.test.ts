import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  intlSplitter,
  makeVocab,
  specialTokens,
  tokenizeCorpus,
  Vocab,
  whitespaceSplitter,
  wordTokenizer,
} from '../../src/tokens/index.js';
import { Corpus } from '../../src/tokens/corpus.js';
import { PieceCache } from '../../src/tokens/piece-cache.js';
import { anyText } from './helpers.js';

const listed = (corpus) => Array.from({ length: corpus.length }, (_, index) => [...corpus.at(index)]);

afterEach(() => vi.restoreAllMocks());

describe('Vocab', () => {
  const vocab = new Vocab(makeVocab(new Map([['__proto__', 3]])));

  test('gives the special tokens the ids 0 to 8', () => {
    expect(Object.values(specialTokens).map((token) => vocab.idOf(token))).toEqual([0, 1, 2, 3, 4, 5, 6, 7, 8]);
  });

  test('encodes unknown words, xxpad and xxfake as xxunk', () => {
    expect(vocab.encode(['__proto__', 'constructor', 'xxpad', 'xxfake'])).toEqual(Int32Array.of(9, 0, 0, 0));
  });

  test.each([
    ['xxunk', /vocab must be an array/],
    [['xxunk', 'xxpad', 7], /entry 2 is 7/],
    [['xxunk', 'xxpad', 'a', 'a'], /"a" is entry 2 and entry 3/],
    [['xxpad', 'xxunk'], /must start with "xxunk" and "xxpad"/],
  ])('refuses %j', (words, message) => expect(() => new Vocab(words)).toThrow(message));

  test('makeVocab refuses bad counts and limits', () => {
    expect(() => makeVocab({ a: 3 })).toThrow('counts must be a Map');
    expect(() => makeVocab(new Map(), { maxVocab: 8 })).toThrow('maxVocab must be a whole number from 9');
    expect(() => makeVocab(new Map(), { min_freq: 1 })).toThrow('Write minFreq');
  });
});

test('a Corpus gives views of its texts and slices', () => {
  const corpus = Corpus.of([[1, 2], [], [3], [4, 5, 6]].map((ids) => Int32Array.from(ids)));
  const rest = corpus.slice(1, 4).slice(1, 3);
  expect([corpus.length, corpus.nTokens, corpus.lengthOf(1)]).toEqual([4, 6, 0]);
  expect([listed(rest), rest.nTokens, rest.slice(2, 2).nTokens]).toEqual([[[3], [4, 5, 6]], 4, 0]);
  expect(rest.at(0).buffer).toBe(corpus.at(0).buffer);
  expect(() => rest.at(2)).toThrow('from 0 to 1, but is 2');
  expect(() => rest.slice(1, 3)).toThrow('to must be');
});

describe('tokenizeCorpus', () => {
  test.each([
    ['the default', wordTokenizer()],
    ['intlSplitter and xxeos', wordTokenizer({ splitter: intlSplitter(), addEos: true })],
    ['whitespaceSplitter', wordTokenizer({ splitter: whitespaceSplitter() })],
    ["a tokenizer of one's own", { ...wordTokenizer(), tokenize: (text) => text.split('a') }],
  ])('is tokenize, makeVocab and encode, for %s', async (_, tokenizer) => {
    const property = fc.asyncProperty(fc.array(anyText), async (texts) => {
      const tokens = texts.map((text) => tokenizer.tokenize(text));
      const counts = new Map();
      for (const token of tokens.flat()) counts.set(token, (counts.get(token) ?? 0) + 1);
      const { corpus, vocab } = await tokenizeCorpus(texts, tokenizer, { minFreq: 2, maxVocab: 30 });
      expect(vocab.words).toEqual(makeVocab(counts, { minFreq: 2, maxVocab: 30 }));
      expect(listed(corpus)).toEqual(tokens.map((text) => [...vocab.encode(text)]));
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  });

  test('keeps a vocabulary that it is given', async () => {
    const given = new Vocab(['xxunk', 'xxpad', 'xxbos', 'cat']);
    const { corpus, vocab } = await tokenizeCorpus(['cat dog xxpad'], wordTokenizer(), { vocab: given });
    expect(vocab).toBe(given);
    expect(listed(corpus)).toEqual([[2, 3, 0, 0]]);
  });

  test('reports progress, and lets the event loop run', async () => {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += 60));
    const events = [];
    setTimeout(() => events.push('timer'));
    await tokenizeCorpus(['a', 'b', 'c', 'd'], wordTokenizer(), {
      onProgress: ({ done, total }) => events.push(`${done}/${total}`),
    });
    expect(events).toEqual(['1/4', 'timer', '3/4', '4/4']);
  });

  test('names what is wrong', async () => {
    await expect(tokenizeCorpus(['a', 5], wordTokenizer())).rejects.toThrow('Text 1 must be a string, but is 5');
    await expect(tokenizeCorpus([], wordTokenizer(), { vocab: ['a'] })).rejects.toThrow('new Vocab(words)');
    await expect(tokenizeCorpus([], wordTokenizer)).rejects.toThrow('tokenizer.tokenize must be a function');
  });
});

test('the cache of pieces is right when it is far too small', () => {
  const numbersOf = (piece) => Array.from(piece, (character) => character.charCodeAt(0));
  const cache = new PieceCache(4, numbersOf);
  const pieces = fc.oneof(
    fc.string({ unit: fc.constantFrom('a', 'b'), maxLength: 3 }),
    fc.string({ maxLength: 50, size: 'max' }),
  );
  const property = fc.property(pieces, (piece) => {
    const numbers = [];
    cache.append(`<${piece}>`, 1, piece.length + 1, numbers);
    expect(numbers).toEqual(numbersOf(piece));
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
