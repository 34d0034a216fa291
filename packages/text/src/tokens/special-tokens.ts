/** The tokens that stand for something other than a word. Their ids are 0 to 8, in this order. */
export const specialTokens = Object.freeze({
  unk: 'xxunk',
  pad: 'xxpad',
  bos: 'xxbos',
  eos: 'xxeos',
  fld: 'xxfld',
  rep: 'xxrep',
  wrep: 'xxwrep',
  up: 'xxup',
  maj: 'xxmaj',
} as const);

/** Fills a vocabulary up to a multiple of 8. */
export const FILLER = 'xxfake';

/** Stands for a space inside a token, such as a line break with an indent. */
export const VISIBLE_SPACE = '▁';
