import { type HostArray, OnecycleError, quote } from '@onecycle/core';
import type { ImageSettings } from './color.js';
import type { Dimensions, View } from './geometry.js';

/** A path (in a browser, a URL), or the bytes of an image file. */
export type ImageFile = string | Uint8Array;

/** What a file says of itself, by sharp's names. */
export interface Header extends Dimensions {
  readonly format: string;
  /** The size once it is upright. */
  readonly autoOrient: Dimensions;
  readonly depth: string;
  readonly space: string;
  readonly hasProfile: boolean;
}

/** Where an image's pixels come from. */
export interface Picture extends Dimensions {
  readonly channels: number;
  /** `[height, width, channels]` floats from 0 to 1. */
  render(view: View): Promise<HostArray>;
  /** The same file in another colour space, or on another background. */
  withSettings?(settings: ImageSettings): Picture;
}

export function badFile(file: ImageFile, problem: string, cause?: unknown): OnecycleError {
  const name = typeof file === 'string' ? quote(file) : `The image (${file.length} bytes)`;
  return new OnecycleError('BAD_FILE', `${name} ${problem}`, { cause });
}

export function checkPixelLimit(file: ImageFile, { width, height }: Dimensions, { maxPixels }: ImageSettings): void {
  if (width * height <= maxPixels) return;
  const limit = maxPixels.toLocaleString('en-US');
  throw badFile(
    file,
    `is ${width}×${height}, which is past the limit of ${limit} pixels. Shrink it, or raise maxPixels.`,
  );
}
