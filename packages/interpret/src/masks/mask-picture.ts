import type { HostArray } from '@onecycle/core';
import { type ImageCell, imageGrid, type Picture } from '@onecycle/plot';
import { percent } from '../support/numbers.js';
import { shortSource } from '../support/text.js';
import { classesIn, type MaskView, overlaid, shareRight } from './overlay.js';

/** An image, with what is known of its pixels' classes. */
export interface MaskExhibit {
  readonly pixels: HostArray;
  readonly actual?: MaskView | undefined;
  readonly predicted?: MaskView | undefined;
  readonly loss?: string;
  readonly source?: string;
}

const MOST_IN_LEGEND = 40;
const CELL_SIZE = 200;

export const legendOf = (exhibits: readonly MaskExhibit[]): ReturnType<typeof classesIn> =>
  classesIn(exhibits.flatMap(({ actual, predicted }) => [actual ?? [], predicted ?? []].flat())).slice(
    0,
    MOST_IN_LEGEND,
  );

export function verdictOf({ actual, predicted }: MaskExhibit): string | undefined {
  const share = actual && predicted ? shareRight(actual.ids.data, predicted.ids.data) : NaN;
  return Number.isNaN(share) ? undefined : `${percent(Math.floor(1000 * share) / 1000, 1)} of the pixels right`;
}

function cellsOf(exhibit: MaskExhibit): ImageCell[] {
  const { pixels, actual, predicted, loss, source } = exhibit;
  if (!predicted) return [{ pixels: actual ? overlaid(pixels, actual) : pixels }];
  const lines = (...all: (string | undefined)[]): string[] => all.filter((line) => line !== undefined);
  return [
    { pixels, caption: lines(source && shortSource(source), loss && `loss: ${loss}`) },
    ...(actual ? [{ pixels: overlaid(pixels, actual), caption: ['actual'] }] : []),
    { pixels: overlaid(pixels, predicted), caption: lines('predicted', verdictOf(exhibit)) },
  ];
}

/** Each image under its mask; or, with a prediction, beside both masks. */
export function maskPicture(exhibits: readonly MaskExhibit[], title?: string): Picture {
  const groups = exhibits.map(cellsOf);
  const { length } = groups[0];
  const columns = length === 1 ? undefined : length * (groups.length > 4 ? 2 : 1);
  return imageGrid({ cells: groups.flat(), title, columns, cellSize: CELL_SIZE, legend: legendOf(exhibits) });
}
