import { check, type HostArray } from '@onecycle/core';
import type { Box } from './geometry.js';

const CHANNELS = { rgb: 3, grey: 1, rgba: 4 } as const;
/** ITU-R BT.601, as most imaging libraries have it. */
const [LUMA_RED, LUMA_GREEN, LUMA_BLUE] = [0.299, 0.587, 0.114];
export const DEFAULT_MAX_PIXELS = 100_000_000;

/** How a file becomes pixels. */
export interface ImageOptions {
  /** What every file becomes, whatever it holds; by default `rgb`. Only `rgba` keeps the alpha channel. */
  readonly color?: keyof typeof CHANNELS | undefined;
  /** What shows through transparent pixels: red, green and blue from 0 to 255. By default white. */
  readonly background?: readonly [red: number, green: number, blue: number] | undefined;
  /** A larger file is refused before it is decoded. By default 100 million. */
  readonly maxPixels?: number | undefined;
}

export type ImageSettings = { readonly [Key in keyof ImageOptions]-?: NonNullable<ImageOptions[Key]> };

export const IMAGE_OPTIONS = ['color', 'background', 'maxPixels'] as const;

export function imageSettings(owner: string, options: ImageOptions): ImageSettings {
  check.options(owner, options, IMAGE_OPTIONS);
  const { color = 'rgb', background = [255, 255, 255], maxPixels = DEFAULT_MAX_PIXELS } = options;
  const level = (channel: number): number =>
    check.number('Each of the three values of background', check.list('background', background)[channel], {
      min: 0,
      max: 255,
    });
  return {
    color: check.oneOf('color', color, ['rgb', 'grey', 'rgba']),
    background: [level(0), level(1), level(2)],
    maxPixels: check.integer('maxPixels', maxPixels),
  };
}

export const channelsOf = ({ color }: ImageSettings): number => CHANNELS[color];

/** Decoded sRGB pixels, with straight alpha if there are four channels. */
export interface RawPixels {
  readonly data: Uint8Array | Uint16Array;
  readonly width: number;
  readonly channels: number;
}

/** A box of raw pixels as `[height, width, channels]` floats from 0 to 1, in the declared colour space. */
export function toFloats({ data, width, channels }: RawPixels, box: Box, settings: ImageSettings): HostArray {
  const unit = 1 / (data instanceof Uint16Array ? 65535 : 255);
  const [backRed, backGreen, backBlue] = settings.background.map((level) => level / 255);
  const outChannels = channelsOf(settings);
  const floats = new Float32Array(box.height * box.width * outChannels);
  let to = 0;
  for (let y = box.top; y < box.top + box.height; y++) {
    let from = (y * width + box.left) * channels;
    // Most photos need nothing but scaling.
    if (channels === 3 && outChannels === 3) {
      for (const end = from + 3 * box.width; from < end; from++) floats[to++] = data[from] * unit;
      continue;
    }
    for (let x = 0; x < box.width; x++, from += channels) {
      const alpha = channels === 4 ? data[from + 3] * unit : 1;
      const cover = outChannels === 4 ? 1 : alpha;
      const red = data[from] * unit * cover + backRed * (1 - cover);
      const green = data[from + 1] * unit * cover + backGreen * (1 - cover);
      const blue = data[from + 2] * unit * cover + backBlue * (1 - cover);
      if (outChannels === 1) {
        floats[to++] = LUMA_RED * red + LUMA_GREEN * green + LUMA_BLUE * blue;
        continue;
      }
      floats[to++] = red;
      floats[to++] = green;
      floats[to++] = blue;
      if (outChannels === 4) floats[to++] = alpha;
    }
  }
  return { data: floats, shape: [box.height, box.width, outChannels] };
}
