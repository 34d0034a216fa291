import stringWidth from 'string-width';
import { FONT_SIZE } from '../theme.js';

/** The width of a line of text, in pixels or in a terminal's columns. */
export type Measure = (text: string) => number;

/** Arimo's advances from the space to the tilde, in hundredths of an em, rounded up. */
// prettier-ignore
const ASCII = [
  28, 28, 36, 56, 56, 89, 67, 20, 34, 34, 39, 59, 28, 34, 28, 28, 56, 56, 56, 56, 56, 56, 56, 56, 56, 56, 28, 28, 59, 59,
  59, 56, 102, 67, 67, 73, 73, 67, 62, 78, 73, 28, 50, 67, 56, 84, 73, 78, 67, 78, 73, 67, 62, 73, 67, 95, 67, 67, 62, 28,
  28, 28, 47, 56, 34, 56, 56, 50, 56, 56, 28, 56, 56, 23, 23, 50, 23, 84, 56, 56, 56, 56, 34, 50, 28, 56, 50, 73, 50, 50,
  50, 34, 26, 34, 59,
];

/** Other characters, by kind, erring on the wide side: their font depends on the machine. */
const KINDS: readonly [RegExp, number][] = [
  [/[\p{Mn}\p{Cf}]/u, 0],
  [/[‘’‚·]/u, 28],
  [/[“”„]/u, 34],
  [/\p{Emoji_Presentation}/u, 128],
  [/[ЖШЩЮЫФЉЊÆŒ]/u, 102],
  [/[жшщюыфмљњæœωψ]/u, 86],
  [/\p{Lu}/u, 78],
  [/[\p{Ll}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}×–]/u, 60],
];

function advance(character: string): number {
  const code = character.charCodeAt(0);
  return code >= 32 && code < 127 ? ASCII[code - 32] : (KINDS.find(([kind]) => kind.test(character))?.[1] ?? 100);
}

export function pixelsAt(fontSize: number): Measure {
  return (text) => {
    let total = 0;
    // An accented letter is as wide as its base. Hangul is left whole.
    for (const character of text.replace(/[\u00c0-\u04ff\u1e00-\u1fff]/g, (letter) => letter.normalize('NFD'))) {
      total += advance(character);
    }
    return (total * fontSize) / 100;
  };
}

export const pixels = pixelsAt(FONT_SIZE);
/** Bold type of the same size is at most about this much wider. */
export const BOLD = 1.12;

export const columns: Measure = (text) => stringWidth(text);
