import type { Random } from '@onecycle/core';

/** The logarithm of a Gamma(shape) variate, by Marsaglia and Tsang's method. For a small shape the variate underflows. */
function logGamma(shape: number, random: Random): number {
  const positive = (): number => 1 - random.uniform();
  if (shape < 1) return logGamma(shape + 1, random) + Math.log(positive()) / shape;
  const base = shape - 1 / 3;
  for (;;) {
    const normal = random.normal();
    const cube = (1 + normal / Math.sqrt(9 * base)) ** 3;
    if (cube > 0 && Math.log(positive()) < normal ** 2 / 2 + base * (1 - cube + Math.log(cube)))
      return Math.log(base * cube);
  }
}

/** A draw from Beta(alpha, alpha): mostly near 0 or 1 for a small alpha, and even at 1. */
export function drawBeta(alpha: number, random: Random): number {
  return 1 / (1 + Math.exp(logGamma(alpha, random) - logGamma(alpha, random)));
}
