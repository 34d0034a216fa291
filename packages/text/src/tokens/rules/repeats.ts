import { characterEnd, isSpaceAt, SPACE, spaceEnd } from '../characters.js';
import { specialTokens } from '../special-tokens.js';

const FEWEST_REPEATS = 3;

/** Skips to three of one plain character, or to a character that may consist of several code units. */
const MAYBE_REPEATED = new RegExp(String.raw`([^${SPACE}\u0300-\uffff])\1\1|.?[\u0300-\uffff]`, 'g');

/** Three or more of one character become `xxrep`, their count and the character. */
export function replaceRep(text: string): string {
  let result = '';
  let copied = 0;
  MAYBE_REPEATED.lastIndex = 0;
  for (let match = MAYBE_REPEATED.exec(text); match; match = MAYBE_REPEATED.exec(text)) {
    const start = match.index;
    let end = characterEnd(text, start);
    const character = text.slice(start, end);
    let count = 1;
    for (; text.startsWith(character, end) && characterEnd(text, end) === end + character.length; count++) {
      end += character.length;
    }
    MAYBE_REPEATED.lastIndex = end;
    if (count < FEWEST_REPEATS || isSpaceAt(text, start)) continue;
    result += `${text.slice(copied, start)} ${specialTokens.rep} ${count} ${character} `;
    copied = end;
  }
  return result + text.slice(copied);
}

const THRICE = new RegExp(String.raw`(?:^|[${SPACE}])([^${SPACE}]+)[${SPACE}]+\1[${SPACE}]+\1`, 'g');
const NOT_OF_A_WORD = /[^\p{L}\p{M}\p{N}_]/u;
const STARTS_AS_A_WORD = /^[\p{L}\p{M}\p{N}_]/u;

/** Three or more of one word become `xxwrep`, their count and the word. */
export function replaceWrep(text: string): string {
  let result = '';
  let copied = 0;
  THRICE.lastIndex = 0;
  for (let match = THRICE.exec(text); match; match = THRICE.exec(text)) {
    const word = match[1];
    const { count, end } = runOf(word, text, spaceEnd(text, match.index));
    THRICE.lastIndex = end;
    if (count < FEWEST_REPEATS || NOT_OF_A_WORD.test(word)) continue;
    result += `${text.slice(copied, match.index)} ${specialTokens.wrep} ${count} ${word} `;
    copied = end;
  }
  return result + text.slice(copied);
}

function runOf(word: string, text: string, start: number): { count: number; end: number } {
  let count = 1;
  let end = start + word.length;
  for (let next = spaceEnd(text, end); next > end && text.startsWith(word, next); next = spaceEnd(text, end)) {
    const after = next + word.length;
    if (STARTS_AS_A_WORD.test(text.slice(after, after + 2))) break;
    count++;
    end = after;
  }
  return { count, end };
}
