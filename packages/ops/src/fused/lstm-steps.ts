/** The plain definitions of the LSTM's kernels. Each step has a scope of its own, or a small heap would run out. */
import * as tf from '@tensorflow/tfjs-core';
import { shapeOf } from '../shape.js';
import { fusedKernel } from './kernel.js';
import { linear } from './linear.js';

/** One step `[n, width]` of a sequence `[n, steps, width]`. */
export function stepOf(sequence: tf.Tensor, step: number): tf.Tensor {
  const [n, steps, width] = shapeOf(sequence);
  return tf.slice(tf.reshape(sequence, [n, steps * width]), [0, step * width], [n, width]);
}

/** Joins steps into a sequence, and frees them. */
function sequenceOf(steps: tf.Tensor[]): tf.Tensor {
  const [n, width] = shapeOf(steps[0]);
  const sequence = tf.reshape(tf.concat(steps, 1), [n, steps.length, width]);
  tf.dispose(steps);
  return sequence;
}

export const lstmKernel = fusedKernel('Lstm', ({ x, weightIh, weightHh, bias, h, c }, { trace }) => {
  const fromInput = linear(x, weightIh, bias);
  const [ys, allGates, cells]: tf.Tensor[][] = [[], [], []];
  for (let step = 0; step < shapeOf(x)[1]; step++) {
    const next = tf.tidy(() => {
      const sums = tf.split(tf.add(stepOf(fromInput, step), linear(h, weightHh)), 4, 1);
      const [i, f, g, o] = sums.map((sum, gate) => (gate === 2 ? tf.tanh(sum) : tf.sigmoid(sum)));
      const cell = tf.add(tf.mul(f, c), tf.mul(i, g));
      return { h: tf.mul(o, tf.tanh(cell)), c: cell, gates: trace ? [tf.concat([i, f, g, o], 1)] : [] };
    });
    ({ h, c } = next);
    ys.push(h);
    cells.push(c);
    allGates.push(...next.gates);
  }
  fromInput.dispose();
  const last = [tf.clone(h), tf.clone(c)] as const;
  return trace ? [sequenceOf(ys), ...last, sequenceOf(allGates), sequenceOf(cells)] : [sequenceOf(ys), ...last];
});

export const lstmGrad = fusedKernel('LstmGrad', ({ dy, gates, cells, c, weightHh }) => {
  const dSums: tf.Tensor[] = [];
  let dc = tf.zerosLike(c);
  for (let step = shapeOf(dy)[1] - 1; step >= 0; step--) {
    const earlier = tf.tidy(() => {
      const [i, f, g, o] = tf.split(stepOf(gates, step), 4, 1);
      const squashed = tf.tanh(stepOf(cells, step));
      const dh = tf.add(stepOf(dy, step), dSums.length > 0 ? tf.matMul(dSums[0], weightHh) : 0);
      const dCell = tf.add(dc, throughTanh(tf.mul(dh, o), squashed));
      const parts = [
        throughSigmoid(tf.mul(dCell, g), i),
        throughSigmoid(tf.mul(dCell, step > 0 ? stepOf(cells, step - 1) : c), f),
        throughTanh(tf.mul(dCell, i), g),
        throughSigmoid(tf.mul(dh, squashed), o),
      ];
      return { dSum: tf.concat(parts, 1), dc: tf.mul(dCell, f) };
    });
    dSums.unshift(earlier.dSum);
    dc.dispose();
    dc = earlier.dc;
  }
  return [sequenceOf(dSums), dc];
});

function throughSigmoid(dy: tf.Tensor, y: tf.Tensor): tf.Tensor {
  return tf.mul(dy, tf.mul(y, tf.sub(1, y)));
}

function throughTanh(dy: tf.Tensor, y: tf.Tensor): tf.Tensor {
  return tf.mul(dy, tf.sub(1, tf.square(y)));
}
