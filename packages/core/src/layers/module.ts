import type { Tensor } from '@tensorflow/tfjs-core';
import type { Recipe, Savable } from '../plugin/part.js';
import { entriesOf } from '../support/containers.js';
import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import { isTensor, retain, tidy } from '../tensor/scope.js';
import { Parameter, StateTensor } from './state.js';

/** Sees a module's output, and replaces it by returning a tensor. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- most hooks return nothing
export type ForwardHook = (call: { module: Module; inputs: readonly Tensor[]; output: Tensor }) => Tensor | void;

const forwardHooks = new WeakMap<Module, Set<ForwardHook>>();

/**
 * A layer, or a model made of layers. Subclass it, keep layers and parameters in fields (or in arrays, maps or objects there), and
 * write `forward`. Run it with `call`. `#private` fields are not seen, so they are neither trained nor saved.
 */
export abstract class Module implements Savable, Disposable {
  /** Dropout and batch norm behave differently in training. */
  training = true;

  /** What the module computes. Keep no tensor from it, but in a `StateTensor`. */
  protected abstract forward(x: Tensor, ...more: Tensor[]): Tensor;

  /** Runs `forward` and the hooks, and frees the tensors in between. */
  call(x: Tensor, ...more: Tensor[]): Tensor {
    return tidy(() => {
      let output = this.forward(x, ...more);
      if (!isTensor(output))
        throw new OnecycleError(
          'BAD_SHAPE',
          `forward of ${this.constructor.name} must return a tensor, but returned ${quote(output)}.`,
        );
      for (const hook of forwardHooks.get(this) ?? [])
        output = hook({ module: this, inputs: [x, ...more], output }) ?? output;
      return output;
    });
  }

  /** Adds a hook, until the result is disposed. */
  onForward(hook: ForwardHook): Disposable & { dispose(): void } {
    const hooks = forwardHooks.get(this) ?? new Set();
    forwardHooks.set(this, hooks.add(hook));
    const dispose = (): void => void hooks.delete(hook);
    return { dispose, [Symbol.dispose]: dispose };
  }

  /** How to build this module again. Without one, `loadLearner` must be handed an instance. */
  get recipe(): Recipe | undefined {
    return undefined;
  }

  /** The modules and state directly in this one, by name. */
  protected members(): [name: string, member: unknown][] {
    return membersIn(Object.entries(this));
  }

  /** This module, named `''`, and every one within it, by dotted path. One that is shared is listed once. */
  namedModules(): Map<string, Module> {
    const paths = new Map<Module, string>();
    const visit = (module: Module, path: string): void => {
      if (paths.has(module)) return;
      paths.set(module, path);
      for (const [name, member] of module.members()) if (member instanceof Module) visit(member, joined(path, name));
    };
    visit(this, '');
    return byPath(paths);
  }

  /** Every parameter and other state, by dotted path. One that is shared is listed once. */
  namedState(): Map<string, StateTensor> {
    const paths = new Map<StateTensor, string>();
    for (const [path, module] of this.namedModules()) {
      for (const [name, member] of module.members()) {
        if (member instanceof StateTensor && !paths.has(member)) paths.set(member, joined(path, name));
      }
    }
    return byPath(paths);
  }

  /** Every parameter, frozen or not, by dotted path. */
  namedParameters(): Map<string, Parameter> {
    return new Map(
      [...this.namedState()].filter((entry): entry is [string, Parameter] => entry[1] instanceof Parameter),
    );
  }

  /** The same without their names, as an optimizer takes them. */
  parameters(): Parameter[] {
    return [...this.namedParameters().values()];
  }

  /** Puts this module and all within it in training mode, or out of it. */
  train(training = true): this {
    for (const module of this.namedModules().values()) module.training = training;
    return this;
  }

  /** `train(false)` */
  eval(): this {
    return this.train(false);
  }

  /** Forgets what the model carries from batch to batch, such as recurrent state. */
  reset(): void {
    for (const state of this.carriedState()) state.reset();
  }

  /** The state that is not persistent. */
  carriedState(): StateTensor[] {
    return [...this.namedState().values()].filter(({ persistent }) => !persistent);
  }

  /** Frees the weights and all other state. The module cannot be used afterwards. */
  dispose(): void {
    for (const state of this.namedState().values()) state.dispose();
  }

  [Symbol.dispose](): void {
    this.dispose();
  }
}

const joined = (path: string, name: string): string => (path === '' ? name : `${path}.${name}`);
const byPath = <T>(paths: Map<T, string>): Map<string, T> => new Map([...paths].map(([value, path]) => [path, value]));

/** Returns a function that puts each module back in the mode that it has now. */
export function rememberModes(model: Module): () => void {
  const modes = [...model.namedModules().values()].map((module) => ({ module, training: module.training }));
  return () => modes.forEach(({ module, training }) => (module.training = training));
}

/** Runs `body` with the model in eval mode. It is synchronous, so training that is under way never sees that mode. */
export function inEvalMode<Result>(model: Module, body: () => Result): Result {
  const inTraining = [...model.namedModules().values()].filter(({ training }) => training);
  for (const module of inTraining) module.training = false;
  try {
    return body();
  } finally {
    for (const module of inTraining) module.training = true;
  }
}

/** Runs `body` in eval mode and from no carried state, and puts that state back: neither side sees the other. */
export function inIsolation<Result>(model: Module, body: () => Result): Result {
  const carried = model.carriedState().map((state) => ({ state, value: retain(state.value) }));
  try {
    for (const { state } of carried) state.reset();
    return inEvalMode(model, body);
  } finally {
    for (const { state, value } of carried) {
      state.assign(value);
      value.dispose();
    }
  }
}

/** The modules and state among these values, and within the arrays, maps and plain objects among them. */
function membersIn(
  entries: [key: unknown, value: unknown][],
  seen = new Set<unknown>(),
  path = '',
): [string, unknown][] {
  const members: [string, unknown][] = [];
  for (const [key, value] of entries) {
    if (typeof value !== 'object' || seen.has(value)) continue;
    const name = path + String(key);
    if (value instanceof Module || value instanceof StateTensor) members.push([name, value]);
    else members.push(...membersIn(entriesOf(value) ?? [], seen.add(value), `${name}.`));
  }
  return members;
}

export const hasHooks = (module: Module): boolean => Boolean(forwardHooks.get(module)?.size);
