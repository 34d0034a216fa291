import type { Layout } from '../addon.js';

/** The distance between neighbours along each axis of a dense array. */
export function denseSteps(shape: readonly number[]): number[] {
  const steps = shape.map(() => 1);
  for (let axis = shape.length - 2; axis >= 0; axis--) steps[axis] = steps[axis + 1] * shape[axis + 1];
  return steps;
}

/** The steps that repeat a dense array over a broadcast shape of the given rank. */
export function broadcastSteps(shape: readonly number[], rank: number): number[] {
  const steps = denseSteps(shape).map((step, axis) => (shape[axis] === 1 ? 0 : step));
  return [...new Array<number>(rank - shape.length).fill(0), ...steps];
}

/** Describes a walk over two arrays in as few axes as it allows, by merging those that follow on in both. */
export function layoutOf(shape: readonly number[], first: readonly number[], second: readonly number[]): Layout {
  const axes: number[] = [];
  shape.forEach((size, axis) => {
    if (size === 1) return;
    const followsOn = axes.at(-2) === size * first[axis] && axes.at(-1) === size * second[axis];
    const outerSize = followsOn ? axes.splice(-3)[0] : 1;
    axes.push(outerSize * size, first[axis], second[axis]);
  });
  while (axes.length < 2 * 3) axes.unshift(1, 0, 0);
  return [axes.length / 3, ...axes];
}
