import { init, StateTensor, type Tensor, tf } from '@onecycle/core';
import { withoutTape } from '@onecycle/ops';

/** What an encoder carries from call to call, for one text at first. */
export function carried(...shapeOfRow: number[]): StateTensor {
  return new StateTensor([1, ...shapeOfRow], init.constant(0), { persistent: false });
}

/** The first `count` rows of a state, with zeros for those that it lacks. */
export function rowsOf({ value }: StateTensor, count: number): Tensor {
  const [rows, ...rest] = value.shape;
  if (rows === count) return value;
  return withoutTape(() =>
    rows > count ? tf.slice(value, 0, count) : tf.concat([value, tf.zeros([count - rows, ...rest])]),
  );
}

/** The steps that a state holds, and then those of x `[n, steps, width]`. It keeps the last `most` for the next call. */
export function extended(state: StateTensor, x: Tensor, most = Infinity): Tensor {
  const all = state.shape[1] === 0 ? x : tf.concat([rowsOf(state, x.shape[0]), x], 1);
  const dropped = stepsOf(all) - most;
  state.assign(dropped > 0 ? withoutTape(() => tf.slice(all, [0, dropped, 0])) : all);
  return all;
}

export const stepsOf = ({ shape }: { readonly shape: readonly number[] }): number => shape[1];
