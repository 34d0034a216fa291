import { check } from './check.js';

const TWO_TO_32 = 2 ** 32;

function mix(value: number): number {
  let hash = Math.imul(value ^ (value >>> 16), 0x7feb352d);
  hash = Math.imul(hash ^ (hash >>> 15), 0x846ca68b);
  return (hash ^ (hash >>> 16)) >>> 0;
}

/** A seeded generator that gives the same numbers on every machine. Its whole state is a key and a count of draws. */
export class Random {
  readonly #key: number;
  /** How many numbers have been drawn. Setting it moves to that point of the sequence. */
  position = 0;

  /** Different `stream`s of one seed are independent. */
  constructor(seed: number, stream = 0) {
    this.#key = mix(mix(mix(seed) ^ Math.floor(seed / TWO_TO_32)) + Math.imul(stream + 1, 0x9e3779b9));
  }

  /** 32 random bits, to seed another generator. */
  seed(): number {
    return mix(mix(this.position++ + this.#key) ^ this.#key);
  }

  /** From `low` up to, but without, `high`. */
  uniform(low = 0, high = 1): number {
    return low + (this.seed() / TWO_TO_32) * (high - low);
  }

  /** A whole number from 0 to `count - 1`. */
  integer(count: number): number {
    return Math.floor(this.uniform(0, count));
  }

  /** True with probability `p`. */
  chance(p: number): boolean {
    return this.uniform() < p;
  }

  /** From a normal distribution. */
  normal(mean = 0, std = 1): number {
    const radius = Math.sqrt(-2 * Math.log(1 - this.uniform()));
    return mean + std * radius * Math.cos(2 * Math.PI * this.uniform());
  }

  /** A copy, in a random order. */
  shuffled<T>(values: readonly T[]): T[] {
    const result = [...values];
    for (let last = result.length - 1; last > 0; last--) {
      const other = this.integer(last + 1);
      [result[last], result[other]] = [result[other], result[last]];
    }
    return result;
  }
}

const PURPOSES = ['split', 'shuffle', 'augment', 'init', 'dropout', 'sample'] as const;
/** What a stream of `setSeed` serves. */
export type RandomPurpose = (typeof PURPOSES)[number];

const streamsOf = (seed: number): Random[] => PURPOSES.map((_, stream) => new Random(seed, stream));
let seed = Math.floor(Math.random() * TWO_TO_32);
let isSeeded = false;
let streams = streamsOf(seed);

/** Makes what follows repeatable. Each purpose has its own stream, so a wider model does not change the shuffling. */
export function setSeed(chosen: number): void {
  seed = check.integer('The seed', chosen, { min: 0 });
  streams = streamsOf(seed);
  isSeeded = true;
}

/** Whether the seed was chosen, and not drawn as the process began. */
export const wasSeeded = (): boolean => isSeeded;

/** The process's generator for one purpose. Ask again after `setSeed`, which replaces it. */
export function randomStream(purpose: RandomPurpose): Random {
  return streams[PURPOSES.indexOf(check.oneOf('The purpose of a random stream', purpose, PURPOSES))];
}

/** Where every stream is, as plain data. */
export interface RandomState {
  readonly seed: number;
  readonly positions: Readonly<Partial<Record<RandomPurpose, number>>>;
}

/** Where the streams are now. With `setRandomState`, work that draws on them can leave a seeded run as it was. */
export function getRandomState(): RandomState {
  return { seed, positions: Object.fromEntries(PURPOSES.map((name, index) => [name, streams[index].position])) };
}

/** Moves every stream to where `getRandomState` found it, in this process or another. */
export function setRandomState(target: RandomState): void {
  if (target.seed !== seed) streams = streamsOf((seed = target.seed));
  PURPOSES.forEach((name, index) => (streams[index].position = target.positions[name] ?? 0));
}

/** Returns a function that puts every stream back to where it is now. */
export function rememberRandomStreams(): () => void {
  const remembered = getRandomState();
  return () => setRandomState(remembered);
}
