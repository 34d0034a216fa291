import { check, OnecycleError, quote } from '@onecycle/core';

export interface FillMissingOptions {
  /** What fills a gap: the training rows' `median` (the default) or `mode`, or a `constant`. */
  readonly strategy?: 'median' | 'mode' | 'constant';
  /** By column, whatever the strategy. `constant` fills the others with 0. */
  readonly fillVals?: Readonly<Record<string, number>>;
  /** Adds the category `<name>_na` for a column that has gaps in training; true by default. */
  readonly addCol?: boolean;
}

/** A step of preprocessing, fitted on the training rows. Their order does not matter. */
export type TabularProc =
  { readonly proc: 'categorify' | 'normalize' } | ({ readonly proc: 'fillMissing' } & FillMissingOptions);

/** Numbers each column's categories from 1, with 0 for one that is missing or was not seen in training. */
export const categorify = (): TabularProc => ({ proc: 'categorify' });

/** Brings each continuous column to a mean of 0 and a deviation of 1. */
export const normalize = (): TabularProc => ({ proc: 'normalize' });

/** Fills the gaps of every continuous column, also of one that has none in training. */
export function fillMissing(options: FillMissingOptions = {}): TabularProc {
  check.options('fillMissing', options, ['strategy', 'fillVals', 'addCol']);
  check.oneOf('strategy of fillMissing', options.strategy ?? 'median', ['median', 'mode', 'constant']);
  for (const [name, value] of Object.entries(options.fillVals ?? {}))
    check.number(`The fill value of ${quote(name)}`, value);
  return { proc: 'fillMissing', ...options };
}

export interface Procs {
  readonly categorifies: boolean;
  readonly normalizes: boolean;
  readonly filling: FillMissingOptions | undefined;
}

export function readProcs(procs: readonly TabularProc[] = [categorify(), fillMissing(), normalize()]): Procs {
  if (!check.list<Partial<TabularProc> | undefined>('procs', procs).every((each) => each?.proc)) {
    throw new OnecycleError(
      'BAD_OPTION',
      'Each of procs is made by a call: [categorify(), fillMissing(), normalize()].',
    );
  }
  const has = (name: TabularProc['proc']): boolean => procs.some(({ proc }) => proc === name);
  return {
    categorifies: has('categorify'),
    normalizes: has('normalize'),
    filling: procs.find((each) => each.proc === 'fillMissing'),
  };
}
