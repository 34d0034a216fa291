import { check } from '@onecycle/core';
import { characterEnd, trimmed } from './characters.js';
import { FILLER, specialTokens, VISIBLE_SPACE } from './special-tokens.js';

const { bos, eos, pad, unk, maj, up, rep, wrep } = specialTokens;
const SPECIAL = new Set<string>(Object.values(specialTokens));
const SILENT = new Set([bos, eos, pad, FILLER]);

/** A model may generate any number after `xxrep`. A repeat that would be longer than this is cut to it. */
const LONGEST_REPEAT = 1000;

/** Undoes `xxmaj`, `xxup`, `xxrep` and `xxwrep`. One that lacks its word or count, as a model may generate, is dropped. */
export function decodeSpecTokens(tokens: readonly string[]): string[] {
  check.list('tokens', tokens);
  const words: string[] = [];
  let recase: ((word: string) => string) | undefined;
  let repeat: { mark: string; count: number } | undefined;
  for (let at = 0; at < tokens.length; at++) {
    const token = tokens[at];
    if (token === maj || token === up) {
      recase = token === maj ? capitalized : (word) => word.toUpperCase();
    } else if (token === rep || token === wrep) {
      const hasCount = /^[1-9]\d*$/.test(tokens.at(at + 1) ?? '');
      repeat = hasCount ? { mark: token, count: Number(tokens[++at]) } : undefined;
    } else {
      if (SPECIAL.has(token) && token !== unk) words.push(token);
      else words.push(...repeated(recase && token !== unk ? recase(token) : token, repeat));
      recase = repeat = undefined;
    }
  }
  return words;
}

function capitalized(word: string): string {
  const end = characterEnd(word, 0);
  return word.slice(0, end).toUpperCase() + word.slice(end);
}

function repeated(word: string, repeat?: { mark: string; count: number }): string[] {
  if (!repeat || (repeat.mark === rep && word === unk)) return [word];
  const count = Math.min(repeat.count, Math.ceil(LONGEST_REPEAT / Math.max(word.length, 1)));
  return repeat.mark === rep ? [word.repeat(count)] : Array<string>(count).fill(word);
}

const JOINS_THE_LAST = /^(?:[.,;:!?%…)\]}”»]+|n['’]t|['’](?:s|m|d|ll|re|ve))$/i;
const JOINS_THE_NEXT = /^[([{“«¿¡$£]$/;
/** The letters and punctuation of scripts that are written without spaces. */
const UNSPACED =
  /[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}，：；！？（）]/u;

/** Tokens do not say where the spaces were, so this puts them where they usually are. */
export function detokenize(tokens: readonly string[]): string {
  let text = '';
  let last = '';
  for (const token of decodeSpecTokens(tokens)) {
    if (SILENT.has(token)) continue;
    const word = token.replaceAll(VISIBLE_SPACE, ' ');
    text += needsSpace(last, word) ? ` ${word}` : word;
    last = word;
  }
  return text;
}

function needsSpace(left: string, right: string): boolean {
  if (trimmed(left) === '' || trimmed(right) === '') return false;
  if (UNSPACED.test(left.slice(-2)) && UNSPACED.test(right.slice(0, 2))) return false;
  return !JOINS_THE_NEXT.test(left) && !JOINS_THE_LAST.test(right);
}
