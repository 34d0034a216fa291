import { categoryBlock, DataLoader, Learner, OnecycleError, quote } from '@onecycle/core';

export function refuse(owner: string, wanted: string, given: unknown): never {
  const found = given instanceof Promise ? 'a promise. Is an await missing?' : `${nameOf(given)}.`;
  throw new OnecycleError('BAD_OPTION', `${owner} needs ${wanted}, but got ${found}`);
}

function nameOf(value: unknown): string {
  const kind = typeof value === 'object' ? (value?.constructor as { name: string } | undefined)?.name : undefined;
  return kind === undefined || kind === 'Object' ? quote(value) : `an instance of ${kind}`;
}

export function checkLearner(owner: string, learn: unknown): Learner {
  return learn instanceof Learner ? (learn as Learner) : refuse(owner, 'a Learner', learn);
}

export function checkLoader(owner: string, dl: unknown): DataLoader {
  return dl instanceof DataLoader ? (dl as DataLoader) : refuse(owner, 'one DataLoader, such as dls.valid', dl);
}

export function noLabels(owner: string): OnecycleError {
  const fix = 'Keep some items for validation, or pass { dl: dls.testDl(items, { withLabels: true }) }.';
  return new OnecycleError('BAD_DATA', `${owner} needs labelled items, and this loader has none. ${fix}`);
}

/** Names of classes as a block would have them: as text, and each once. */
export const checkVocab = (vocab: readonly string[] | undefined): readonly string[] | undefined =>
  categoryBlock({ vocab }).vocab;
