import { expect, test } from 'vitest';
import { englishSplitter, intlSplitter, wordTokenizer } from '../../src/tokens/index.js';

const MEGA = 2 ** 20;
const filled = (unit) => unit.repeat(MEGA / unit.length);

// Each would run for hours, or overflow the stack, if a step were quadratic or recursive.
test.each([
  ['one letter', filled('a'), ['xxrep', `${MEGA}`, 'a']],
  ['one emoji', filled('👍🏽'), ['xxrep', `${MEGA / 4}`, '👍🏽']],
  ['one word', filled('the '), ['xxwrep', `${MEGA / 4}`, 'the']],
  ['no spaces', filled('ab'), [filled('ab')]],
  ['no spaces, in Cyrillic', filled('да'), [filled('да')]],
  ['capitals', filled('AB'), ['xxup', filled('ab')]],
  ['capitals and then a small letter', `${filled('AB')}c`, [`${filled('ab')}c`]],
  ['spaces', `a${filled(' ')}b`, ['a', 'b']],
  ['line breaks', `a${filled('\n')}b`, ['a', filled('\n'), 'b']],
  ['an entity that never ends', `&${filled('12')}`, ['&', filled('12')]],
])('a megabyte of %s', (_, text, tokens) => {
  expect(wordTokenizer().tokenize(text).join(' ') === ['xxbos', ...tokens].join(' ')).toBe(true);
});

test.each(['!?', 'a-'])('a megabyte of %j is a token for each character', (unit) => {
  expect(englishSplitter().split(`${filled(unit)}a`).length).toBe(MEGA + 1);
});

test('a megabyte of accents is kept', () => {
  const tokens = wordTokenizer({ rules: [] }).tokenize(`q${filled('\u0301\u0323')}`);
  expect(tokens.map((token) => token.length)).toEqual([5, MEGA + 1]);
});

test('intlSplitter keeps a megabyte without spaces', () => {
  expect(intlSplitter().split(filled('ab')).join('') === filled('ab')).toBe(true);
});
