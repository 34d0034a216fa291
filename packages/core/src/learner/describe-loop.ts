import type { Callback, HookName, Stage } from './callback.js';
import { HOOKS, inRunningOrder, labelOf } from './hooks.js';

const NAMES_COLUMN = 32;

/** The loop as an outline, with the callbacks of each hook in their order. Rare hooks show only where they are used. */
export function describeLoop(callbacks: readonly Callback[]): string {
  const ordered = inRunningOrder(callbacks);
  type Line = readonly [title: string, names?: string];
  const hook = (name: HookName): Line => [
    name,
    ordered.flatMap((each) => (each[name] ? labelOf(each) : [])).join(', '),
  ];
  const ifUsed = (name: HookName): Line[] => [hook(name)].filter(([, names]) => names);
  const stage = (name: Stage, ...body: Line[]): Line[] => {
    const { before, afterCancel, after } = HOOKS[name];
    const lines = [hook(before), ...body, ...ifUsed(afterCancel), hook(after)];
    return [[name], ...lines.map(([title, names]): Line => [`  ${title}`, names])];
  };
  const batch = (...rest: Line[]): Line[] => stage('batch', hook('afterPred'), hook('afterLoss'), ...rest);

  const train = stage('train', ...batch(...stage('backward'), ...stage('step')));
  const fit = stage('fit', ...stage('epoch', ...train, ...stage('validate', ...batch())));
  const lines = [...ifUsed('resumeFit'), ...fit, ...ifUsed('atSafePoint'), ...ifUsed('settle'), hook('cleanUp')];
  return lines.map(([title, names = '']) => `${(title.padEnd(NAMES_COLUMN) + names).trimEnd()}\n`).join('');
}
