import { decodeHTML } from 'entities/decode';
import { canonical } from '../characters.js';
import { specialTokens } from '../special-tokens.js';

/** Entities that some corpora hold without their ampersand. The `amp;` of "camp;" is none. */
const DAMAGED_ENTITY = /&?(?:#39|#146|#36|nbsp);|(?:&|(?<![A-Za-z]))amp;|(?<!&)quot;/g;
const MEANINGS: Readonly<Record<string, string>> = {
  '#39;': "'",
  '#146;': "'",
  '#36;': '$',
  'nbsp;': ' ',
  'amp;': '&',
  'quot;': "'",
};

/** What scraping leaves in IMDB, and tokenizing in WikiText. */
const LEFTOVERS = [
  ['\\n', '\n'],
  ['<br />', '\n'],
  ['\\"', '"'],
  ['<unk>', specialTokens.unk],
  [' @.@ ', '.'],
  [' @-@ ', '-'],
  ['...', ' …'],
] as const;

/** Decodes HTML entities, and cleans up after scrapers. */
export function fixHtml(text: string): string {
  let fixed = text.includes(';') ? text.replace(DAMAGED_ENTITY, (entity) => MEANINGS[entity.replace('&', '')]) : text;
  for (const [leftover, meaning] of LEFTOVERS) fixed = fixed.replaceAll(leftover, meaning);
  return fixed.includes('&') ? canonical(decodeHTML(fixed)) : fixed;
}
