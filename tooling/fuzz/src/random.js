import { createHash } from 'node:crypto';
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** The choices of one case. They depend on nothing but the seed and its number, so it can be run alone. */
export class Random {
  #generator;

  constructor(seed, index) {
    this.#generator = xoroshiro128plus(createHash('sha256').update(`${seed} ${index}`).digest().readInt32LE());
  }

  /** From 0 to `count - 1`. */
  below(count) {
    return uniformInt(this.#generator, 0, Math.max(0, count - 1));
  }

  /** From 1 to `most`, with each order of magnitude as likely as the next. */
  upTo(most) {
    return Math.floor((most + 1) ** (this.below(1e6) / 1e6));
  }

  oneIn(count) {
    return this.below(count) === 0;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }
}

/** Numbers at which sizes, offsets and indices go wrong. */
export const EDGES = [
  0,
  1,
  -1,
  0.5,
  255,
  4097,
  1e7,
  2 ** 30,
  2 ** 31 - 1,
  2 ** 31,
  2 ** 32 - 1,
  2 ** 53,
  -(2 ** 31),
  1e308,
];
