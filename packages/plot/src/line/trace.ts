export interface Point {
  readonly x: number;
  readonly y: number;
}

const BUCKETS = 600;

/**
 * The unbroken runs of a curve, whose gaps are the points with a `y` of NaN. A long curve keeps only the ends, the lowest
 * and the highest point of each of 600 stretches, which looks the same and loses no spike.
 */
export function thin(x: ArrayLike<number>, y: ArrayLike<number>): Point[][] {
  const size = y.length > 4 * BUCKETS ? Math.ceil(y.length / BUCKETS) : 1;
  const runs: Point[][] = [[]];
  for (let start = 0; start < y.length; start += size) {
    let [first, lowest, highest, last] = [-1, -1, -1, -1];
    for (let i = start; i < Math.min(start + size, y.length); i++) {
      if (Number.isNaN(y[i])) continue;
      if (first < 0) first = lowest = highest = i;
      if (y[i] < y[lowest]) lowest = i;
      if (y[i] > y[highest]) highest = i;
      last = i;
    }
    if (first < 0) runs.push([]);
    else
      for (const i of new Set([first, lowest, highest, last].sort((a, b) => a - b)))
        runs[runs.length - 1].push({ x: x[i], y: y[i] });
  }
  return runs.filter((run) => run.length > 0);
}

/** Each point as a run of its own. They have no order, so none can stand for its neighbours. */
export const scattered = (x: ArrayLike<number>, y: ArrayLike<number>): Point[][] =>
  Array.from(y, (value, i) => [{ x: x[i], y: value }]).filter(([point]) => !Number.isNaN(point.y));

export const isInside = ({ x, y }: Point): boolean => Math.min(x, y) >= -1e-9 && Math.max(x, y) <= 1 + 1e-9;

/** The part of a segment inside the unit square, by Liang and Barsky's method. */
function clipSegment(from: Point, to: Point): [Point, Point] | undefined {
  if (isInside(from) && isInside(to)) return [from, to];
  let [enter, leave] = [0, 1];
  for (const axis of ['x', 'y'] as const) {
    const change = to[axis] - from[axis];
    if (change === 0) {
      if (from[axis] < 0 || from[axis] > 1) return undefined;
      continue;
    }
    const crossings = [-from[axis] / change, (1 - from[axis]) / change];
    enter = Math.max(enter, Math.min(...crossings));
    leave = Math.min(leave, Math.max(...crossings));
  }
  const along = (t: number): Point => ({ x: from.x + (to.x - from.x) * t, y: from.y + (to.y - from.y) * t });
  return enter > leave ? undefined : [along(enter), along(leave)];
}

/** The parts of a run inside the unit square. */
export function clip(run: readonly Point[]): Point[][] {
  const parts: Point[][] = [];
  for (let i = 1; i < run.length; i++) {
    const segment = clipSegment(run[i - 1], run[i]);
    if (!segment) continue;
    if (i > 1 && isInside(run[i - 1])) parts.at(-1)?.push(segment[1]);
    else parts.push(segment);
  }
  return parts;
}
