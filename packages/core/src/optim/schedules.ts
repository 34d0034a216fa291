import { OnecycleError } from '../support/errors.js';

/** A value for each position from 0, the start of training, to 1, its end. */
export type Schedule = (position: number) => number;

/** A straight line. */
export function schedLin(start: number, end: number): Schedule {
  return (position) => start + position * (end - start);
}

/** Half a cosine wave: slow at both ends. */
export function schedCos(start: number, end: number): Schedule {
  return (position) => start + ((1 - Math.cos(Math.PI * position)) / 2) * (end - start);
}

/** Equal multiples in equal times. */
export function schedExp(start: number, end: number): Schedule {
  return (position) => start * (end / start) ** position;
}

/** A constant. */
export function schedNo(value: number): Schedule {
  return () => value;
}

/** Follows `position ** power`. */
export function schedPoly(start: number, end: number, power: number): Schedule {
  return (position) => start + position ** power * (end - start);
}

/** A position this close to the start of a phase belongs to it: a restart must not slip by a batch. */
const ROUNDING = 1e-12;

/** Runs schedules one after another, each for its share of the training. */
export function combineScheds(shares: readonly number[], schedules: readonly Schedule[]): Schedule {
  const total = shares.reduce((sum, share) => sum + share, 0);
  if (shares.length !== schedules.length || shares.some((share) => share < 0) || !(Math.abs(total - 1) < 1e-6)) {
    throw new OnecycleError(
      'BAD_OPTION',
      `combineScheds needs one share for each schedule, adding up to 1, but got ${shares.join(', ')}.`,
    );
  }
  const phases = schedules
    .map((schedule, index) => ({ schedule, share: shares[index] }))
    .filter(({ share }) => share > 0);
  return (position) => {
    let phase = 0;
    while (phase < phases.length - 1 && position >= phases[phase].share - ROUNDING) position -= phases[phase++].share;
    return phases[phase].schedule(Math.max(0, position) / phases[phase].share);
  };
}

/** A cosine from `start` to `middle` for the share `pct`, and another from there to `end`. */
export function combinedCos(pct: number, start: number, middle: number, end: number): Schedule {
  return combineScheds([pct, 1 - pct], [schedCos(start, middle), schedCos(middle, end)]);
}
