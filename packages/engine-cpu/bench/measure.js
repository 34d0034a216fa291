import * as tf from '@tensorflow/tfjs-core';

/** Values between -1 and 1. One row is drawn and repeated, as drawing them all would take longer than the benchmark. */
export function noise(shape) {
  const size = tf.util.sizeFromShape(shape);
  const row = tf.randomUniform([1009], -1, 1, 'float32', size);
  return tf.tidy(() => tf.reshape(tf.slice(tf.tile(row, [Math.ceil(size / row.size)]), 0, size), shape));
}

export function bestMilliseconds(runs, compute) {
  let best = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    tf.dispose(compute());
    best = Math.min(best, performance.now() - start);
  }
  return best;
}

export function printRow(label, ...cells) {
  console.log(label.padEnd(22) + cells.map((cell) => cell.padStart(9)).join(''));
}
