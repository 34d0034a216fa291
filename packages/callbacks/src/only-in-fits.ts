import type { Callback, LoopState } from '@onecycle/core';

/** The same callback, with hooks that do nothing in `lrFind`, `validate` and `getPreds`, even when those run within a fit. */
export function onlyInFits(callback: Callback): Callback {
  const guarded = Object.entries(callback).map(([name, member]: [string, unknown]) => {
    if (typeof member !== 'function' || name === 'loadState') return [name, member];
    const hook = member as (state: LoopState, ...rest: unknown[]) => unknown;
    return [name, (state: LoopState, ...rest: unknown[]) => (state.task === 'fit' ? hook(state, ...rest) : undefined)];
  });
  return Object.fromEntries(guarded) as Callback;
}
