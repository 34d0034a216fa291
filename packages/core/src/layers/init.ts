import type { Random } from '../support/random.js';
import { sizeOf } from '../tensor/host-array.js';

/** Makes the first values of a parameter. */
export type Initializer = (shape: readonly number[], random: Random) => Float32Array;

function drawnFrom(draw: (random: Random) => number): Initializer {
  return (shape, random) => {
    const values = new Float32Array(sizeOf(shape));
    for (let index = 0; index < values.length; index++) values[index] = draw(random);
    return values;
  };
}

const constant =
  (value: number): Initializer =>
  (shape) =>
    new Float32Array(sizeOf(shape)).fill(value);
const uniform = (low: number, high: number): Initializer => drawnFrom((random) => random.uniform(low, high));
const normal = (mean: number, std: number): Initializer => drawnFrom((random) => random.normal(mean, std));

/** The usual initializers. `fan` is the number of inputs of one unit, or of its outputs to keep gradients level instead. */
export const init = {
  constant,
  uniform,
  normal,
  /** A normal distribution about 0, with what lies past two deviations wrapped around. */
  truncatedNormal: (std: number): Initializer => drawnFrom((random) => (random.normal() % 2) * std),
  /** PyTorch's default for linear and convolution layers. */
  fanUniform: (fan: number): Initializer => uniform(-1 / Math.sqrt(fan), 1 / Math.sqrt(fan)),
  /** Keeps the variance level through a ReLU. */
  kaimingNormal: (fan: number): Initializer => normal(0, Math.sqrt(2 / fan)),
};
