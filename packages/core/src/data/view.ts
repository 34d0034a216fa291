import type { HostArray } from '../tensor/host-array.js';

/** A piece of an item, and where the item's array holds it: changing those values changes this piece alone. */
export interface ViewPart {
  readonly text: string;
  readonly positions: readonly number[];
}

/** An item as people read it. It is plain data, so tools can draw and explain the items of blocks that they do not know. */
export type View =
  /** `[height, width, channels]`, from 0 to 1. */
  | { readonly kind: 'image'; readonly pixels: HostArray }
  /** Words in reading order, without padding. `blank` is the value that hides a word from the model. */
  | { readonly kind: 'text'; readonly words: readonly ViewPart[]; readonly blank: number }
  /** Named values, at the same positions in every item. */
  | { readonly kind: 'fields'; readonly fields: readonly (ViewPart & { readonly name: string })[] }
  | { readonly kind: 'label'; readonly text: string };
