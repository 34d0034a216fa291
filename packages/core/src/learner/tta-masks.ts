// An augmented view has a mask's pixels in other places. So the number of each pixel goes through the batch transforms
// where a mask would, and says where each answer belongs.
import * as tf from '@tensorflow/tfjs-core';
import type { DataLoader } from '../data/data-loader.js';
import { evaluationContext } from '../data/pipeline.js';
import { encodeBatch } from '../data/transform.js';
import { inIsolation } from '../layers/module.js';
import { applyReadout } from '../losses/loss.js';
import { OnecycleError } from '../support/errors.js';
import { Random, randomStream } from '../support/random.js';
import { type HostArray, rowOf, toHostArray, toTensor } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';
import type { Predictor } from './predictor.js';
import type { Preds } from './preds.js';

/** The answers for one augmented view of each image, laid over the plain ones. A pixel that is out of view keeps those. */
export async function alignedView(
  predictor: Predictor,
  plain: DataLoader,
  { preds, indices }: Preds,
  signal: AbortSignal | undefined,
): Promise<HostArray> {
  const aligned = { data: preds.data.slice(), shape: preds.shape };
  const places = new Map(Array.from(indices, (index, place) => [index, place]));
  for await (const batch of plain) {
    signal?.throwIfAborted();
    const [answers, origins] = tidy(() => augmented(predictor, plain, toTensor(batch.x), preds.shape));
    batch.indices.forEach((index, row) => {
      putBack(rowOf(answers, row), rowOf(origins, row), aligned, places.get(index) ?? 0);
    });
  }
  return aligned;
}

/** The activations for a view of these images, and for each of its pixels the plain view's that it shows. */
function augmented(
  { model, readout, preprocessing }: Predictor,
  { batchTfms }: DataLoader,
  images: tf.Tensor,
  [, height, width]: readonly number[],
): [answers: HostArray, origins: HostArray] {
  const sizing = batchTfms.filter(({ only }) => only === 'valid');
  const { x } = encodeBatch(sizing, { x: images }, evaluationContext());
  if (x.rank !== 4 || x.shape[1] !== height || x.shape[2] !== width) {
    const found = `tta cannot line up the answers for a ${preprocessing.target.name}, as there is not one for each pixel.`;
    throw new OnecycleError('BAD_OPTION', `${found} Use getPreds.`);
  }
  const numbers = Int32Array.from({ length: x.shape[0] * height * width }, (_, at) => at % (height * width));
  const y = toTensor({ data: numbers, shape: x.shape.slice(0, 3) });
  const view = encodeBatch(batchTfms, { x, y }, { training: true, random: new Random(randomStream('augment').seed()) });
  const raw = inIsolation(model, () => model.call(view.x));
  return [toHostArray(applyReadout(raw, readout).activations), toHostArray(view.y ?? y)];
}

/** A pixel that the view shows more than once, as zooming and reflecting do, gets the mean. Padding has no origin. */
function putBack(answers: HostArray, origins: HostArray, { data, shape }: HostArray, place: number): void {
  const [size, outputs] = [data.length / shape[0], answers.data.length / origins.data.length];
  const counts = new Int32Array(size / outputs);
  origins.data.forEach((origin, pixel) => {
    if (origin < 0) return;
    const [start, count] = [place * size + origin * outputs, ++counts[origin]];
    for (let at = 0; at < outputs; at++)
      data[start + at] += (answers.data[pixel * outputs + at] - data[start + at]) / count;
  });
}
