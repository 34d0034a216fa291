import * as tf from '@tensorflow/tfjs-core';
import { shapeOf } from '../shape.js';

/** A tensor with the equation's number for each of its axes. The result's axes are 0, 1, 2 and so on. */
interface Term {
  readonly tensor: tf.Tensor;
  readonly labels: number[];
}

/** As one matrix product. tfjs-backend-cpu's kernel is wrong when it sums an axis that only one operand has. */
export function einsum(operands: tf.Tensor[], { equation }: tf.EinsumAttrs): tf.Tensor {
  const { allDims, summedDims, idDims } = tf.backend_util.decodeEinsumEquation(equation, operands.length);
  tf.backend_util.checkEinsumDimSizes(allDims.length, idDims, operands);
  const kept = [...allDims.keys()].filter((label) => !summedDims.includes(label));
  const terms = operands.map((tensor, at) => {
    const elsewhere = idDims.filter((_, other) => other !== at).flat();
    return sumAllBut([...kept, ...elsewhere], { tensor, labels: idDims[at] });
  });
  return tf.clone(arranged(terms.length === 1 ? terms[0] : contract(terms[0], terms[1], kept), kept));
}

function sumAllBut(needed: number[], { tensor, labels }: Term): Term {
  const axes = [...labels.keys()].filter((axis) => !needed.includes(labels[axis]));
  return {
    tensor: axes.length > 0 ? tf.sum(tensor, axes) : tensor,
    labels: labels.filter((label) => needed.includes(label)),
  };
}

function contract(a: Term, b: Term, kept: number[]): Term {
  const shared = a.labels.filter((label) => b.labels.includes(label));
  const batch = shared.filter((label) => kept.includes(label));
  const inner = shared.filter((label) => !kept.includes(label));
  const [rows, columns] = [a, b].map(({ labels }) => labels.filter((label) => !shared.includes(label)));
  const product = tf.matMul(grouped(a, [batch, rows, inner]), grouped(b, [batch, inner, columns]));
  return {
    tensor: tf.reshape(product, [...sizes(a, [...batch, ...rows]), ...sizes(b, columns)]),
    labels: [...batch, ...rows, ...columns],
  };
}

function sizes({ tensor, labels }: Term, wanted: number[]): number[] {
  return wanted.map((label) => shapeOf(tensor)[labels.indexOf(label)]);
}

function arranged({ tensor, labels }: Term, order: number[]): tf.Tensor {
  const axes = order.map((label) => labels.indexOf(label));
  return tf.transpose(tensor, axes);
}

/** One axis for each group of labels. */
function grouped(term: Term, groups: number[][]): tf.Tensor {
  const shape = groups.map((group) => tf.util.sizeFromShape(sizes(term, group)));
  return tf.reshape(arranged(term, groups.flat()), shape);
}
