import type { HostArray } from '../tensor/host-array.js';

/** A piece of an item, and where the item's array holds it: changing those values changes this piece alone. */
export interface ViewPart {
  readonly text: string;
  readonly positions: readonly number[];
}

/** One of the classes that a mask's pixels can have. */
export interface MaskClass {
  readonly name: string;
  /** As `#rrggbb`. */
  readonly color: string;
}

/** An item as people read it. It is plain data, so tools can draw and explain the items of blocks that they do not know. */
export type View =
  /** `[height, width, channels]`, from 0 to 1. */
  | { readonly kind: 'image'; readonly pixels: HostArray }
  /** Words in reading order, without padding. `blank` is the value that hides a word from the model. */
  | { readonly kind: 'text'; readonly words: readonly ViewPart[]; readonly blank: number }
  /** Named values, at the same positions in every item. */
  | { readonly kind: 'fields'; readonly fields: readonly (ViewPart & { readonly name: string })[] }
  /** For a target: the class of each pixel of its input, `[height, width]`, by its place in `classes` or negative for none. */
  | { readonly kind: 'mask'; readonly ids: HostArray; readonly classes: readonly MaskClass[] }
  | { readonly kind: 'label'; readonly text: string };

/** A value with the digits that people read: five, or all of its whole part. */
export function numberText(value: number): string {
  return String(Math.abs(value) >= 1e5 ? Math.round(value) : Number(value.toPrecision(5)));
}

/** Numbers of unknown meaning: an image if they have the shape of one, and else a field for each. */
export function viewOfNumbers({ data, shape }: HostArray): View {
  const [height, width, channels = 1] = shape;
  const isImage = shape.length <= 3 && height > 4 && width > 4 && channels <= 4;
  if (!isImage) {
    const fields = Array.from(data, (value, at) => ({ name: `[${at}]`, text: numberText(value), positions: [at] }));
    return { kind: 'fields', fields };
  }
  let [low, high] = [0, 1];
  for (const value of data) [low, high] = [value < low ? value : low, value > high ? value : high];
  const pixels = Float32Array.from(data, (value) => (value - low) / (high - low));
  return { kind: 'image', pixels: { data: pixels, shape: [height, width, channels] } };
}
