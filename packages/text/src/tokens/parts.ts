import type { Part } from '@onecycle/core';
import { textRulePart } from './rules/text-rules.js';
import { englishSplitterPart } from './splitters/english.js';
import { intlSplitterPart } from './splitters/intl.js';
import { naturalSplitterPart } from './splitters/natural.js';
import { whitespaceSplitterPart } from './splitters/whitespace.js';
import { subwordTokenizerPart } from './subword-tokenizer.js';
import { wordTokenizerPart } from './word-tokenizer.js';

/** What the plugin registers, so that an export can hold a tokenizer. */
export const tokenParts: Part[] = [
  wordTokenizerPart,
  subwordTokenizerPart,
  textRulePart,
  englishSplitterPart,
  whitespaceSplitterPart,
  intlSplitterPart,
  naturalSplitterPart,
];
