import {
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

function dimensionsOf(images: Tensor): Dimensions {
  const [, height, width] = images.shape;
  if (images.rank === 4) return { height, width };
  throw new OnecycleError(
    'BAD_SHAPE',
    `augTransforms needs a batch of images, [n, height, width, channels], but got ${quote(images.shape)}.`,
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
  const input = dimensionsOf(images);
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
      const matrices = Array.from({ length: x.shape[0] }, () => drawMatrix(settings, dimensionsOf(x), random));
      return { x: warpImages(x, matrices, settings, settings.padMode), y };
    },
  };
}

interface RescaleConfig extends Resampling {
  /** Cuts to the output's proportions, as training does with `minScale`, instead of stretching. */
  readonly crop: boolean;
}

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
      const input = dimensionsOf(x);
      const matrix = config.crop
        ? cropTo(placedIn(input, fittedInto(input, outputOf(input, config.size))), input)
        : IDENTITY;
      return { x: warpImages(x, new Array<Matrix>(x.shape[0]).fill(matrix), config, 'border'), y };
    },
  };
}

export const rescalePart = visionPart('rescale', (config: RescaleConfig): BatchTransform => rescale(config));
