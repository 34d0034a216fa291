import type { Weights } from '@onecycle/core';

/** All that differs between Node and a browser. `#platform` resolves to the one in use. */
export interface Platform {
  /** The paths of the visible files in an archive, which is downloaded and unpacked once. */
  unpack(archive: { readonly url: string }): Promise<string[]>;
  readTorchWeights(path: string): Promise<Weights>;
  readPickle(path: string): Promise<unknown>;
  /** Lets timers and I/O run. */
  yieldToEventLoop(): Promise<void>;
}
