// Under the `u` flag a regular expression uses stack for each turn of a loop, and overflows on a long enough run.
// So throughout this folder, a pattern with that flag has only bounded loops.

/** White space, for use in a character class. It adds the separators that Python counts and JavaScript does not. */
export const SPACE = String.raw`\s\x1c-\x1f\x85`;

const ONE_SPACE = new RegExp(`[${SPACE}]`);

export function isSpaceAt(text: string, at: number): boolean {
  const code = text.charCodeAt(at);
  return code === 32 || ((code < 32 || code > 126) && ONE_SPACE.test(text[at]));
}

/** Where the white space that starts at `from` ends. */
export function spaceEnd(text: string, from: number): number {
  let end = from;
  while (end < text.length && isSpaceAt(text, end)) end++;
  return end;
}

export function trimmed(text: string): string {
  const start = spaceEnd(text, 0);
  let end = text.length;
  while (end > start && isSpaceAt(text, end - 1)) end--;
  return text.slice(start, end);
}

const FIRST_MARK = 0x300;
/** Accents and vowel signs, skin tones, the tags of regional flags, and joiners with the emoji that they join. */
const ATTACHED = String.raw`[\p{M}\p{Emoji_Modifier}\u{e0020}-\u{e007f}\u200c]|\u200d\p{Extended_Pictographic}?`;
const CHARACTER = new RegExp(String.raw`[${SPACE}]|(?:\p{RI}{2}|.)(?:${ATTACHED}){0,32}`, 'uy');

/** Where the character at `start` ends, as a reader sees it. `Intl.Segmenter` is far too slow for every character. */
export function characterEnd(text: string, start: number): number {
  const isPlain =
    text.charCodeAt(start) < FIRST_MARK && (start + 1 === text.length || text.charCodeAt(start + 1) < FIRST_MARK);
  if (isPlain) return start + 1;
  CHARACTER.lastIndex = start;
  return CHARACTER.test(text) ? CHARACTER.lastIndex : text.length;
}

/** Normalizing takes time quadratic in the length of a run of marks, so absurd runs are done piece by piece. */
const MANY_MARKS = /(\p{M}{64})/u;

/** One spelling for what looks the same: NFC, LF for line ends, no byte order marks and no halves of surrogate pairs. */
export function canonical(text: string): string {
  const lines = text.replace(/\r\n?/g, '\n');
  if (!/[\u0300-\uffff]/.test(lines)) return lines;
  return lines
    .replace(/\p{Cs}/gu, '\ufffd')
    .replaceAll('\ufeff', '')
    .split(MANY_MARKS)
    .map((piece) => piece.normalize())
    .join('');
}

/** A copy to keep. In V8 a substring points into its text, and would keep all of it alive. */
export function detached(substring: string): string {
  return ` ${substring}`.slice(1);
}
