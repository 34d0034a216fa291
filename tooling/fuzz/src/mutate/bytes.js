import { EDGES } from '../random.js';

/** Large enough for quadratic time to show. */
const MOST_BYTES = 2 ** 20;

const latin1 = (text) => Buffer.from(text, 'latin1');
const splice = (bytes, at, length, insert) =>
  Buffer.concat([bytes.subarray(0, at), insert, bytes.subarray(at + length)]);

function pieceOf(bytes, random) {
  const at = random.below(bytes.length);
  return bytes.subarray(at, at + random.upTo(200));
}

/** Mostly a few times, as long inputs are slow. */
function repeated(piece, random) {
  if (piece.length === 0) return piece;
  const times = random.oneIn(30) ? random.below(MOST_BYTES / piece.length) : random.upTo(100);
  return Buffer.alloc(times * piece.length, piece);
}

/** Replaces one match of a pattern. */
export function replaceOne(bytes, random, pattern, replace) {
  const match = random.pick([...bytes.toString('latin1', 0, 2 ** 16).matchAll(pattern)]);
  return match ? splice(bytes, match.index, match[0].length, latin1(replace(match[0]))) : bytes;
}

const edits = {
  flip: ({ bytes, at, random }) => splice(bytes, at, 1, Buffer.of(bytes[at] ^ (1 << random.below(8)))),
  overwrite: ({ bytes, at, random }) => splice(bytes, at, 1, Buffer.of(random.below(256))),
  remove: ({ bytes, at, random }) => splice(bytes, at, random.upTo(random.oneIn(4) ? bytes.length : 8), latin1('')),
  borrow: ({ bytes, at, random, others }) => splice(bytes, at, 0, pieceOf(random.pick([bytes, ...others]), random)),
  stutter: ({ bytes, at, random }) => splice(bytes, at, 0, repeated(bytes.subarray(at, at + random.upTo(200)), random)),
  word: ({ bytes, at, random, words }) => splice(bytes, at, random.below(3), latin1(random.pick(words))),
  words: ({ bytes, at, random, words }) => splice(bytes, at, 0, repeated(latin1(random.pick(words)), random)),
  decimal: ({ bytes, random }) => replaceOne(bytes, random, /\d+/g, () => String(random.pick(EDGES))),
  integer({ bytes, at, random }) {
    const width = random.pick([1, 2, 4, 8]);
    const value = BigUint64Array.of(BigInt(Math.trunc(random.pick(EDGES))));
    return splice(bytes, at, width, Buffer.from(value.buffer, 0, width));
  },
};

/** A few edits, which may insert the format's `words`, or pieces of `others`. */
export function mutateBytes(bytes, random, { words = ['\0', '\xff'], others = [] } = {}) {
  for (let left = random.upTo(4); left > 0; left--)
    bytes = random.pick(Object.values(edits))({ bytes, at: random.below(bytes.length), random, words, others });
  return bytes.subarray(0, 2 * MOST_BYTES);
}

/** Edits that move nothing, for a format whose offsets would all be wrong otherwise. */
export function overwriteBytes(bytes, random) {
  const { length } = bytes;
  for (let left = random.upTo(3); left > 0; left--)
    bytes = random.pick([edits.flip, edits.overwrite, edits.integer])({ bytes, at: random.below(length), random });
  return bytes.subarray(0, length);
}
