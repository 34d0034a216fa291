import type { HostArray } from '../tensor/host-array.js';

export interface Moments {
  readonly mean: Float32Array;
  readonly variance: Float32Array;
}

/** Of each column of `[n, width]`, summed in float64. */
export function momentsOf({ data, shape: [count] }: HostArray): Moments {
  const width = data.length / count;
  const [mean, variance] = [new Float64Array(width), new Float64Array(width)];
  for (let at = 0; at < data.length; at += width)
    for (let column = 0; column < width; column++) mean[column] += data[at + column] / count;
  for (let at = 0; at < data.length; at += width)
    for (let column = 0; column < width; column++) variance[column] += (data[at + column] - mean[column]) ** 2 / count;
  return { mean: Float32Array.from(mean), variance: Float32Array.from(variance) };
}
