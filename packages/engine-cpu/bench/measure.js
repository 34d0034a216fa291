import * as tf from '@tensorflow/tfjs-core';
import { loadAddon } from '../dist/loader.js';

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

/** What the engine's threads can do at most: multiply-adds that wait for nothing, each counted as two operations. */
export function peakGflops() {
  const count = loadAddon().multiplyAdds(2e9);
  return (2 * count) / bestMilliseconds(10, () => void loadAddon().multiplyAdds(2e9)) / 1e6;
}

const sizeOf = tf.util.sizeFromShape;

/** By the plain definitions, from the shapes of the inputs and outputs. The convolutions here have one group. */
const multiplyAdds = {
  Conv2d: ([, filter], [y]) => sizeOf(y) * sizeOf(filter.slice(0, 3)),
  Conv2dInputGrad: ([dy, filter]) => sizeOf(dy) * sizeOf(filter.slice(0, 3)),
  Conv2dFilterGrad: ([, dy], [filter]) => sizeOf(dy) * sizeOf(filter.slice(0, 3)),
  Linear: ([x, weight]) => x[0] * sizeOf(weight),
  BatchMatMul: ([a, b], [y]) => Math.sqrt(sizeOf(a) * sizeOf(b) * sizeOf(y)),
  Lstm: ([[rows, steps], weightIh, weightHh]) => rows * steps * (sizeOf(weightIh) + sizeOf(weightHh)),
  LstmGrad: ([[rows, steps, hidden]]) => rows * (steps - 1) * 4 * hidden ** 2,
};

/** The share of the peak that a run of this length reaches, and the kernels in which it spends the most time. */
export async function printProfile(run, milliseconds) {
  const times = new Map();
  let operations = 0;
  for (const kernel of (await tf.profile(run)).kernels) {
    const name = kernel.name.replace('Onecycle', '');
    times.set(name, (times.get(name) ?? 0) + kernel.kernelTimeMs);
    operations += 2 * (multiplyAdds[name]?.(kernel.inputShapes, kernel.outputShapes) ?? 0);
  }
  const [peak, reached] = [peakGflops(), operations / milliseconds / 1e6];
  printRow('FMA peak, GFLOPS', peak.toFixed(0));
  printRow('reached', reached.toFixed(0), `${((100 * reached) / peak).toFixed(0)}%`);
  for (const [name, time] of [...times].sort((a, b) => b[1] - a[1]).slice(0, 10))
    printRow(`  ${name}`, `${time.toFixed(1)} ms`);
}
