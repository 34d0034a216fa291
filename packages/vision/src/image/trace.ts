// Where an image's pixels came from, so that a mask can follow it through crops, resizes and padding.
import type { Box, Dimensions } from './geometry.js';
import { type PadMode, sourceOf } from './pad.js';

export interface AxisTrace {
  /** How many pixels one of the original's has become. */
  readonly scale: number;
  /** The position in the original that a position shows, with pixel `i` from `i` to `i + 1`. NaN in black padding. */
  readonly originOf: (position: number) => number;
}

export interface Trace {
  /** The size at which the image was opened. */
  readonly original: Dimensions;
  readonly across: AxisTrace;
  readonly down: AxisTrace;
}

const traces = new WeakMap<Dimensions, Trace | undefined>();

/** Absent for an image that was made of an array, and not opened since. */
export const traceOf = (image: Dimensions): Trace | undefined => traces.get(image);

export function traced<Image extends Dimensions>(image: Image, trace: Trace | undefined): Image {
  traces.set(image, trace);
  return image;
}

export function asOriginal<Image extends Dimensions>(image: Image): Image {
  const same: AxisTrace = { scale: 1, originOf: (position) => position };
  return traced(image, { original: { width: image.width, height: image.height }, across: same, down: same });
}

type Move = (axis: AxisTrace, side: keyof Dimensions, start: 'left' | 'top') => AxisTrace;

function moved(image: Dimensions, move: Move): Trace | undefined {
  const trace = traceOf(image);
  return trace && { ...trace, across: move(trace.across, 'width', 'left'), down: move(trace.down, 'height', 'top') };
}

export const afterCrop = (image: Dimensions, box: Box): Trace | undefined =>
  moved(image, ({ scale, originOf }, _, start) => ({ scale, originOf: (position) => originOf(position + box[start]) }));

export const afterResize = (image: Dimensions, size: Dimensions): Trace | undefined =>
  moved(image, ({ scale, originOf }, side) => ({
    scale: (scale * size[side]) / image[side],
    originOf: (position) => originOf((position * image[side]) / size[side]),
  }));

/** `place` is where the image lies on the larger canvas. */
export const afterPad = (image: Dimensions, place: Box, mode: PadMode): Trace | undefined =>
  moved(image, ({ scale, originOf }, side, start) => ({
    scale,
    originOf(position) {
      const pixel = sourceOf(Math.floor(position) - place[start], image[side], mode);
      return pixel < 0 ? NaN : originOf(pixel + (position % 1));
    },
  }));
