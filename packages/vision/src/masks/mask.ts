import { type HostArray, OnecycleError, quote } from '@onecycle/core';
import type { Dimensions } from '../image/geometry.js';
import { type AxisTrace, type Trace, traceOf } from '../image/trace.js';

/** A path, the bytes of an image file, or whole numbers in the shape `[height, width]`. */
export type MaskSource = string | Uint8Array | MaskArray;

/** A whole number for each pixel, row after row. */
export interface MaskArray {
  readonly data: HostArray['data'] | Uint8Array | Uint16Array;
  /** `[height, width]`. */
  readonly shape: readonly number[];
}

/** The class of a pixel that counts for nothing. The losses pass over it by default, and the pixel metrics always. */
export const IGNORED = -100;

/** A number for each pixel, row after row. */
export interface Grid extends Dimensions {
  readonly data: Int32Array;
}

/** The class of each pixel. */
export class Mask {
  constructor(
    /** What messages call it. */
    readonly name: string,
    readonly classes: Grid,
  ) {}

  /** This mask, cropped, resized and padded as its image has been, by nearest neighbour. */
  following(image: Dimensions): Mask {
    const trace = this.#traceFor(image);
    const { data, width, height } = this.classes;
    const [rows, columns] = [nearest(trace.down, image.height, height), nearest(trace.across, image.width, width)];
    const moved = new Int32Array(image.height * image.width);
    let to = 0;
    for (const row of rows) {
      for (const column of columns) moved[to++] = row < 0 || column < 0 ? IGNORED : data[row * width + column];
    }
    return new Mask(this.name, { data: moved, width: image.width, height: image.height });
  }

  toString(): string {
    return `Mask ${this.classes.width}×${this.classes.height}`;
  }

  #traceFor(image: Dimensions): Trace {
    const { original, ...axes } = requireTrace(image);
    const { width, height } = this.classes;
    if (original.width === width && original.height === height) return { original, ...axes };
    const isTurned = original.width === height && original.height === width;
    const fix = isTurned
      ? 'Photos are turned upright by their EXIF tag, so turn the mask to match, or remove the tag.'
      : 'Check that getY pairs the right files, or resize the mask to match, by nearest neighbour.';
    const found = `${this.name} is ${width}×${height}, but its image is ${original.width}×${original.height}.`;
    throw new OnecycleError('BAD_LABEL', `${found} ${fix}`);
  }
}

export function requireTrace(image: Dimensions): Trace {
  const trace = traceOf(image);
  if (trace) return trace;
  throw new OnecycleError(
    'BAD_OPTION',
    `A mask cannot follow ${quote(image)}, as it is not known where its pixels came from. The input must be an imageBlock, ` +
      'whose item transforms move an image only with crop and resize, and change its pixels with withPixels.',
  );
}

/** For each pixel along an axis, the original's pixel under its centre; or -1 for none. */
function nearest({ originOf }: AxisTrace, length: number, originalLength: number): Int32Array {
  return Int32Array.from({ length }, (_, pixel) => {
    const position = originOf(pixel + 0.5);
    return Number.isNaN(position) ? -1 : Math.min(Math.floor(position), originalLength - 1);
  });
}
