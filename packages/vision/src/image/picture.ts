import type { HostArray } from '@onecycle/core';
import type { ImageSettings } from './color.js';
import type { Dimensions, View } from './geometry.js';

/** Where an image's pixels come from. */
export interface Picture extends Dimensions {
  readonly channels: number;
  /** `[height, width, channels]` floats from 0 to 1. */
  render(view: View): Promise<HostArray>;
  /** The same file in another colour space, or on another background. */
  withSettings?(settings: ImageSettings): Picture;
}
