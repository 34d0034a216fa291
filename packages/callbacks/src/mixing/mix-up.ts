import type { Callback } from '@onecycle/core';
import { blend, type Mix, mixer, type MixOptions } from './mixer.js';

const blendItems: Mix = (x, { partners, drawShare }) => {
  // Keeping the larger share means that no two items become nearly the same.
  const shares = partners.map(drawShare).map((share) => Math.max(share, 1 - share));
  return { x: blend(x, partners, shares), shares };
};

/** Trains on blends of two items and of their targets, each with a share of its own. */
export function mixUp(options: MixOptions = {}): Callback {
  return mixer('mixUp', 0.4, blendItems, options);
}
