import * as tf from '@tensorflow/tfjs-core';
import { correction } from './correction.js';

/** tfjs gives -1 at zero, which would push an exact answer away under an L1 loss. PyTorch gives 0. */
export const absGradient = correction(tf.Abs, { inputsToSave: ['x'] }, (dy, [x]) => ({
  x: () => tf.mul(dy, tf.sign(x)),
}));
