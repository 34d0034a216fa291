import { type BatchTransform, check, type Size } from '@onecycle/core';
import { toDimensions } from '../image/geometry.js';
import { PAD_MODES, type PadMode } from '../image/pad.js';
import { randomGeometry, rescale } from './geometry.js';
import { randomLighting } from './lighting.js';

export interface AugTransformsOptions {
  /** Multiplies `maxRotate`, `maxWarp` and `maxLighting`. */
  readonly mult?: number;
  /** Mirrors half of the images; true by default. */
  readonly doFlip?: boolean;
  /** Also flips upside down, and turns by right angles. */
  readonly flipVert?: boolean;
  /** In degrees; by default 10. */
  readonly maxRotate?: number;
  /** The least factor of a zoom; by default 1. */
  readonly minZoom?: number;
  /** The largest; by default 1.1. */
  readonly maxZoom?: number;
  /** The strength of changes of perspective; by default 0.2. */
  readonly maxWarp?: number;
  /** The strength of changes of brightness and contrast; by default 0.2. */
  readonly maxLighting?: number;
  /** The probability of each turn, zoom and warp; by default 0.75. */
  readonly pAffine?: number;
  /** The probability of each change of brightness and of contrast; by default 0.75. */
  readonly pLighting?: number;
  /** The size of the result, in validation too; by default that of the input. */
  readonly size?: Size;
  /** Below 1, a random crop with at least this share of the area. */
  readonly minScale?: number;
  /** How pixels are interpolated; by default `bilinear`. */
  readonly mode?: 'bilinear' | 'nearest';
  /** What fills the corners that a turn or warp uncovers; by default `reflection`. */
  readonly padMode?: PadMode;
}

/** The usual augmentation of photos, for `batchTfms`. All of the geometry takes one interpolation. */
export function augTransforms(options: AugTransformsOptions = {}): BatchTransform[] {
  check.options('augTransforms', options, [
    'mult',
    'doFlip',
    'flipVert',
    'maxRotate',
    'minZoom',
    'maxZoom',
    'maxWarp',
    'maxLighting',
    'pAffine',
    'pLighting',
    'size',
    'minScale',
    'mode',
    'padMode',
  ]);
  const { mult = 1, maxRotate = 10, minZoom = 1, maxZoom = 1.1, maxWarp = 0.2, maxLighting = 0.2, size } = options;
  const { doFlip = true, flipVert = false, pAffine = 0.75, pLighting = 0.75, minScale = 1 } = options;
  const mode = check.oneOf('mode', options.mode ?? 'bilinear', ['bilinear', 'nearest']);
  check.number('mult', mult, { min: 0 });
  if (size !== undefined) toDimensions('size of augTransforms', size);

  const geometry = randomGeometry({
    doFlip,
    flipVert,
    size,
    mode,
    padMode: check.oneOf('padMode', options.padMode ?? 'reflection', PAD_MODES),
    maxRotate: check.number('maxRotate × mult', maxRotate * mult, { min: 0 }),
    minZoom: check.number('minZoom', minZoom, { above: 0 }),
    maxZoom: check.number('maxZoom', maxZoom, { min: minZoom }),
    maxWarp: check.number('maxWarp × mult', maxWarp * mult, { min: 0, below: 1 }),
    pAffine: check.number('pAffine', pAffine, { min: 0, max: 1 }),
    minScale: check.number('minScale', minScale, { above: 0, max: 1 }),
  });
  const strength = check.number('maxLighting × mult', maxLighting * mult, { min: 0, below: 1 });
  const lighting = randomLighting(strength, check.number('pLighting', pLighting, { min: 0, max: 1 }));
  return [
    geometry,
    size === undefined ? [] : rescale({ size, mode, crop: minScale < 1 }),
    strength > 0 ? lighting : [],
  ].flat();
}
