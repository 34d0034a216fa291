import {
  check,
  type DataLoader,
  type DataLoaders,
  Learner,
  LEARNER_OPTIONS,
  type LearnerOptions,
  OnecycleError,
  pick,
  quote,
  tidy,
  toHostArray,
} from '@onecycle/core';
import { NearestMean } from './models/nearest-mean.js';

/** The options of `pixelSimilarityLearner`. */
export interface PixelSimilarityOptions extends LearnerOptions {
  /** The mean absolute difference of the pixels, which is the default, or the root of their mean square. */
  readonly distance?: 'mae' | 'rmse' | undefined;
}

/**
 * A baseline that needs no training: an image is taken for the class whose mean training image is nearest. Its `probs`
 * are the softmax of minus the distances, so they rank the classes and are no measure of confidence.
 */
export async function pixelSimilarityLearner<Input, Prediction>(
  dls: DataLoaders<Input, Prediction>,
  options: PixelSimilarityOptions = {},
): Promise<Learner<Input, Prediction>> {
  check.options('pixelSimilarityLearner', options, ['distance', ...LEARNER_OPTIONS]);
  const { kind, vocab = [] } = dls.preprocessing.target;
  if (kind !== 'category')
    throw new OnecycleError('BAD_OPTION', 'pixelSimilarityLearner needs one class for each image. Use visionLearner.');
  const dl = dls.train.forEvaluation();
  const first = await dl.oneBatch();
  const shape = [vocab.length, ...tidy(() => dl.toTensors(first).x.shape.slice(1))];
  const model = new NearestMean({ shape, distance: options.distance ?? 'mae' });
  model.means.write({ data: await meanImages(dl, vocab, shape.slice(1)), shape });
  return new Learner(dls, model, pick(options, LEARNER_OPTIONS));
}

async function meanImages(dl: DataLoader, vocab: readonly string[], shape: readonly number[]): Promise<Float32Array> {
  const size = shape.reduce((product, side) => product * side);
  const [sums, counts] = [new Float64Array(vocab.length * size), vocab.map(() => 0)];
  for await (const batch of dl) {
    const { data } = tidy(() => toHostArray(dl.toTensors(batch).x));
    if (data.length !== batch.indices.length * size)
      throw new OnecycleError(
        'BAD_SHAPE',
        'The images differ in size. Add a resize, as in { itemTfms: [resize(64)] }.',
      );
    batch.y?.data.forEach((label, row) => {
      counts[label]++;
      for (let at = 0; at < size; at++) sums[label * size + at] += data[row * size + at];
    });
  }
  if (counts.includes(0)) {
    const found = `The class ${quote(vocab[counts.indexOf(0)])} has no training image, and so no mean.`;
    throw new OnecycleError('BAD_DATA', `${found} Leave it out of vocab.`);
  }
  return Float32Array.from(sums, (sum, at) => sum / counts[Math.floor(at / size)]);
}
