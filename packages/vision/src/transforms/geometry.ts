import {
  type Batch,
  type BatchTransform,
  check,
  OnecycleError,
  quote,
  type Random,
  recipeOf,
  type Size,
  type Tensor,
  tf,
} from '@onecycle/core';
import { avgPool2d, warp } from '@onecycle/ops';
import { visionPart } from '../identity.js';
import { type Dimensions, fittedInto, placedIn, toDimensions } from '../image/geometry.js';
import type { PadMode } from '../image/pad.js';
import { IGNORED } from '../masks/mask.js';
import {
  cropTo,
  dihedral,
  IDENTITY,
  inPixelSpace,
  type Matrix,
  perspective,
  product,
  rotation,
  zoom,
} from './matrices.js';
import { randomCrop } from './random-crop.js';

const OWNER = 'augTransforms';

export interface Resampling {
  readonly size: Size | undefined;
  readonly mode: 'bilinear' | 'nearest';
}

export interface GeometrySettings extends Resampling {
  readonly padMode: PadMode;
  readonly doFlip: boolean;
  readonly flipVert: boolean;
  readonly maxRotate: number;
  readonly minZoom: number;
  readonly maxZoom: number;
  readonly maxWarp: number;
  readonly pAffine: number;
  readonly minScale: number;
}

export function dimensionsOf(owner: string, images: Tensor): Dimensions {
  const [, height, width] = images.shape;
  if (images.rank === 4) return { height, width };
  throw new OnecycleError(
    'BAD_SHAPE',
    `${owner} needs a batch of images, [n, height, width, channels], but got ${quote(images.shape)}.`,
  );
}

const outputOf = (input: Dimensions, size: Size | undefined): Dimensions =>
  size === undefined ? input : toDimensions('size', size);

/** Reads each image through its matrix, with one interpolation. */
export function warpImages(
  images: Tensor,
  matrices: readonly Matrix[],
  { size, mode }: Resampling,
  padMode: PadMode,
): Tensor {
  const input = dimensionsOf(OWNER, images);
  const { height, width } = outputOf(input, size);
  // Bilinear sampling skips pixels when it shrinks by more than 2, so a much larger input is averaged down first.
  const factor = Math.floor(Math.min(input.height / height, input.width / width) / 2);
  const source = mode === 'bilinear' && factor > 1 ? avgPool2d(images, { size: factor }) : images;
  return warp(source, tf.tensor(matrices.flat(), [matrices.length, 3, 3]), {
    size: [height, width],
    interpolation: mode,
    padMode,
  });
}

/** Moves the images, and with them the targets if those are masks: whole numbers, one for each pixel. */
function warpBatch({ x, y }: Batch, matrices: readonly Matrix[], resampling: Resampling, padMode: PadMode): Batch {
  const images = warpImages(x, matrices, resampling, padMode);
  const areMasks = y?.dtype === 'int32' && y.rank === 3 && y.shape.every((side, axis) => side === x.shape[axis]);
  if (!areMasks) return { x: images, y };
  // Counted from the ignored class, which is then what zero padding gives.
  const levels = tf.expandDims(tf.sub(tf.cast(y, 'float32'), IGNORED), 3);
  const moved = warpImages(levels, matrices, { size: resampling.size, mode: 'nearest' }, padMode);
  return { x: images, y: tf.cast(tf.add(tf.squeeze(moved, [3]), IGNORED), 'int32') };
}

export function drawMatrix(settings: GeometrySettings, input: Dimensions, random: Random): Matrix {
  const { doFlip, flipVert, maxRotate, minZoom, maxZoom, maxWarp, pAffine, minScale, size } = settings;
  const sometimes = (low: number, high: number, otherwise: number): number =>
    random.chance(pAffine) ? random.uniform(low, high) : otherwise;
  const flip = doFlip && random.chance(0.5) ? dihedral(flipVert ? random.integer(8) : 1) : IDENTITY;
  const turn = rotation(sometimes(-maxRotate, maxRotate, 0));
  const enlarge = zoom(sometimes(minZoom, maxZoom, 1), random.uniform(), random.uniform());
  const tilt = perspective(sometimes(-maxWarp, maxWarp, 0), sometimes(-maxWarp, maxWarp, 0));
  const { width, height } = outputOf(input, size);
  const crop =
    minScale < 1
      ? cropTo(randomCrop(input, { minScale, maxScale: 1, ratio: [width / height, width / height] }, random), input)
      : IDENTITY;
  return product(tilt, inPixelSpace(product(flip, turn, enlarge), input), crop);
}

/** Flips, turns, zooms, tilts and crops each training image in its own way. */
export function randomGeometry(settings: GeometrySettings): BatchTransform {
  return {
    name: 'randomGeometry',
    level: 'batch',
    only: 'train',
    encode({ x, y }, { random }) {
      const input = dimensionsOf(OWNER, x);
      const matrices = Array.from({ length: x.shape[0] }, () => drawMatrix(settings, input, random));
      return warpBatch({ x, y }, matrices, settings, settings.padMode);
    },
  };
}

interface RescaleConfig extends Resampling {
  /** Cuts to the output's proportions, as training does with `minScale`, instead of stretching. */
  readonly crop: boolean;
}

const keptBy = ({ size, crop }: RescaleConfig, input: Dimensions): Dimensions =>
  crop ? fittedInto(input, outputOf(input, size)) : input;

/** Brings validation images to the size that `randomGeometry` gives training images. */
export function rescale(config: RescaleConfig): BatchTransform {
  if (config.size !== undefined) toDimensions('size', config.size);
  check.oneOf('mode', config.mode, ['bilinear', 'nearest']);
  check.boolean('crop', config.crop);
  return {
    name: 'rescale',
    level: 'batch',
    only: 'valid',
    recipe: recipeOf(rescalePart, config),
    encode({ x, y }) {
      const input = dimensionsOf(OWNER, x);
      const matrix = config.crop ? cropTo(placedIn(input, keptBy(config, input)), input) : IDENTITY;
      return warpBatch({ x, y }, new Array<Matrix>(x.shape[0]).fill(matrix), config, 'border');
    },
  };
}

export const rescalePart = visionPart('rescale', (config: RescaleConfig): BatchTransform => rescale(config));

export const isRescale = ({ recipe }: BatchTransform): boolean => recipe?.part === rescalePart;

/** How much these transforms enlarge a validation image. */
export function scaleAfter(transforms: readonly BatchTransform[], image: Dimensions): { across: number; down: number } {
  let [input, across, down] = [image, 1, 1];
  for (const { recipe } of transforms.filter(isRescale)) {
    const config = recipe?.config as RescaleConfig;
    const [kept, output] = [keptBy(config, input), outputOf(input, config.size)];
    [input, across, down] = [output, (across * output.width) / kept.width, (down * output.height) / kept.height];
  }
  return { across, down };
}
