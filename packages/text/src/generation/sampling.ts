import type { Random } from '@onecycle/core';

/** The place of the largest weight. */
export function likeliest(weights: ArrayLike<number>): number {
  let best = 0;
  for (let place = 1; place < weights.length; place++) if (weights[place] > weights[best]) best = place;
  return best;
}

/** Draws a place in proportion to `weight ^ (1 / temperature)`; at a temperature of 0, the likeliest. */
export function draw(weights: ArrayLike<number>, temperature: number, random: Random): number {
  const best = likeliest(weights);
  if (temperature === 0) return best;
  // Relative to the largest, so that a low temperature cannot round them all to zero.
  const heated = new Float64Array(weights.length);
  let total = 0;
  for (let place = 0; place < heated.length; place++) {
    const share = weights[place] / weights[best];
    total += heated[place] = temperature === 1 ? share : share ** (1 / temperature);
  }
  let left = random.uniform(0, total);
  for (let place = 0; place < heated.length; place++) if ((left -= heated[place]) < 0) return place;
  return best;
}

/** The places of the `count` largest weights that are above zero, largest first. */
export function topPlaces(weights: Float32Array, count: number): number[] {
  const top: number[] = [];
  let floor = 0;
  for (let place = 0; place < weights.length; place++) {
    if (weights[place] <= floor) continue;
    let at = top.length;
    while (at > 0 && weights[top[at - 1]] < weights[place]) at--;
    top.splice(at, 0, place);
    if (top.length > count) top.pop();
    if (top.length === count) floor = weights[top[count - 1]];
  }
  return top;
}
