import { characterEnd } from '../characters.js';
import { FIXED_FORMS, LONGEST_FORM } from './english-forms.js';

const QUOTES = String.raw`'"\x60´‘’‚“”„«»`;
const PUNCTUATION = String.raw`${QUOTES},:;!?¿¡…()\[\]{}<>_#*&·`;
const UNITS = '[kcm]?m|[km]?g|[kmgt]b|mph|kmh|ft|in|yd|lb|oz|ha|t';

const OPENER = new RegExp(String.raw`^(?:[${PUNCTUATION}§%=—–\p{Sc}]|\+(?!\d)|\.{2,})(?!\p{M})`, 'u');
const CLOSER = new RegExp(
  [
    String.raw`[${PUNCTUATION}—–]`,
    String.raw`['’][sS]`,
    String.raw`\.{2,}`,
    String.raw`(?<=\d)(?:[+%\p{Sc}]|${UNITS})`,
    String.raw`(?<=[\p{Ll}\p{Lo}\p{M}\d%²+|\-${PUNCTUATION}]|\p{Lu}{2})\.`,
  ]
    .map((ending) => `${ending}$`)
    .join('|'),
  'u',
);
/** OPENER and CLOSER are shown only this much of a chunk, so each step takes constant time. */
const REACH = 8;

const DIVIDER = new RegExp(
  `(${[
    String.raw`\.{2,32}|…`,
    String.raw`(?<=\d)[-+*^](?=[\d-])`,
    String.raw`(?<=[\p{Ll}${QUOTES},])\.(?=[\p{Lu}${QUOTES},])`,
    String.raw`(?<=[\p{L}\p{M}]),(?=\p{L})`,
    String.raw`(?<=[\p{L}\p{M}\d])(?:-{1,3}|——|[–—~:<>=/])(?=\p{L})`,
  ].join('|')})`,
  'u',
);

/** A web or mail address. So is "well-made.the", by its looks, and fastai's vocabulary was made that way. */
const ADDRESS =
  /^(?:\S+@)?(?:[a-z\d\xa1-\uffff](?:[\w\xa1-\uffff-]{0,62}[a-z\d\xa1-\uffff])?\.)+[a-z\xdf-\xff]{2,63}(?::\d{2,5})?(?:[/?#]\S*)?$/;
const LONGEST_ADDRESS = 256;

/** Emoji, other symbols and the punctuation of scripts without spaces are tokens wherever they stand. */
const LONER =
  /[\p{So}\p{Extended_Pictographic}\p{Emoji_Modifier}、。「」『』（）《》【】，：；！？।॥،؛؟]|[\d#*]\ufe0f?\u20e3/gu;

/** Cuts a stretch of text without spaces into words and punctuation. */
export function splitEnglishChunk(chunk: string): string[] {
  if (/^[a-z]+$/.test(chunk)) return [...(fixedForm(chunk) ?? [chunk])];
  const tokens: string[] = [];
  let start = 0;
  LONER.lastIndex = 0;
  for (let loner = LONER.exec(chunk); loner; loner = LONER.exec(chunk)) {
    peel(chunk.slice(start, loner.index), tokens);
    start = LONER.lastIndex = characterEnd(chunk, loner.index);
    tokens.push(chunk.slice(loner.index, start));
  }
  peel(chunk.slice(start), tokens);
  return rejoined(tokens);
}

/** Puts together again what came apart on the way and is a fixed form, such as the smile of "fun:)". */
function rejoined(pieces: readonly string[]): string[] {
  const tokens: string[] = [];
  for (const piece of pieces) {
    const last = tokens.length - 1;
    if (last >= 0 && fixedForm(tokens[last] + piece)?.length === 1) tokens[last] += piece;
    else tokens.push(piece);
  }
  return tokens;
}

const fixedForm = (text: string): readonly string[] | undefined =>
  text.length <= LONGEST_FORM ? FIXED_FORMS.get(text) : undefined;

/** Takes punctuation off both ends, from the outside in, until a word or a fixed form is left. */
function peel(chunk: string, tokens: string[]): void {
  const closers: string[] = [];
  let rest = chunk;
  while (rest !== '' && !fixedForm(rest)) {
    const opener = OPENER.exec(rest.slice(0, REACH))?.[0] ?? '';
    const opened = rest.slice(opener.length);
    const closer = fixedForm(opened) ? '' : (CLOSER.exec(opened.slice(-REACH))?.[0] ?? '');
    if (opener === '' && closer === '') break;
    const closed = rest.slice(0, rest.length - closer.length);
    const keepsOpener = opener === '' || fixedForm(closed) !== undefined;
    if (!keepsOpener) tokens.push(opener);
    if (closer !== '') closers.push(closer);
    rest = keepsOpener ? closed : closed.slice(opener.length);
  }
  for (const word of fixedForm(rest) ?? divide(rest)) tokens.push(word);
  for (const closer of closers.reverse()) tokens.push(closer);
}

function divide(word: string): string[] {
  if (word.length <= LONGEST_ADDRESS && ADDRESS.test(word)) return [word];
  return word.split(DIVIDER).filter((piece) => piece !== '');
}
