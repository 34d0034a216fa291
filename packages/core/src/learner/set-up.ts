import type { DataLoaders } from '../data/data-loaders.js';
import { Module } from '../layers/module.js';
import { crossEntropyLoss, focalLoss, labelSmoothingCrossEntropy, nllLoss } from '../losses/classification.js';
import { bceWithLogitsLoss, l1Loss, mseLoss } from '../losses/elementwise.js';
import type { Loss } from '../losses/loss.js';
import type { Optimizer } from '../optim/optimizer.js';
import { adam } from '../optim/optimizers.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { quote, quoteSome } from '../support/text.js';
import type { LearnerOptions } from './options.js';

const LOSS_FACTORIES = new Set<unknown>([
  crossEntropyLoss,
  nllLoss,
  labelSmoothingCrossEntropy,
  focalLoss,
  bceWithLogitsLoss,
  mseLoss,
  l1Loss,
]);

export function chooseLoss(dls: DataLoaders<unknown, unknown>, lossFunc: Loss | undefined): Loss {
  const loss = lossFunc ?? dls.preprocessing.target.loss;
  if (LOSS_FACTORIES.has(loss))
    throw new OnecycleError('BAD_OPTION', `lossFunc needs a call: write ${loss?.name ?? ''}().`);
  if (loss) return check.func('lossFunc', loss);
  throw new OnecycleError(
    'BAD_OPTION',
    'These loaders do not imply a loss. Pass one, such as { lossFunc: crossEntropyLoss() }.',
  );
}

export function createOptimizer<Model extends Module>(
  model: Model,
  { optFunc = adam, splitter, wdBnBias }: LearnerOptions<Model>,
): Optimizer {
  if (!(model instanceof Module))
    throw new OnecycleError('BAD_OPTION', `A learner needs a Module, but got ${quote(model)}.`);
  const groups = splitter ? check.func('splitter', splitter)(model) : [model.parameters()];
  const opt = check.func('optFunc', optFunc)(groups);
  const grouped = new Set(opt.groups.flat());
  const forgotten = [...model.namedParameters()]
    .filter(([, parameter]) => !grouped.has(parameter))
    .map(([name]) => name);
  if (forgotten.length > 0)
    notify(`These parameters are in none of the splitter's groups, and will not train: ${quoteSome(forgotten)}.`);

  if (!wdBnBias) for (const parameter of grouped) if (parameter.role !== 'weight') opt.undecayed.add(parameter);
  return opt;
}
