import { DataLoader } from '../data/data-loader.js';
import { DataLoaders } from '../data/data-loaders.js';
import { exportObstacle } from '../files/export.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { quote, quoteSome } from '../support/text.js';

type AnyLoaders = DataLoaders<unknown, unknown>;

const same = (a: readonly string[], b: readonly string[]): boolean => JSON.stringify(a) === JSON.stringify(b);

export function checkLoaders<Loaders extends AnyLoaders>(dls: Loaders): Loaders {
  if (!(dls instanceof DataLoaders)) {
    throw new OnecycleError('BAD_OPTION', `A learner needs DataLoaders, but got ${quote(dls)}. Is an await missing?`);
  }
  const obstacle = exportObstacle(dls.preprocessing);
  if (obstacle) notify(`This learner can train, but not export. ${obstacle}`);
  return dls;
}

/** Speaks up when new loaders change the meaning of a model's inputs or outputs. */
export function noteDifferences(before: AnyLoaders, after: AnyLoaders): void {
  if (!same(before.vocab, after.vocab)) {
    notify(
      'The new loaders have other classes, or another order of them. To keep what was learnt, make them with { vocab: learn.dls.vocab }.',
    );
  }
  // The batch transforms that can be undone are those that rescale values.
  const [was, is] = [before, after].map(({ train }) =>
    train.batchTfms.filter((step) => 'decode' in step).map(({ name }) => name),
  );
  if (!same(was, is))
    notify(
      `The old loaders scaled inputs with [${quoteSome(was)}], and the new ones do with [${quoteSome(is)}]. Give both the same.`,
    );
}

export function checkEvaluated(dl: DataLoader, { vocab }: AnyLoaders): void {
  const fix = 'Make one with learn.dls.testDl(items, { withLabels: true }).';
  if (!(dl instanceof DataLoader))
    throw new OnecycleError('BAD_OPTION', `dl must be one DataLoader, such as dls.valid. ${fix}`);
  const theirs = dl.dataset.vocab;
  if (!theirs || vocab.length === 0 || same(theirs, vocab)) return;
  throw new OnecycleError(
    'BAD_LABEL',
    `dl numbers its classes as ${quoteSome(theirs)}, but the model as ${quoteSome(vocab)}. ${fix}`,
  );
}
