import { check } from '../support/check.js';
import { lookahead, type LookaheadOptions } from './lookahead.js';
import { Optimizer, type OptimizerStep, type ParameterGroups } from './optimizer.js';
import type { PerGroup } from './per-group.js';
import { optimizerSteps as steps } from './steps.js';

/** The options of `sgd`, which every optimizer takes. */
export interface SgdOptions {
  /** The learning rate; by default 1e-3. */
  readonly lr?: PerGroup;
  /** Momentum; by default 0 for `sgd` and `rmsProp`, 0.95 for `ranger`, and else 0.9. */
  readonly mom?: PerGroup;
  /** Weight decay; by default 0.01 for `adam` and `ranger`, and else 0. */
  readonly wd?: PerGroup;
  /** True shrinks the weights directly; false adds `wd · param` to the gradient. */
  readonly decoupleWd?: boolean;
}

const decayStep = (decoupled: boolean): OptimizerStep => (decoupled ? steps.weightDecay : steps.l2Regularization);

/** Stochastic gradient descent. It has momentum, which schedules can then vary, only if `mom` is given. */
export function sgd(parameters: ParameterGroups, options: SgdOptions = {}): Optimizer {
  check.options('sgd', options, ['lr', 'mom', 'wd', 'decoupleWd']);
  const { lr = 1e-3, mom = 0, wd = 0, decoupleWd = true } = options;
  const decay = decayStep(decoupleWd);
  const chain = mom === 0 ? [decay, steps.descend] : [decay, steps.momentum, steps.descend];
  return new Optimizer(parameters, chain, { lr, mom, wd });
}

/** The options of `adam`, `lamb` and `rmsProp`. */
export interface AdamOptions extends SgdOptions {
  /** The momentum of the squared gradients; by default 0.99. */
  readonly sqrMom?: PerGroup;
  /** Added to the divisor; by default 1e-8 for `rmsProp`, 1e-6 for `ranger`, and else 1e-5. */
  readonly eps?: PerGroup;
}

const ADAM_OPTIONS = ['lr', 'mom', 'sqrMom', 'eps', 'wd', 'decoupleWd'] as const;

/** Adam, by default with decoupled weight decay (AdamW). */
export function adam(parameters: ParameterGroups, options: AdamOptions = {}): Optimizer {
  check.options('adam', options, ADAM_OPTIONS);
  const { lr = 1e-3, mom = 0.9, sqrMom = 0.99, eps = 1e-5, wd = 0.01, decoupleWd = true } = options;
  const chain = decoupleWd ? [steps.adam({ decay: true })] : [steps.l2Regularization, steps.adam({ decay: false })];
  return new Optimizer(parameters, chain, { lr, mom, sqrMom, eps, wd });
}

/** Divides each gradient by the root of its recent mean square. As with `sgd`, it has momentum only if `mom` is given. */
export function rmsProp(parameters: ParameterGroups, options: AdamOptions = {}): Optimizer {
  check.options('rmsProp', options, ADAM_OPTIONS);
  const { lr = 1e-3, mom = 0, sqrMom = 0.99, eps = 1e-8, wd = 0, decoupleWd = true } = options;
  const chain = [decayStep(decoupleWd), steps.rmsProp({ withMomentum: mom !== 0 }), steps.descend];
  return new Optimizer(parameters, chain, { lr, mom, sqrMom, eps, wd });
}

/** The options of `radam`. */
export interface RadamOptions extends AdamOptions {
  /** Above 0, the divisor goes through a softplus of this sharpness, which bounds the step. */
  readonly beta?: PerGroup;
}

/** Rectified Adam, which needs no warm-up. */
export function radam(parameters: ParameterGroups, options: RadamOptions = {}): Optimizer {
  check.options('radam', options, [...ADAM_OPTIONS, 'beta']);
  const { lr = 1e-3, mom = 0.9, sqrMom = 0.99, eps = 1e-5, wd = 0, beta = 0, decoupleWd = true } = options;
  const chain = [decayStep(decoupleWd), steps.radam, steps.descend];
  return new Optimizer(parameters, chain, { lr, mom, sqrMom, eps, wd, beta });
}

/** Adam with each layer's step in proportion to its weights, for very large batches. */
export function lamb(parameters: ParameterGroups, options: AdamOptions = {}): Optimizer {
  check.options('lamb', options, ADAM_OPTIONS);
  const { lr = 1e-3, mom = 0.9, sqrMom = 0.99, eps = 1e-5, wd = 0, decoupleWd = true } = options;
  return new Optimizer(parameters, [decayStep(decoupleWd), steps.lamb, steps.descend], { lr, mom, sqrMom, eps, wd });
}

/** The options of `ranger`. */
export type RangerOptions = RadamOptions & LookaheadOptions;

/** `lookahead` over `radam`. It does best with `fitFlatCos`. */
export function ranger(parameters: ParameterGroups, options: RangerOptions = {}): Optimizer {
  check.options('ranger', options, [...ADAM_OPTIONS, 'beta', 'k', 'alpha']);
  const { k, alpha, mom = 0.95, wd = 0.01, eps = 1e-6, ...rest } = options;
  return lookahead(radam(parameters, { ...rest, mom, wd, eps }), { k, alpha });
}
