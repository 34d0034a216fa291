import { readFileSync } from 'node:fs';
import fc from 'fast-check';

export const fastai = JSON.parse(readFileSync(new URL('../reference/tokens.json', import.meta.url), 'utf8'));

export const EMOJI = ['👍🏽', '👨‍👩‍👧‍👦', '🇩🇪', '❤️', '#️⃣', '1️⃣', '🏴󠁧󠁢󠁳󠁣󠁴󠁿', '🏳️‍🌈', '😀'];

const FRAGMENTS = [
  ...['a', 'b', 'The', 'OK', "n't", "'s", 'do', 'é', 'Ü', 'Я', 'ж', 'नम', 'स्ते', '你', '𠮷', '한', '7', 'km', 'xxpad'],
  ...[' ', ' ', ' ', '  ', '\n', '\t', '\xa0', '.', ',', '!', '(', ')', ':', '-', '/', '"', '$', 'a a a '],
  ...EMOJI,
];

/** Texts in which the rules have much to do. */
export const busyText = fc
  .array(fc.constantFrom(...FRAGMENTS), { maxLength: 40, size: 'max' })
  .map((parts) => parts.join(''));
export const anyText = fc.oneof(busyText, fc.string({ unit: 'binary' }), fc.string({ unit: 'grapheme' }), fc.string());
