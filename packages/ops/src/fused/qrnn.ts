import * as tf from '@tensorflow/tfjs-core';
import { differentiable, withoutTape } from '../autodiff/recording.js';
import { checkAxes, checkFloats, checkShapes, formatShape } from '../checks.js';
import { shapeOf } from '../shape.js';
import { fusedKernel } from './kernel.js';
import { stepOf } from './lstm-steps.js';

// A type and not an interface, so that `tf.tidy` may return it.
/** What `qrnn` gives. */
export type QrnnResult = Readonly<{
  /** `[n, steps, hidden]`. */
  y: tf.Tensor;
  /** After the last step. It is a constant to the tape, so back-propagation stops between one call and the next. */
  c: tf.Tensor;
}>;

/**
 * The recurrence of a quasi-recurrent layer, from the state c `[n, hidden]`. Each step of sums `[n, steps, 3 * hidden]`
 * is cut into z, f and o, and sets `c += sigmoid(f) * (tanh(z) - c)` and `y = sigmoid(o) * c`.
 */
export function qrnn(sums: tf.Tensor, c: tf.Tensor): QrnnResult {
  checkFloats('qrnn', { sums, c });
  checkAxes('qrnn', 'sums', sums, ['batch', 'steps', '3 * hidden']);
  checkAxes('qrnn', 'c', c, ['batch', 'hidden']);
  const [[n, hidden], [, steps]] = [shapeOf(c), shapeOf(sums)];
  checkShapes('qrnn', { sums }, [n, steps, 3 * hidden], `three gates for each unit of c ${formatShape(c.shape)}`);
  return tf.tidy(() => {
    const [y, cells] = qrnnKernel({ sums, c }, {});
    differentiable('qrnn', y, {
      inputs: { sums, c },
      save: { sums, c, cells },
      gradient(dy, saved) {
        const [dSums, dc] = qrnnGrad({ ...saved, dy }, {});
        return { sums: () => dSums, c: () => dc };
      },
    });
    return { y, c: withoutTape(() => stepOf(cells, steps - 1)) };
  });
}

function gatesOf(sums: tf.Tensor): Record<'z' | 'f' | 'o', tf.Tensor> {
  const [z, f, o] = tf.split(sums, 3, 2);
  return { z: tf.tanh(z), f: tf.sigmoid(f), o: tf.sigmoid(o) };
}

const qrnnKernel = fusedKernel('Qrnn', ({ sums, c }) => {
  const { z, f, o } = gatesOf(sums);
  const [added, kept] = [tf.mul(f, z), tf.sub(1, f)].map((x) => tf.unstack(x, 1));
  const cells = tf.stack(
    added.map((each, step) => (c = tf.add(each, tf.mul(kept[step], c)))),
    1,
  );
  return [tf.mul(o, cells), cells];
});

const qrnnGrad = fusedKernel('QrnnGrad', ({ sums, c, cells, dy }) => {
  const { z, f, o } = gatesOf(sums);
  const [totals, kept] = [tf.mul(dy, o), tf.sub(1, f)].map((x) => tf.unstack(x, 1));
  let dc = tf.zerosLike(c);
  for (let step = totals.length - 1; step >= 0; step--) {
    totals[step] = tf.add(totals[step], dc);
    dc = tf.mul(totals[step], kept[step]);
  }
  const before = tf.stack([c, ...tf.unstack(cells, 1).slice(0, -1)], 1);
  const dAdded = tf.mul(tf.stack(totals, 1), f);
  const dz = tf.mul(dAdded, tf.sub(1, tf.square(z)));
  const df = tf.mul(tf.mul(dAdded, tf.sub(z, before)), tf.sub(1, f));
  const dO = tf.mul(tf.mul(dy, cells), tf.mul(o, tf.sub(1, o)));
  return [tf.concat([dz, df, dO], 2), dc];
});
