import stringWidth from 'string-width';
import { FONT_SIZE } from '../theme.js';

/** The width of a line of text, in pixels or in a terminal's columns. */
export type Measure = (text: string) => number;

/** Arimo's advances from the space to the tilde, in thousandths of an em. */
const ASCII = [
  278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556, 556,
  556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833,
  722, 778, 667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556,
  556, 278, 556, 556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334,
  260, 334, 584,
];

/** Other characters, by kind, erring on the wide side: their font depends on the machine. */
const KINDS: readonly [RegExp, number][] = [
  [/[\p{Mn}\p{Cf}]/u, 0],
  [/[‘’‚·]/u, 280],
  [/[“”„]/u, 340],
  [/\p{Emoji_Presentation}/u, 1280],
  [/[ЖШЩЮЫФЉЊÆŒ]/u, 1020],
  [/[жшщюыфмљњæœωψ]/u, 860],
  [/[\p{sc=Georgian}\p{sc=Armenian}]/u, 800],
  [/\p{Lu}/u, 780],
  [/[\p{Ll}\p{sc=Hebrew}\p{sc=Arabic}\p{sc=Thai}×–]/u, 600],
];

function advance(character: string): number {
  const code = character.charCodeAt(0);
  return code >= 32 && code < 127 ? ASCII[code - 32] : (KINDS.find(([kind]) => kind.test(character))?.[1] ?? 1000);
}

export function pixelsAt(fontSize: number): Measure {
  return (text) => {
    let total = 0;
    // An accented letter is as wide as its base. Hangul is left whole.
    for (const character of text.replace(/[\u00c0-\u04ff\u1e00-\u1fff]/g, (letter) => letter.normalize('NFD'))) {
      total += advance(character);
    }
    return (total * fontSize) / 1000;
  };
}

export const pixels = pixelsAt(FONT_SIZE);
/** Bold type of the same size is about this much wider, at most. */
export const BOLD = 1.12;

export const columns: Measure = (text) => stringWidth(text);
