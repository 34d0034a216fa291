import { check, OnecycleError, type Part, quote, recipeOf } from '@onecycle/core';
import { textPart } from '../../identity.js';
import { chunkSplitter } from './chunks.js';
import type { WordSplitter } from './word-splitter.js';

export interface IntlSplitterOptions {
  /** A language tag such as `ja`. By default `en`, on every machine; the script decides most cuts anyway. */
  readonly locale?: string;
}

/** `Intl.Segmenter` takes time quadratic in the length of its text, so it gets this much at once. */
const WINDOW = 512;
/** The last words of a window may have been cut short, and are read again with what follows. */
const UNSURE = 64;

/** Splits by Unicode's rules and dictionaries, which find the words of Chinese, Japanese and Thai. */
export function intlSplitter(options: IntlSplitterOptions = {}): WordSplitter {
  check.options('intlSplitter', options, ['locale']);
  const { locale = 'en' } = options;
  const segmenter = new Intl.Segmenter(checkLocale(locale), { granularity: 'word' });
  return chunkSplitter('intlSplitter', recipeOf(intlSplitterPart, { locale }), (chunk) => segment(chunk, segmenter));
}

export const intlSplitterPart: Part<WordSplitter, IntlSplitterOptions> = textPart('intlSplitter', intlSplitter);

function checkLocale(locale: string): string {
  try {
    return new Intl.Locale(locale).toString();
  } catch (cause) {
    throw new OnecycleError(
      'BAD_OPTION',
      `locale must be a language tag such as "ja" or "zh-TW", but is ${quote(locale)}.`,
      { cause },
    );
  }
}

function segment(chunk: string, segmenter: Intl.Segmenter): string[] {
  const words: string[] = [];
  for (let start = 0; start < chunk.length;) {
    const isLast = start + WINDOW >= chunk.length;
    const endsInPair = (chunk.codePointAt(start + WINDOW - 1) ?? 0) > 0xffff;
    for (const { segment: word, index } of segmenter.segment(chunk.slice(start, start + WINDOW + Number(endsInPair)))) {
      if (!isLast && index > 0 && index + word.length > WINDOW - UNSURE) break;
      words.push(word);
      start += word.length;
    }
  }
  return words;
}
