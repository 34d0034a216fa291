import type { HostArray } from '@onecycle/core';
import type { Dimensions, View } from './geometry.js';

/** Where an image's pixels come from. */
export interface Picture extends Dimensions {
  readonly channels: number;
  /** `[height, width, channels]` floats from 0 to 1. */
  render(view: View): Promise<HostArray>;
}
