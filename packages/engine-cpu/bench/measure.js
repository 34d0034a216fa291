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

/** The kernels in which one run spends the most time. */
export async function printKernelTimes(run) {
  const times = new Map();
  for (const { name, kernelTimeMs } of (await tf.profile(run)).kernels)
    times.set(name, (times.get(name) ?? 0) + kernelTimeMs);
  for (const [name, time] of [...times].sort((a, b) => b[1] - a[1]).slice(0, 10))
    printRow(`  ${name.replace('Onecycle', '')}`, `${time.toFixed(1)} ms`);
}
