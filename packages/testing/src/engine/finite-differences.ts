import { withTape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { expect } from 'vitest';
import { itTidily } from './leak-free.js';
import { noise, random } from './noise.js';

const STEP = 2 ** -8;
/** Relative to the steepest slope. At this step, rounding costs about 1e-4 and curvature less. */
const TOLERANCE = 1e-3;

type Op = (...inputs: tf.Tensor[]) => tf.Tensor;
/** Its inputs pass for every rank, since tfjs's types ask for ranks that a list of sizes does not tell. */
type AnyRankOp = (...inputs: never[]) => tf.Tensor;

/**
 * Shuffled values in (-1, 1) that lie more than a step from zero and from each other, also across inputs, so that no
 * step crosses the kink of a ReLU or of a maximum.
 */
function spacedInputs(shapes: number[][]): tf.Tensor[] {
  const sizes = shapes.map((shape) => tf.util.sizeFromShape(shape));
  const count = 2 * Math.ceil(sizes.reduce((sum, size) => sum + size) / 2);
  expect(1 / count, 'room between the values').toBeGreaterThan(STEP);
  const order = Array.from({ length: count }, (_, index) => index).sort((a, b) => noise(a, 1) - noise(b, 1));
  const values = order.map((rank) => (2 * rank + 1) / count - 1);
  return shapes.map((shape, at) => tf.tensor(values.splice(0, sizes[at]), shape));
}

/** The slope of `sum(op(inputs) * dy)` along each element of one input, with the sum taken in float64. */
function slopes(op: Op, inputs: tf.Tensor[], which: number, dy: ArrayLike<number>): number[] {
  const values = Array.from(inputs[which].dataSync());
  const lossWith = (index: number, step: number): number =>
    tf.tidy(() => {
      const moved = tf.tensor(values.with(index, values[index] + step), inputs[which].shape);
      return Array.from(op(...inputs.with(which, moved)).dataSync()).reduce((sum, y, at) => sum + y * dy[at], 0);
    });
  return values.map((_, index) => (lossWith(index, STEP) - lossWith(index, -STEP)) / (2 * STEP));
}

/** Checks the gradient of `op` for every element of every input against central differences. */
export function itHasTheRightGradient(name: string, shapes: number[][], anyRankOp: AnyRankOp): void {
  const op = anyRankOp as Op;
  itTidily(name, () => {
    const inputs = spacedInputs(shapes);
    const dy = random(op(...inputs).shape, 2);
    const gradients = withTape((tape) => tape.gradients(tf.sum(tf.mul(op(...inputs), dy)), inputs));
    gradients.forEach((gradient, which) => {
      expect(gradient?.shape).toEqual(shapes[which]);
      const expected = slopes(op, inputs, which, Array.from(dy.dataSync()));
      const errors = Array.from(gradient?.dataSync() ?? [], (value, index) => Math.abs(value - expected[index]));
      const relativeError = Math.max(...errors) / Math.max(...expected.map(Math.abs));
      expect(relativeError, `relative error for input ${which}`).toBeLessThan(TOLERANCE);
    });
  });
}
