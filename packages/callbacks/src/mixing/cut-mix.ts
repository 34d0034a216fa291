import { type Callback, type HostArray, OnecycleError } from '@onecycle/core';
import { type Mix, mixer, type MixOptions } from './mixer.js';

const pasteBox: Mix = (x, { partners, random, drawShare }) => {
  const { shape } = x;
  if (shape.length !== 4) {
    const found = `cutMix needs images, [items, height, width, channels], but the batch is [${shape.join(', ')}].`;
    throw new OnecycleError('BAD_SHAPE', `${found} Use mixUp instead.`);
  }
  const [, height, width] = shape;
  const side = Math.sqrt(1 - drawShare());
  const [[top, bottom], [left, right]] = [height, width].map((length) => {
    const [centre, half] = [random.integer(length), Math.floor(Math.round(length * side) / 2)];
    return [Math.max(0, centre - half), Math.min(length, centre + half)];
  });

  const swap = ({ data, shape }: HostArray): HostArray => {
    const [pasted, channels] = [data.slice(), shape.at(3) ?? 1];
    const offset = (item: number, row: number, column: number): number =>
      ((item * height + row) * width + column) * channels;
    partners.forEach((partner, item) => {
      for (let row = top; row < bottom; row++)
        pasted.set(data.subarray(offset(partner, row, left), offset(partner, row, right)), offset(item, row, left));
    });
    return { data: pasted, shape };
  };
  const share = 1 - ((bottom - top) * (right - left)) / (height * width);
  return { x: swap(x), shares: partners.map(() => share), swap };
};

/** Trains on images with a box pasted in from another, whose target counts by the box's area. A mask gets the box too. */
export function cutMix(options: MixOptions = {}): Callback {
  return mixer('cutMix', 1, pasteBox, options);
}
