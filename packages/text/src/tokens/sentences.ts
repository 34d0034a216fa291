import { canonical, trimmed } from './characters.js';
import { importNatural } from './splitters/natural-module.js';
import { checkText } from './tokenizer.js';

const ABBREVIATIONS = ['Mr.', 'Mrs.', 'Ms.', 'Dr.', 'Prof.', 'St.', 'vs.', 'e.g.', 'i.e.'];

/** natural takes time quadratic in the length of its text, so it gets this much at once. */
const WINDOW = 600;
/** A sentence that ends this near the end of a window may only seem to, as in "3." of "3.14". */
const UNSURE = 100;

/** The sentences of a text, as the package `natural` finds them. */
export async function splitSentences(text: string): Promise<string[]> {
  const clean = canonical(checkText(text));
  const tokenizer = new (await importNatural()).SentenceTokenizer(ABBREVIATIONS);
  const bounds = [0];
  for (let start = 0; start < clean.length;) {
    const window = disarmed(clean.slice(start, start + WINDOW));
    const isLast = start + WINDOW >= clean.length;
    const ends = endsOf(tokenizer.tokenize(window), window);
    const sure = ends.filter((end) => isLast || end <= WINDOW - UNSURE).map((end) => start + end);
    if (!isLast && sure.length === ends.length) sure.pop();
    bounds.push(...sure);
    // Inside a very long sentence, the next window starts at a space, so as not to cut an address or abbreviation.
    start = isLast ? clean.length : (sure.at(-1) ?? start + Math.max(window.lastIndexOf(' ', WINDOW - UNSURE), UNSURE));
  }
  return bounds
    .map((start, index) => trimmed(clean.slice(start, bounds.at(index + 1))))
    .filter((sentence) => sentence !== '');
}

/** natural takes `{{` for a placeholder of its own, and `$` in an address for a pattern. */
const disarmed = (text: string): string => text.replace(/[{$]/g, '(');

function endsOf(sentences: readonly string[], text: string): number[] {
  const ends: number[] = [];
  for (const sentence of sentences) {
    const start = text.indexOf(sentence, ends.at(-1));
    if (sentence !== '' && start >= 0) ends.push(start + sentence.length);
  }
  return ends;
}
