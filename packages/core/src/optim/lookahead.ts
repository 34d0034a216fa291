import { scaledAdd } from '@onecycle/ops';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { Optimizer, type ParameterUpdate } from './optimizer.js';

/** The options of `lookahead`. */
export interface LookaheadOptions {
  /** How many steps the fast weights run ahead; by default 6. */
  readonly k?: number | undefined;
  /** How far the slow weights then follow; by default 0.5. */
  readonly alpha?: number | undefined;
}

/** An optimizer that takes `inner`'s steps, and after every `k` goes back to part of the way that they went. */
export function lookahead(inner: Optimizer, options: LookaheadOptions = {}): Optimizer {
  if (!(inner instanceof Optimizer))
    throw new OnecycleError('BAD_OPTION', 'lookahead wraps an optimizer: write (groups) => lookahead(adam(groups)).');
  check.options('lookahead', options, ['k', 'alpha']);
  const k = check.integer('k of lookahead', options.k ?? 6);
  const alpha = check.number('alpha of lookahead', options.alpha ?? 0.5, { min: 0, max: 1 });

  const lookAhead = (update: ParameterUpdate): void => {
    const slow = (update.stats.slow ??= update.param);
    for (const step of inner.steps) step(update);
    if (update.step % k === 0) update.param = update.stats.slow = scaledAdd(1 - alpha, slow, alpha, update.param);
  };
  const hypers = Object.keys(inner.hypers[0]).map((name) => [name, inner.hypers.map((group) => group[name])] as const);
  const outer = new Optimizer(inner.groups, [lookAhead], Object.fromEntries(hypers));
  for (const parameter of inner.undecayed) outer.undecayed.add(parameter);
  return outer;
}
