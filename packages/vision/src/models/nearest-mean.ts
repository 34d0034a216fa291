import {
  check,
  init,
  Module,
  OnecycleError,
  Parameter,
  type Recipe,
  recipeOf,
  type Tensor,
  tf,
  tidy,
} from '@onecycle/core';
import { visionPart } from '../identity.js';

const DISTANCES = ['mae', 'rmse'] as const;

export interface NearestMeanConfig {
  /** Classes, height, width and channels. */
  readonly shape: readonly number[];
  readonly distance: 'mae' | 'rmse';
}

/** Keeps the gradient of the root finite where an image is its class's mean. */
const EPSILON = 1e-12;

/** Scores each class by how near an image is to its mean image: `[n, h, w, c]` to minus the distances, `[n, classes]`. */
export class NearestMean extends Module {
  readonly means: Parameter;
  readonly #config: NearestMeanConfig;

  constructor({ shape, distance }: NearestMeanConfig) {
    super();
    check.list('The shape of the mean images', shape).forEach((size) => check.integer('Each of their sizes', size));
    this.#config = { shape, distance: check.oneOf('distance', distance, DISTANCES) };
    this.means = new Parameter(shape, init.constant(0));
  }

  protected forward(x: Tensor): Tensor {
    const [size, expected] = [x.shape, this.#config.shape].map((shape) => shape.slice(1).join('×'));
    if (size !== expected) {
      const fix = 'Bring all images to one size, as with { itemTfms: [resize(64)] }.';
      throw new OnecycleError('BAD_SHAPE', `The image is ${size}, but the mean images are ${expected}. ${fix}`);
    }
    // A class at a time, so that only one batch of differences is held.
    const distances = tf.unstack(this.means.value).map((mean) => tidy(() => this.#sizeOf(tf.sub(x, mean))));
    return tf.neg(tf.stack(distances, 1));
  }

  #sizeOf(difference: Tensor): Tensor {
    const rows = tf.reshape(difference, [difference.shape[0], -1]);
    if (this.#config.distance === 'mae') return tf.mean(tf.abs(rows), 1);
    return tf.sqrt(tf.add(tf.mean(tf.square(rows), 1), EPSILON));
  }

  override get recipe(): Recipe | undefined {
    return recipeOf(nearestMeanPart, this.#config);
  }
}

export const nearestMeanPart = visionPart(
  'NearestMean',
  (config: NearestMeanConfig): Module => new NearestMean(config),
);
