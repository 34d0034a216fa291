import { ramp } from '../theme.js';
import type { Pixels } from './pixels.js';

/** Opaque RGBA bytes. */
export interface Bitmap {
  readonly data: Uint8ClampedArray<ArrayBuffer>;
  readonly width: number;
  readonly height: number;
  /** Has smooth colours, which JPEG stores far better than PNG. */
  readonly photo: boolean;
}

/** Up to this size, an image is enlarged as crisp squares. */
const TINY = 64;
/** Rises in lightness throughout, so that it reads without colour too. */
const HEAT = ramp('#0d0829', '#57157e', '#b73779', '#f9763d', '#fcf07a');

const unit = (value: number): number => (value > 0 ? Math.min(value, 1) : 0);

/** The image with its longer side at most `size`, over white, and under its heat. */
export function bitmapOf(pixels: Pixels, heat: Pixels | undefined, size: number): Bitmap {
  const [height, width] = pixels.shape;
  const side = Math.max(height, width);
  const tiny = side <= Math.min(TINY, size);
  const factor = tiny ? Math.floor(size / side) : Math.min(1, size / side);
  const scaled = (length: number): number => Math.max(1, Math.round(length * factor));
  const bitmap = { ...resample(pixels, scaled(width), scaled(height)), photo: !tiny || heat !== undefined };
  if (heat) overlay(bitmap, heat);
  return bitmap;
}

/** Each new pixel is the mean of the old ones that it covers. */
function resample({ data, shape }: Pixels, width: number, height: number): Omit<Bitmap, 'photo'> {
  const [oldHeight, oldWidth, channels = 1] = shape;
  const [step, hasAlpha] = [channels >= 3 ? 1 : 0, channels % 2 === 0];
  const bytes = new Uint8ClampedArray(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) {
    const [top, bottom] = [(y * oldHeight) / height, ((y + 1) * oldHeight) / height];
    for (let x = 0; x < width; x++) {
      const [left, right] = [(x * oldWidth) / width, ((x + 1) * oldWidth) / width];
      // Summed as darkness, so that what is transparent comes out white.
      let [red, green, blue] = [0, 0, 0];
      for (let row = Math.floor(top); row < bottom; row++) {
        const tall = Math.min(row + 1, bottom) - Math.max(row, top);
        for (let column = Math.floor(left); column < right; column++) {
          const at = (row * oldWidth + column) * channels;
          const weight =
            tall *
            (Math.min(column + 1, right) - Math.max(column, left)) *
            (hasAlpha ? unit(data[at + channels - 1]) : 1);
          red += weight * (1 - unit(data[at]));
          green += weight * (1 - unit(data[at + step]));
          blue += weight * (1 - unit(data[at + 2 * step]));
        }
      }
      const [at, scale] = [(y * width + x) * 4, 255 / ((bottom - top) * (right - left))];
      bytes[at] = 255 - red * scale;
      bytes[at + 1] = 255 - green * scale;
      bytes[at + 2] = 255 - blue * scale;
    }
  }
  return { data: bytes, width, height };
}

/** Bilinear, at a place given as fractions of the width and height. */
function sample({ data, shape: [height, width] }: Pixels, across: number, down: number): number {
  const [x, y] = [Math.max(0, across * width - 0.5), Math.max(0, down * height - 0.5)];
  const [left, top] = [Math.floor(x), Math.floor(y)];
  const [right, bottom] = [Math.min(left + 1, width - 1), Math.min(top + 1, height - 1)];
  const along = (row: number): number =>
    unit(data[row * width + left]) * (1 - x + left) + unit(data[row * width + right]) * (x - left);
  return along(top) * (1 - y + top) + along(bottom) * (y - top);
}

function overlay({ data, width, height }: Bitmap, heat: Pixels): void {
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const level = sample(heat, (x + 0.5) / width, (y + 0.5) / height);
      const [at, color, cover] = [(y * width + x) * 4, HEAT(level), 0.42 + 0.26 * level];
      for (let channel = 0; channel < 3; channel++) data[at + channel] += (color[channel] - data[at + channel]) * cover;
    }
  }
}
