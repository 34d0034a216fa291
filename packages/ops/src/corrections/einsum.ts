import * as tf from '@tensorflow/tfjs-core';
import { correction } from './correction.js';

/** An operand's gradient is the same sum, with that operand and the result in each other's place. */
export const einsumGradient = correction<tf.EinsumAttrs>(tf.Einsum, { saveAllInputs: true }, (dy, operands, attrs) => {
  const [left, result] = attrs.equation.replace(/\s/g, '').split('->');
  const terms = left.split(',');

  const gradient = (operand: number): tf.Tensor => {
    const { shape } = operands[operand];
    const others = terms.with(operand, result).join(',');
    // Along an axis that no other term names, the operand was simply summed, so its gradient is the same all along.
    const labels = terms[operand].split('');
    const equation = `${others}->${labels.filter((label) => others.includes(label)).join('')}`;
    // tfjs's kernel mishandles an equation that has nothing to do.
    const shared = equation === `${result}->${result}` ? dy : tf.einsum(equation, ...operands.with(operand, dy));
    const sharedShape = shape.map((size, axis) => (others.includes(labels[axis]) ? size : 1));
    return tf.broadcastTo(tf.reshape(shared, sharedShape), shape);
  };
  return Object.fromEntries(operands.map((_, operand) => [operand, () => gradient(operand)]));
});
