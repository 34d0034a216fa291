import { build } from 'esbuild';
import fc from 'fast-check';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import {
  englishSplitter,
  intlSplitter,
  naturalSplitter,
  splitSentences,
  whitespaceSplitter,
} from '../../src/tokens/index.js';
import { captureNotices } from '../helpers.js';
import { anyText } from './helpers.js';

test('a tokenizer of natural that drops letters says so once', async () => {
  const [notices, splitter] = [captureNotices(), naturalSplitter('WordTokenizer')];
  await splitter.load();
  splitter.split('plain words');
  expect(notices).toEqual([]);
  for (const text of ['café', '猫']) splitter.split(text);
  expect(notices).toEqual([expect.stringContaining('drops letters such as "é"')]);
});

test.each([englishSplitter(), intlSplitter(), whitespaceSplitter()])(
  '$name loses nothing but white space',
  (splitter) => {
    const bare = (text) => text.replace(/[\s\p{Cc}]/gu, '');
    const property = fc.property(anyText, (text) => {
      const words = splitter.split(text);
      expect(bare(words.join(''))).toBe(bare(text));
      expect(words.filter((word) => /^$|\p{Cs}/u.test(word))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  },
);

test('whitespaceSplitter leaves punctuation on', () => {
  expect(whitespaceSplitter().split(" don't,\n\ngo\u3000on ")).toEqual(["don't,", 'go', 'on']);
});

test('intlSplitter finds words without spaces, in a long text too', () => {
  const { split } = intlSplitter({ locale: 'zh' });
  const words = ['你好', '世界', '。', '👨‍👩‍👧‍👦', '𠮷', '。'];
  expect(split(words.join('').repeat(300))).toEqual(Array(300).fill(words).flat());
});

describe('natural', () => {
  test('must be loaded first', () => {
    expect(() => naturalSplitter('WordTokenizer').split('a')).toThrow('await load()');
  });

  test.each([
    ['WordTokenizer', 'café, привет 你好', ['caf', 'привет']],
    ['WordPunctTokenizer', 'café,\nда', ['café', ',', 'д', 'а']],
    ['WordPunctTokenizer', 'a😀', ['a', '😀']],
    ['TreebankWordTokenizer', "don't 😀.", ['do', "n't", '😀', '.']],
    ['CaseTokenizer', 'łódź 你好', ['łódź']],
    ['AggressiveTokenizerHi', 'नमस्ते दुनिया', ['नमस्ते', 'दुनिया']],
  ])('%s splits %j', async (name, text, words) => {
    const splitter = naturalSplitter(name);
    await splitter.load();
    expect(splitter.split(text)).toEqual(words);
  });

  test('stays out of a bundle for the browser', async () => {
    const { metafile } = await build({
      entryPoints: [fileURLToPath(new URL('../../src/tokens/index.ts', import.meta.url))],
      external: ['@onecycle/core'],
      platform: 'browser',
      format: 'esm',
      bundle: true,
      metafile: true,
      write: false,
    });
    expect(Object.keys(metafile.inputs).filter((path) => path.includes('node_modules/natural'))).toEqual([]);
  });
});

describe('splitSentences', () => {
  const sentences = [
    'Dr. Lee paid $3.50 for {{DELIM_0}}.',
    'Was it "good?"',
    'See www.some.example/$& now!',
    'Привет, мир.',
  ];

  test('keeps abbreviations, numbers and addresses whole, wherever they fall in a long text', async () => {
    const many = Array.from({ length: 60 }, (_, index) => [`Go${'o'.repeat(index)}.`, ...sentences]).flat();
    expect(await splitSentences(many.join(' '))).toEqual(many);
  });

  test('keeps a very long sentence whole', async () => {
    const long = `${'pi is 3.14 and '.repeat(300)}so on.`;
    expect(await splitSentences(`${long}\r\nThe end`)).toEqual([long, 'The end']);
  });

  test('finds none in blank text', async () => {
    expect([await splitSentences(''), await splitSentences(' \n')]).toEqual([[], []]);
  });
});
