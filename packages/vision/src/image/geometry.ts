import { type Size, toPair } from '@onecycle/core';

/** A size in pixels. */
export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

/** A rectangle, in pixels from the top left corner. */
export interface Box extends Dimensions {
  readonly left: number;
  readonly top: number;
}

/** A part of an image, and the size at which to render it. */
export interface View extends Dimensions {
  readonly box: Box;
}

/** The longest side that an image is resized to. */
const LONGEST_SIDE = 8192;

export function toDimensions(name: string, size: Size): Dimensions {
  const [height, width] = toPair(name, size, { max: LONGEST_SIDE });
  return { height, width };
}

export function wholeOf({ width, height }: Dimensions): Box {
  return { left: 0, top: 0, width, height };
}

export function scaledBox({ left, top, width, height }: Box, across: number, down: number): Box {
  return { left: left * across, top: top * down, width: width * across, height: height * down };
}

/** The largest size with the proportions of `shape` that fits in `room`. */
export function fittedInto(room: Dimensions, shape: Dimensions): Dimensions {
  const scale = Math.min(room.width / shape.width, room.height / shape.height);
  // The nudge keeps a side that should fit exactly from being rounded down.
  const side = (length: number): number => Math.max(1, Math.floor(length * scale + 1e-6));
  return { width: side(shape.width), height: side(shape.height) };
}

/** Places `inner` in `outer`: 0 is at the left or top, 1 at the right or bottom. */
export function placedIn(outer: Dimensions, inner: Dimensions, across = 0.5, down = 0.5): Box {
  const left = Math.floor(across * (outer.width - inner.width));
  return { width: inner.width, height: inner.height, left, top: Math.floor(down * (outer.height - inner.height)) };
}

/** The nearest box of whole pixels within `bounds`. */
export function snapped(box: Box, bounds: Dimensions): Box {
  const side = (length: number, most: number): number => Math.min(Math.max(Math.round(length), 1), most);
  const [width, height] = [side(box.width, bounds.width), side(box.height, bounds.height)];
  return {
    width,
    height,
    left: Math.min(Math.round(box.left), bounds.width - width),
    top: Math.min(Math.round(box.top), bounds.height - height),
  };
}
