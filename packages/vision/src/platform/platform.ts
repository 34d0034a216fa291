import type { Weights } from '@onecycle/core';
import type { ImageCache } from '../image/cache.js';
import type { ImageSettings } from '../image/color.js';
import type { ImageFile, Picture } from '../image/picture.js';
import type { Grid } from '../masks/mask.js';
import type { StoredMask } from '../masks/mask-file.js';

/** All that differs between Node and a browser. `#platform` resolves to the one in use. */
export interface Platform {
  openPicture(file: ImageFile, settings: ImageSettings, cache?: ImageCache): Promise<Picture>;
  /** `name` is what errors call it. */
  readMask(file: ImageFile, name: string): Promise<StoredMask>;
  writeMask(classes: Grid): Promise<Uint8Array>;
  /** The weights in `file`, or else those of the hub's `repo`, with where they came from. */
  readWeights(repo: string, file: string | undefined): Promise<{ source: string; tensors: Weights }>;
}
