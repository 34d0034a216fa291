import * as tf from '@tensorflow/tfjs-core';
import { Parameter } from '../layers/state.js';
import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import type { Gradients } from '../tensor/gradients.js';
import { retain, tidy } from '../tensor/scope.js';
import { type PerGroup, spreadOverGroups } from './per-group.js';

/** One group's hyper-parameters, such as `lr`, `wd` and `mom`. */
export type Hypers = Record<string, number>;

/** One parameter on its way through an optimizer's steps, which replace its fields. */
export interface ParameterUpdate {
  param: tf.Tensor;
  grad: tf.Tensor;
  /** Tensors put here come back at this parameter's next update. */
  readonly stats: Partial<Record<string, tf.Tensor>>;
  readonly hypers: Readonly<Hypers>;
  /** How many updates this parameter has had, this one included. */
  readonly step: number;
}

/** One small part of an optimizer, such as weight decay or momentum. */
export type OptimizerStep = (update: ParameterUpdate) => void;

/** What an optimizer remembers of one parameter. */
export interface ParameterState {
  readonly step: number;
  readonly stats: Readonly<Record<string, tf.Tensor>>;
}

/** Parameters, or groups of them that have their own hyper-parameters. */
export type ParameterGroups = readonly Parameter[] | readonly (readonly Parameter[])[];

/** Applies a list of small steps to each parameter that has a gradient. */
export class Optimizer implements Disposable {
  /** The parameters, first layers first. */
  readonly groups: readonly (readonly Parameter[])[];
  /** One set for each group. */
  readonly hypers: readonly Hypers[];
  /** Parameters whose `wd` is 0, whatever their group's. */
  readonly undecayed = new Set<Parameter>();
  /** What each parameter goes through, in this order. */
  readonly steps: readonly OptimizerStep[];
  readonly #states = new Map<Parameter, ParameterState>();

  constructor(
    parameters: ParameterGroups,
    steps: readonly OptimizerStep[],
    hypers: Readonly<Record<string, PerGroup>>,
  ) {
    this.groups = Array.isArray(parameters[0]) ? (parameters as Parameter[][]) : [parameters as Parameter[]];
    this.hypers = this.groups.map(() => ({}));
    this.steps = steps;
    for (const [name, value] of Object.entries({ ...hypers, wd: 'wd' in hypers ? hypers.wd : 0 }))
      this.#assign(name, value);
    const all = this.groups.flat();
    if (!all.every((member: unknown) => member instanceof Parameter)) {
      throw new OnecycleError(
        'BAD_OPTION',
        'An optimizer takes parameters, or arrays of them. For a module, pass module.parameters().',
      );
    }
    if (new Set(all).size < all.length) {
      throw new OnecycleError(
        'BAD_OPTION',
        'A parameter is listed twice, so it would be updated twice. Put it in one group.',
      );
    }
  }

  /** Updates each parameter that has a gradient. The caller still owns the gradients. */
  step(grads: Gradients): void {
    this.groups.forEach((group, index) => {
      const hypers = this.hypers[index];
      const withoutDecay = { ...hypers, wd: 0 };
      for (const parameter of group) {
        const grad = grads.get(parameter);
        if (grad) tidy(() => this.#update(parameter, grad, this.undecayed.has(parameter) ? withoutDecay : hypers));
      }
    });
  }

  /** Changes some of the hyper-parameters, as in `setHypers({ lr: slice(1e-3) })`. */
  setHypers(values: Readonly<Record<string, PerGroup>>): void {
    for (const [name, value] of Object.entries(values)) {
      if (!(name in this.hypers[0])) {
        const known = Object.keys(this.hypers[0]).join(', ');
        throw new OnecycleError('BAD_OPTION', `This optimizer has no hyper-parameter ${quote(name)}. It has ${known}.`);
      }
      this.#assign(name, value);
    }
  }

  /** The tensors stay the optimizer's own, and are valid until its next step. */
  stateOf(parameter: Parameter): ParameterState | undefined {
    return this.#states.get(parameter);
  }

  /** The caller still owns the tensors. */
  setState(parameter: Parameter, { step, stats }: Pick<ParameterUpdate, 'step' | 'stats'>): void {
    const retained: Record<string, tf.Tensor> = {};
    for (const name in stats) if (stats[name]) retained[name] = retain(stats[name]);
    const old = this.#states.get(parameter)?.stats;
    for (const name in old) old[name].dispose();
    this.#states.set(parameter, { step, stats: retained });
  }

  /** Forgets momentum and step counts, and frees their memory. */
  clearState(): void {
    for (const { stats } of this.#states.values()) tf.dispose(stats);
    this.#states.clear();
  }

  dispose(): void {
    this.clearState();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }

  #assign(name: string, value: PerGroup): void {
    spreadOverGroups(name, value, this.groups.length).forEach((each, group) => (this.hypers[group][name] = each));
  }

  #update(parameter: Parameter, grad: tf.Tensor, hypers: Hypers): void {
    const state = this.#states.get(parameter);
    const update: ParameterUpdate = {
      param: parameter.value,
      grad,
      stats: { ...state?.stats },
      hypers,
      step: (state?.step ?? 0) + 1,
    };
    for (const step of this.steps) step(update);
    // The state goes first: it may hold the old weights, which `assign` frees.
    this.setState(parameter, update);
    parameter.assign(update.param);
  }
}
