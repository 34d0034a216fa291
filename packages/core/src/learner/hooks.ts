// The hooks' names, and the check that a callback keeps to them.
import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import { type Callback, type HookName, type Stage, STAGES } from './callback.js';

type StageHooks = Record<'before' | 'afterCancel' | 'after', HookName>;

function hooksOf(stage: Stage): StageHooks {
  const name = (stage[0].toUpperCase() + stage.slice(1)) as Capitalize<Stage>;
  return { before: `before${name}`, afterCancel: `afterCancel${name}`, after: `after${name}` };
}

export const HOOKS = Object.fromEntries(STAGES.map((stage) => [stage, hooksOf(stage)])) as Record<Stage, StageHooks>;
const HOOK_NAMES: readonly HookName[] = [
  ...Object.values(HOOKS).flatMap((hooks) => Object.values(hooks)),
  'afterPred',
  'afterLoss',
  'settle',
  'cleanUp',
  'resumeFit',
  'atSafePoint',
  'saveState',
  'loadState',
];

const LOOKS_LIKE_A_HOOK = /^((before|after)[A-Z_]|on(Fit|Epoch|Train|Batch)|clean_?up$)/;

/** A callback's own name, or else its class's. */
export const labelOf = ({ name, constructor }: Callback): string =>
  name ?? (constructor === Object ? 'callback' : constructor.name);

export const nameOf = ({ name, constructor }: Callback): string =>
  name === undefined && constructor === Object ? 'a callback' : `the callback ${quote(name ?? constructor.name)}`;

function checkCallback(callback: unknown): void {
  if (typeof callback === 'function' && /^[a-z]\w*$/.test(callback.name)) {
    const fix = `If it makes a callback, call it: ${callback.name}(). A callback is an object with hooks.`;
    throw new OnecycleError('BAD_CALLBACK', `cbs holds a function. ${fix}`);
  }
  if (typeof callback !== 'object' || callback === null) {
    throw new OnecycleError(
      'BAD_CALLBACK',
      `cbs holds ${quote(callback)}. A callback is an object with hooks, such as { afterEpoch() {} }.`,
    );
  }
  const keys = [...Object.keys(callback), ...Object.getOwnPropertyNames(Object.getPrototypeOf(callback) ?? {})];
  const misspelt = keys.find((key) => LOOKS_LIKE_A_HOOK.test(key) && !HOOK_NAMES.includes(key as HookName));
  if (misspelt === undefined) return;
  const message = `${quote(misspelt)} of ${nameOf(callback)} is not a hook, so it would never run. The hooks are ${HOOK_NAMES.join(', ')}.`;
  throw new OnecycleError('BAD_CALLBACK', message);
}

export function inRunningOrder(callbacks: readonly Callback[]): Callback[] {
  callbacks.forEach(checkCallback);
  return callbacks.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0));
}
