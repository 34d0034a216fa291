import { check } from '../support/check.js';
import { Optimizer, type ParameterGroups } from './optimizer.js';
import type { PerGroup } from './per-group.js';
import { optimizerSteps as steps } from './steps.js';

export interface SgdOptions {
  readonly lr?: PerGroup;
  readonly mom?: PerGroup;
  readonly wd?: PerGroup;
  /** True shrinks the weights directly; false adds `wd · param` to the gradient. */
  readonly decoupleWd?: boolean;
}

/** Stochastic gradient descent. It has momentum, which schedules can then vary, only if `mom` is given. */
export function sgd(parameters: ParameterGroups, options: SgdOptions = {}): Optimizer {
  check.options('sgd', options, ['lr', 'mom', 'wd', 'decoupleWd']);
  const { lr = 1e-3, mom = 0, wd = 0, decoupleWd = true } = options;
  const decay = decoupleWd ? steps.weightDecay : steps.l2Regularization;
  const chain = mom === 0 ? [decay, steps.descend] : [decay, steps.momentum, steps.descend];
  return new Optimizer(parameters, chain, { lr, mom, wd });
}

export interface AdamOptions extends SgdOptions {
  readonly sqrMom?: PerGroup;
  readonly eps?: PerGroup;
}

/** Adam, by default with decoupled weight decay (AdamW). */
export function adam(parameters: ParameterGroups, options: AdamOptions = {}): Optimizer {
  check.options('adam', options, ['lr', 'mom', 'sqrMom', 'eps', 'wd', 'decoupleWd']);
  const { lr = 1e-3, mom = 0.9, sqrMom = 0.99, eps = 1e-5, wd = 0.01, decoupleWd = true } = options;
  const chain = decoupleWd ? [steps.adam({ decay: true })] : [steps.l2Regularization, steps.adam({ decay: false })];
  return new Optimizer(parameters, chain, { lr, mom, sqrMom, eps, wd });
}
