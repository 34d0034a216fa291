import { check, OnecycleError, quote } from '@onecycle/core';
import type { TextArchitecture } from './architecture.js';

export function checkArchitecture(arch: TextArchitecture): void {
  if ((arch as Partial<TextArchitecture> | undefined)?.encoder) return;
  const fix = 'Import one, such as awdLstm, from @onecycle/text.';
  throw new OnecycleError('BAD_OPTION', `${quote(arch)} is not an architecture. ${fix}`);
}

/** The defaults with the user's changes, and every dropout times `dropMult`. */
export function resolveConfig<Config extends object>(
  defaults: Config,
  changes: Partial<Config>,
  dropMult: number,
): Config {
  check.options('config', changes as Config, Object.keys(defaults) as (keyof Config & string)[]);
  check.number('dropMult', dropMult, { min: 0 });
  const entries = Object.entries(defaults).map(([key, fallback]: [string, unknown]) => {
    const value = (changes as Record<string, unknown>)[key] ?? fallback;
    if (!key.endsWith('P')) return [key, value];
    const scaled = check.number(key, value, { min: 0, below: 1 }) * dropMult;
    return [key, check.number(`${key} times dropMult`, scaled, { below: 1 })];
  });
  return Object.fromEntries(entries) as Config;
}
