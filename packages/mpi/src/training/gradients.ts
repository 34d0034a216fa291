import { type Gradients, type Optimizer, type Parameter, tf, tidy, toTensor } from '@onecycle/core';
import type { World } from '../world.js';

/** 16 MiB of floats: enough that a network's latency does not count, and MPI's own buffers stay small. */
const BUCKET = 2 ** 22;

/** Kept from step to step, as new memory costs more than the sum itself between the ranks of one host. */
let memory = new Float32Array();

/** Runs of parameters that fill a bucket at most; a larger one has its own. */
export function inBuckets<Item extends Pick<Parameter, 'shape'>>(parameters: readonly Item[], most = BUCKET): Item[][] {
  const buckets: Item[][] = [];
  let room = -1;
  for (const parameter of parameters) {
    if (sizeOf(parameter) > room) {
      buckets.push([]);
      room = most;
    }
    buckets[buckets.length - 1].push(parameter);
    room -= sizeOf(parameter);
  }
  return buckets;
}

const sizeOf = ({ shape }: Pick<Parameter, 'shape'>): number => tf.util.sizeFromShape([...shape]);

/** The default engine can do without the new array that `dataSync` makes. */
function readInto(tensor: tf.Tensor, target: Float32Array): void {
  const backend = tf.backend() as { readInto?: typeof readInto };
  if (backend.readInto) backend.readInto(tensor, target);
  else target.set(tensor.dataSync());
}

function averageBucket(world: World, bucket: readonly Parameter[], grads: Gradients): Gradients {
  const length = bucket.reduce((count, parameter) => count + sizeOf(parameter), 0);
  if (memory.length < length) memory = new Float32Array(length);
  let end = 0;
  const views = new Map(bucket.map((parameter) => [parameter, memory.subarray(end, (end += sizeOf(parameter)))]));
  for (const [parameter, view] of views) {
    const grad = grads.get(parameter);
    if (grad) readInto(grad, view);
    else view.fill(0);
  }
  world.sum(memory.subarray(0, length), 'a bucket');
  // The product is also the copy that frees the memory for the next bucket.
  const meanOf = (data: Float32Array, { shape }: Parameter): tf.Tensor =>
    tidy(() => tf.mul(toTensor({ data, shape }), 1 / world.size));
  return new Map([...views].map(([parameter, view]) => [parameter, meanOf(view, parameter)]));
}

/** The mean of the ranks' gradients. A parameter that only some ranks used counts as zero on the others. */
export function averageGradients(world: World, opt: Optimizer, grads: Gradients): Gradients {
  const parameters = opt.groups.flat();
  const own = Uint8Array.from(parameters, (parameter) => Number(grads.has(parameter)));
  const all = world.gather(own, 'the gradients');
  const used = parameters.filter((_, place) => all.some((flags) => flags[place]));
  return new Map(inBuckets(used).flatMap((bucket) => [...averageBucket(world, bucket, grads)]));
}
