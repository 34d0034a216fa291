import type { HostArray, MaskClass } from '@onecycle/core';
import { need } from '../plugins/first-party.js';
import type { MaskAnswer } from '../serve/page/card.js';

/** A number for each pixel would be megabytes of JSON, so a mask is given as a file, and in brief. */
export async function maskAnswerOf(mask: HostArray, classes: readonly MaskClass[]): Promise<MaskAnswer> {
  const { maskToPng } = await need('vision', 'A mask');
  const [height, width] = mask.shape;
  const areas = new Int32Array(classes.length);
  for (const id of mask.data) areas[id]++;
  return {
    width,
    height,
    classes: classes
      .map(({ name, color }, index) => ({
        label: name,
        index,
        share: Number((areas[index] / mask.data.length).toPrecision(4)),
        color,
      }))
      .filter(({ share }) => share > 0)
      .sort((a, b) => b.share - a.share),
    mask: Buffer.from(await maskToPng(mask)).toString('base64'),
  };
}
