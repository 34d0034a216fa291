import type { HostArray, MaskClass, View } from '@onecycle/core';

export type MaskView = Extract<View, { kind: 'mask' }>;

/** How much of the image a class's colour covers. */
const COVER = 0.6;
/** A smaller image is enlarged in whole squares first, so that its outlines stay crisp wherever it is shown. */
const LEAST_SIDE = 256;

const channelsOf = ({ color }: MaskClass): number[] =>
  [1, 3, 5].map((start) => parseInt(color.slice(start, start + 2), 16) / 255);

/** An image under the colours of a mask, which is stretched over it. Pixels without a class are hatched. */
export function overlaid({ data, shape: [height, width, channels] }: HostArray, { ids, classes }: MaskView): HostArray {
  const zoom = Math.ceil(LEAST_SIDE / Math.max(height, width));
  const [rows, columns, colors] = [height * zoom, width * zoom, classes.map(channelsOf)];
  const [maskHeight, maskWidth] = ids.shape;
  const mixed = new Float32Array(rows * columns * 3);
  const stripe = Math.ceil(Math.max(rows, columns) / 100);
  for (let y = 0, to = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++) {
      const from = (Math.floor(y / zoom) * width + Math.floor(x / zoom)) * channels;
      const id = ids.data[Math.floor((y * maskHeight) / rows) * maskWidth + Math.floor((x * maskWidth) / columns)];
      const color = id < 0 ? undefined : colors.at(id);
      for (let channel = 0; channel < 3; channel++) {
        const level = data[from + (channels >= 3 ? channel : 0)];
        mixed[to++] = level + COVER * ((color?.[channel] ?? Math.floor((x + y) / stripe) % 2) - level);
      }
    }
  }
  return { data: mixed, shape: [rows, columns, 3] };
}

/** The classes that these masks hold, the largest first. */
export function classesIn(masks: readonly MaskView[]): MaskClass[] {
  const areas = new Float64Array(masks[0].classes.length);
  for (const { ids } of masks) for (const id of ids.data) if (id >= 0) areas[id]++;
  return masks[0].classes
    .map((each, id) => ({ each, area: areas[id] }))
    .filter(({ area }) => area > 0)
    .sort((a, b) => b.area - a.area)
    .map(({ each }) => each);
}

/** The share of the pixels with a class that were given that class. NaN if none has one. */
export function shareRight(actual: ArrayLike<number>, predicted: ArrayLike<number>): number {
  let [right, counted] = [0, 0];
  for (let pixel = 0; pixel < actual.length; pixel++) {
    counted += Number(actual[pixel] >= 0);
    right += Number(actual[pixel] === predicted[pixel]);
  }
  return right / counted;
}
