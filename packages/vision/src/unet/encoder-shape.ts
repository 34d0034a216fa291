import { inIsolation, OnecycleError, type Sequential, tf, tidy } from '@onecycle/core';

/** A layer of the encoder whose output the decoder reads. */
export interface Skip {
  /** Its position in the encoder. */
  readonly layer: number;
  readonly channels: number;
}

/** What a decoder must know of its encoder. */
export interface EncoderShape {
  readonly nIn: number;
  readonly nFeatures: number;
  /** The last feature map of each size but the smallest, from large to small. */
  readonly skips: readonly Skip[];
  /** Whether even the first of them is smaller than the image. */
  readonly startsSmaller: boolean;
}

/** Enough for six halvings. */
const PROBE_SIZE = 64;

/** Finds the skip connections by running the encoder on a blank image. */
export function measureEncoder(encoder: Sequential, nIn: number): EncoderShape {
  const shapes = tidy(() =>
    inIsolation(encoder, () => {
      let x = tf.zeros([1, PROBE_SIZE, PROBE_SIZE, nIn]);
      return encoder.layers.map((layer): number[] => (x = layer.call(x)).shape);
    }),
  );
  const skips = shapes
    .slice(0, -1)
    .flatMap(([, height, , channels], layer) => (height === shapes[layer + 1][1] ? [] : { layer, channels }));
  if (skips.length === 0 || shapes.some(({ length }) => length !== 4)) {
    const needed = 'A U-Net needs a body whose layers give feature maps of several sizes, [n, height, width, channels]';
    throw new OnecycleError('BAD_SHAPE', `${needed}. Use an architecture such as resnet18.`);
  }
  return { nIn, nFeatures: shapes[shapes.length - 1][3], skips, startsSmaller: shapes[0][1] < PROBE_SIZE };
}
