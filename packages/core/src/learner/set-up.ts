import { DataLoaders } from '../data/data-loaders.js';
import { Module } from '../layers/module.js';
import type { Loss } from '../losses/loss.js';
import type { Optimizer } from '../optim/optimizer.js';
import { adam } from '../optim/optimizers.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { quote, quoteSome } from '../support/text.js';
import type { LearnerOptions } from './options.js';

export function chooseLoss(dls: DataLoaders<unknown, unknown>, { lossFunc }: LearnerOptions): Loss {
  if (!(dls instanceof DataLoaders)) {
    throw new OnecycleError('BAD_OPTION', `A learner needs DataLoaders, but got ${quote(dls)}. Is an await missing?`);
  }
  const loss = lossFunc ?? dls.preprocessing.target.loss;
  if (loss) return loss;
  throw new OnecycleError(
    'BAD_OPTION',
    'These loaders do not imply a loss. Pass one, such as { lossFunc: crossEntropyLoss() }.',
  );
}

export function createOptimizer(model: Module, { optFunc = adam, splitter, wdBnBias }: LearnerOptions): Optimizer {
  if (!(model instanceof Module))
    throw new OnecycleError('BAD_OPTION', `A learner needs a Module, but got ${quote(model)}.`);
  const groups = splitter?.(model) ?? [model.parameters()];
  const grouped = new Set(groups.flat());
  const forgotten = [...model.namedParameters()]
    .filter(([, parameter]) => !grouped.has(parameter))
    .map(([name]) => name);
  if (forgotten.length > 0)
    notify(`These parameters are in none of the splitter's groups, and will not train: ${quoteSome(forgotten)}.`);

  const opt = optFunc(groups);
  if (!wdBnBias) for (const parameter of grouped) if (parameter.role !== 'weight') opt.undecayed.add(parameter);
  return opt;
}
