/** Four readings of the curve of the loss against the learning rate. */
export interface LrSuggestions {
  /** Half way down the longest descent of the loss. The usual choice. */
  readonly valley: number;
  /** The highest rate before the slope changes for good. */
  readonly slide: number;
  /** Where the loss falls fastest. */
  readonly steep: number;
  /** A tenth of the rate with the lowest loss. */
  readonly minimum: number;
}

const argMin = (values: readonly number[]): number =>
  values.reduce((best, value, index) => (value < values[best] ? index : best), 0);

export function suggestRates(lrs: readonly number[], losses: readonly number[]): LrSuggestions {
  const slopes = losses.slice(1).map((loss, at) => (loss - losses[at]) / Math.log(lrs[at + 1] / lrs[at]));
  return {
    valley: lrs[valleyIndex(losses)],
    slide: lrs[slideIndex(losses)],
    steep: lrs[argMin(slopes)],
    minimum: lrs[argMin(losses)] / 10,
  };
}

const WINDOW = 15;
const SAME_SLOPE = 0.005;

/** Slides a window back from the end for as long as the slopes at its two edges differ, and takes its left edge. */
function slideIndex(losses: readonly number[]): number {
  const last = losses.length - 1;
  const slopeAt = (index: number): number => {
    const [before, after] = [Math.max(0, index - 1), Math.min(last, index + 1)];
    return (losses[after] - losses[before]) / (after - before);
  };
  const differs = (left: number): boolean => left >= 0 && Math.abs(slopeAt(left + WINDOW) - slopeAt(left)) > SAME_SLOPE;
  let left = last - WINDOW;
  while (differs(left) && differs(left - 1)) left--;
  return Math.max(0, left);
}

/** Takes the longest falling subsequence to be the valley's side, and goes a third and a sixth of the way down it. */
export function valleyIndex(losses: readonly number[]): number {
  const descentTo: number[] = [];
  for (const loss of losses) {
    descentTo.push(
      1 +
        descentTo.reduce(
          (longest, length, earlier) => (losses[earlier] > loss ? Math.max(longest, length) : longest),
          0,
        ),
    );
  }
  const length = Math.max(...descentTo);
  const start = descentTo.indexOf(length) - length;
  return Math.max(0, start + Math.floor(length / 3) + Math.floor(length / 6));
}
