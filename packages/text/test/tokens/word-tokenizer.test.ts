import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  decodeSpecTokens,
  englishSplitter,
  intlSplitter,
  naturalSplitter,
  textRules,
  whitespaceSplitter,
  wordTokenizer,
} from '../../src/tokens/index.js';
import { tokenParts } from '../../src/tokens/parts.js';
import { anyText, busyText, EMOJI } from './helpers.js';

const tokenizer = wordTokenizer();
const tokensOf = (text) => tokenizer.tokenize(text).slice(1).join(' ');

test('blank text gives the start token alone', () => {
  for (const text of ['', ' ', '\r\n\t', '\ufeff', '\u3000', '<br />'])
    expect(tokenizer.tokenize(text)).toEqual(['xxbos']);
  expect(wordTokenizer({ addEos: true, rules: [] }).tokenize(' ')).toEqual(['xxbos', 'xxeos']);
});

describe('scripts', () => {
  test.each([
    ['Été à Łódź, cafe\u0301.', 'xxmaj été à xxmaj łódź , café .'],
    ['Привет, МИР! Я тут.', 'xxmaj привет , xxup мир ! я тут .'],
    ['नमस्ते, दुनिया। हिंदी-भाषा', 'नमस्ते , दुनिया । हिंदी - भाषा'],
    ['你好，世界。𠮷𠮷𠮷', '你好 ， 世界 。 xxrep 3 𠮷'],
    ['می‌خواهم، سلام', 'می‌خواهم ، سلام'],
    ['कककि', 'कककि'],
    ['half \ud83d', 'half \ufffd'],
  ])('%j', (text, tokens) => expect(tokensOf(text)).toBe(tokens));

  test.each(EMOJI)('%s stays whole', (emoji) => {
    expect(tokensOf(`so${emoji}${emoji}good!`)).toBe(`so ${emoji} ${emoji} good !`);
    expect(tokensOf(emoji.repeat(4))).toBe(`xxrep 4 ${emoji}`);
    expect(tokenizer.detokenize(tokenizer.tokenize(emoji.repeat(4)))).toBe(emoji.repeat(4));
  });

  test('a skin tone or another flag ends a run', () => {
    expect(tokensOf('👍👍👍🏽')).toBe('👍 👍 👍🏽');
    expect(tokensOf('🇪🇸🇪🇪🇪🇸')).toBe('🇪🇸 🇪🇪 🇪🇸');
  });
});

test('whole entities are decoded, and words that end like one are kept', () => {
  expect(textRules.fixHtml('A &amp; B &quot;camp; it&#39;s&nbsp;e&#769;')).toBe('A & B "camp; it\'s é');
});

test('one run of words may follow another', () => {
  expect(tokensOf('да да да no no no')).toBe('xxwrep 3 да xxwrep 3 no');
});

describe('properties', () => {
  test('no token is empty, or has a space or half a surrogate pair', () => {
    const property = fc.property(anyText, (text) => {
      expect(tokenizer.tokenize(text).filter((token) => /^$| |\p{Cs}/u.test(token))).toEqual([]);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('line ends, normal forms and a byte order mark make no difference', () => {
    const property = fc.property(anyText, (raw) => {
      const text = raw.replaceAll('\r', '');
      const saved = `\ufeff${text.normalize('NFD').replaceAll('\n', '\r\n')}`;
      expect(tokenizer.tokenize(saved)).toEqual(tokenizer.tokenize(text.normalize('NFC')));
    });
    fc.assert(property, { seed: 2, numRuns: 500 });
  });

  test('decoding gives back all but case and spacing', () => {
    const bare = (text) => text.toLowerCase().replaceAll('...', '…').replace(/[\s▁]/g, '');
    const property = fc.property(busyText, (text) => {
      expect(bare(decodeSpecTokens(tokenizer.tokenize(text).slice(1)).join(''))).toBe(bare(text));
    });
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});

describe('decoding', () => {
  test.each([
    ['xxrep 3 a b c', 'aaa b c'],
    ['xxwrep 3 a b c', 'a a a b c'],
    ['xxbos xxmaj élan xxup ok go', 'xxbos Élan OK go'],
    ['xxwrep 3 xxmaj no way', 'No No No way'],
    ['xxup xxunk a xxrep 3 xxunk', 'xxunk a xxunk'],
    ['xxrep a xxwrep -1 b xxmaj xxbos c xxrep 3', 'a -1 b xxbos c'],
  ])('%s', (tokens, words) => expect(decodeSpecTokens(tokens.split(' ')).join(' ')).toBe(words));

  test('an absurd count is cut', () => {
    expect(decodeSpecTokens(['xxrep', '9'.repeat(400), 'a'])).toEqual(['a'.repeat(1000)]);
    expect(decodeSpecTokens(['xxwrep', '99999999999', 'no'])).toHaveLength(500);
  });

  test.each(["We don't like Ann's DVD (at $5), sorry!!!\n\nNo.", '你好，世界。'])('%j reads as before', (text) => {
    expect(tokenizer.detokenize([...tokenizer.tokenize(text), 'xxeos', 'xxpad'])).toBe(text);
  });
});

describe('saving', () => {
  const build = (id, config, children = []) => tokenParts.find((part) => part.id === id).build(config, children);
  const throughJson = ({ part, config, children }) =>
    build(part.id, JSON.parse(JSON.stringify(config)), children.map(throughJson));

  test.each([
    englishSplitter(),
    whitespaceSplitter(),
    intlSplitter({ locale: 'ja' }),
    naturalSplitter('WordTokenizer'),
  ])('a tokenizer with $name is rebuilt from its recipe', async (splitter) => {
    const original = wordTokenizer({ splitter, rules: [textRules.replaceMaj], addEos: true });
    const rebuilt = throughJson(original.recipe);
    await Promise.all([original.load(), rebuilt.load()]);
    expect(rebuilt.recipe).toEqual(original.recipe);
    expect(rebuilt.tokenize("Don't GO, 世界です")).toEqual(original.tokenize("Don't GO, 世界です"));
  });

  test("a rule of one's own works, but leaves no recipe", () => {
    const own = wordTokenizer({ rules: [(text) => text.replace(/\d/g, '0')] });
    expect([own.tokenize('Room 12'), own.recipe]).toEqual([['xxbos', 'Room', '00'], undefined]);
  });

  test.each([
    ['textRule', { name: 'constructor' }, /name of a text rule must be one of/],
    ['naturalSplitter', { name: '__proto__' }, /must be one of "WordTokenizer"/],
    ['intlSplitter', { locale: 'not a tag' }, /locale must be a language tag/],
    ['englishSplitter', { lang: 'de' }, /englishSplitter has no options/],
    ['whitespaceSplitter', { at: ',' }, /whitespaceSplitter has no options/],
    ['wordTokenizer', { addEos: false }, /splitter must be a word splitter/],
  ])('a bad config of %s is refused', (id, config, message) => expect(() => build(id, config)).toThrow(message));
});

test('bad options and texts are refused', () => {
  expect(() => wordTokenizer({ add_eos: true })).toThrow('Write addEos');
  expect(() => wordTokenizer({ addEos: 'yes' })).toThrow('addEos must be');
  expect(() => wordTokenizer({ splitter: englishSplitter })).toThrow('splitter must be a word splitter');
  expect(() => wordTokenizer({ rules: ['fixHtml'] })).toThrow('rules[0] must be a function');
  expect(() => wordTokenizer({ rules: [() => undefined] }).tokenize('a')).toThrow(
    'result of rules[0] must be a string',
  );
  expect(() => tokenizer.tokenize(null)).toThrow('A text must be a string, but is null');
});
