import { OnecycleError } from '../support/errors.js';
import { isLeader } from '../support/team.js';
import { quote } from '../support/text.js';
import { type Callback, Cancel, type HookName, type LoopState, type Stage } from './callback.js';
import { HOOKS, inRunningOrder, nameOf } from './hooks.js';

/** Nothing, or a cancel on its way out to its stage. */
export type Outcome = Cancel | undefined;

/** Calls the callbacks of one run, and gives each stage its before, cancel and after events. */
export class Events {
  /** Whether an async hook is running. */
  isInHook = false;
  readonly callbacks: readonly Callback[];
  readonly #settlers: readonly Callback[];
  readonly #open: Set<Stage>;

  /** `alreadyOpen` are stages that count as enclosing the run, though it fires no events for them. */
  constructor(callbacks: readonly Callback[], alreadyOpen: readonly Stage[] = []) {
    this.callbacks = inRunningOrder(callbacks).filter(({ leaderOnly }) => !leaderOnly || isLeader());
    this.#settlers = this.callbacks.filter(({ settle }) => settle);
    this.#open = new Set(alreadyOpen);
  }

  /** Runs a hook of each callback, until one cancels. */
  emit(hook: HookName, state: LoopState): Outcome {
    for (const callback of this.callbacks) {
      const result = call(callback, hook, state);
      if (result instanceof Cancel) return this.#settled(hook, state, this.#checked(result as Cancel, callback, hook));
      if (result instanceof Promise) {
        result.catch(() => undefined);
        const fix = 'Hooks within a batch must be synchronous: keep what you need, and wait in afterEpoch.';
        throw new OnecycleError('BAD_CALLBACK', `${hook} of ${nameOf(callback)} returned a promise. ${fix}`);
      }
    }
    return this.#settled(hook, state);
  }

  stage(stage: Stage, state: LoopState, body: () => Outcome): Outcome {
    const { before, afterCancel, after } = HOOKS[stage];
    const passOn = (outcome: Outcome): Outcome => (outcome?.stage === stage ? undefined : outcome);
    this.#open.add(stage);
    let outcome = this.emit(before, state) ?? body();
    if (outcome?.stage === stage) outcome = passOn(this.emit(afterCancel, state));
    outcome ??= passOn(this.emit(after, state));
    this.#open.delete(stage);
    return outcome;
  }

  /** `stage`, for those whose hooks may wait. */
  async asyncStage(stage: Stage, state: LoopState, body: () => Promise<Outcome>): Promise<Outcome> {
    const { before, afterCancel, after } = HOOKS[stage];
    const passOn = (outcome: Outcome): Outcome => (outcome?.stage === stage ? undefined : outcome);
    this.#open.add(stage);
    let outcome = (await this.#emitAsync(before, state)) ?? (await body());
    if (outcome?.stage === stage) outcome = passOn(await this.#emitAsync(afterCancel, state));
    outcome ??= passOn(await this.#emitAsync(after, state));
    this.#open.delete(stage);
    return outcome;
  }

  /** Runs `body` and then every `cleanUp`, whatever fails. The first failure is the one thrown. */
  async thenCleanUp(state: LoopState, body: () => Promise<unknown>): Promise<void> {
    let failure: { error: unknown } | undefined;
    for (const task of [
      body,
      ...this.callbacks.map((callback) => () => this.asHook(() => callback.cleanUp?.(state, failure))),
    ]) {
      try {
        await task();
      } catch (error) {
        failure ??= { error };
      }
    }
    if (failure) throw failure.error;
  }

  async #emitAsync(hook: HookName, state: LoopState): Promise<Outcome> {
    for (const callback of this.callbacks) {
      const result = await this.asHook(() => call(callback, hook, state));
      if (result instanceof Cancel) return this.#settled(hook, state, this.#checked(result as Cancel, callback, hook));
    }
    return this.#settled(hook, state);
  }

  #settled(hook: HookName, state: LoopState, outcome?: Cancel): Outcome {
    for (const callback of this.#settlers) {
      const verdict = callback.settle?.(state, { hook, cancelled: outcome?.stage });
      if (verdict instanceof Cancel) outcome = this.#checked(verdict, callback, 'settle');
    }
    return outcome;
  }

  async asHook(run: () => unknown): Promise<unknown> {
    this.isInHook = true;
    try {
      return await run();
    } finally {
      this.isInHook = false;
    }
  }

  #checked(cancel: Cancel, callback: Callback, hook: HookName): Cancel {
    if (this.#open.has(cancel.stage)) return cancel;
    const found = `${hook} of ${nameOf(callback)} cancels ${quote(cancel.stage)}, which is not under way.`;
    throw new OnecycleError('BAD_CALLBACK', `${found} Here it can cancel ${[...this.#open].join(', ')}.`);
  }
}

function call(callback: Callback, hook: HookName, state: LoopState): unknown {
  return (callback[hook] as ((state: LoopState) => unknown) | undefined)?.call(callback, state);
}
