import { characterEnd, SPACE } from '../characters.js';
import { specialTokens } from '../special-tokens.js';

/** Finds the stretches between spaces that may begin with a capital, and go on without the ASCII letters `barred`. */
const candidates = (barred: string): RegExp =>
  new RegExp(String.raw`[A-Z\xc0-\uffff](?<=(?:^|[${SPACE}])[^${SPACE}])[^${barred}${SPACE}]*(?![^${SPACE}])`, 'g');

const MAYBE_ALL_CAPS = candidates('a-z');
const MAYBE_CAPITALIZED = candidates('A-Z');

/** A single letter gets no mark. */
function marked(mark: string, word: string): string {
  return characterEnd(word, 0) < word.length ? `${mark} ${word.toLowerCase()}` : word.toLowerCase();
}

/** A word in capitals becomes `xxup` and the word in lower case. */
export function replaceAllCaps(text: string): string {
  return text.replace(MAYBE_ALL_CAPS, (word) =>
    /^\p{Lu}/u.test(word) && !/\p{Ll}/u.test(word) ? marked(specialTokens.up, word) : word,
  );
}

/** A word whose only capital is its first letter becomes `xxmaj` and the word in lower case. */
export function replaceMaj(text: string): string {
  return text.replace(MAYBE_CAPITALIZED, (word) =>
    /^\p{Lu}/u.test(word) && !/.\p{Lu}/u.test(word) ? marked(specialTokens.maj, word) : word,
  );
}
