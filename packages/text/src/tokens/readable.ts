// Tokens as the words that people write, each at the positions of all its tokens.
import type { ViewPart } from '@onecycle/core';
import { decodeSpecTokens } from './decode.js';
import { specialTokens } from './special-tokens.js';
import type { Subwords, Tokenizer } from './tokenizer.js';

const { bos, eos, maj, up, rep, wrep } = specialTokens;
/** Shown where one text follows another, as in a language model's rows. */
const NEXT_TEXT = '¶';

const textsOf = (parts: readonly ViewPart[]): string[] => parts.map(({ text }) => text);
const wordOf = (text: string, parts: readonly ViewPart[]): ViewPart => ({
  text,
  positions: parts.flatMap(({ positions }) => positions),
});

/** `xxmaj the` is "The". */
function withoutSpecialTokens(tokens: readonly ViewPart[]): ViewPart[] {
  const words: ViewPart[] = [];
  let parts: ViewPart[] = [];
  for (const [at, token] of tokens.entries()) {
    if (token.text === eos || (token.text === bos && at === 0)) continue;
    const isCount = [rep, wrep].some((mark) => mark === parts.at(-1)?.text) && /^\d+$/.test(token.text);
    parts.push(token);
    if (isCount || [maj, up, rep, wrep].some((mark) => mark === token.text)) continue;
    words.push(wordOf(token.text === bos ? NEXT_TEXT : decodeSpecTokens(textsOf(parts)).join(' '), parts));
    parts = [];
  }
  return words;
}

/** `play ##ful` is "playful". Tokenizers mark the start of a word in many ways, so each is asked where it puts a space. */
function joinedSubwords(tokens: readonly ViewPart[], tokenizer: Tokenizer, { marks, separator }: Subwords): ViewPart[] {
  const runs: ViewPart[][] = [];
  let last: string | undefined;
  for (const token of tokens) {
    if (token.text === separator && runs.length > 0) runs.push([token]);
    if (token.text === separator || marks.includes(token.text)) {
      last = undefined;
      continue;
    }
    const added = last && tokenizer.detokenize([last, token.text]).slice(tokenizer.detokenize([last]).length);
    if (added === undefined || /^\s/.test(added)) runs.push([]);
    runs[runs.length - 1].push(token);
    last = token.text;
  }
  return runs
    .map((run) => wordOf(run[0].text === separator ? NEXT_TEXT : tokenizer.detokenize(textsOf(run)).trim(), run))
    .filter(({ text }) => text !== '');
}

export function readable(tokens: readonly ViewPart[], tokenizer: Tokenizer): ViewPart[] {
  return tokenizer.subwords ? joinedSubwords(tokens, tokenizer, tokenizer.subwords) : withoutSpecialTokens(tokens);
}
