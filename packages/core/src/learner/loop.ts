import { platform } from '#platform';
import { type Tape, withTape } from '@onecycle/ops';
import type { DataLoader, HostBatch } from '../data/data-loader.js';
import { inEvalMode } from '../layers/module.js';
import { OnecycleError } from '../support/errors.js';
import { checkLoss, gradientsFrom } from '../tensor/gradients.js';
import { inPrecision } from '../tensor/precision.js';
import { tidy } from '../tensor/scope.js';
import type { BatchState, Callback, LoopState } from './callback.js';
import { Events, type Outcome } from './events.js';
import type { Learner } from './learner.js';
import { Resumption } from './resumption.js';

type Writable<T> = { -readonly [Key in keyof T]: T[Key] };

/** Work that takes the place of an epoch's training batches. It awaits `pause` often, which rejects after an abort. */
export type OwnTraining = (dl: DataLoader, pause: () => Promise<void>) => Promise<void>;

/** One run of the training loop. Each method returns a cancel that is meant for a stage further out, or nothing. */
export class Loop {
  readonly #learn: Learner;
  readonly #events: Events;
  readonly #state: Writable<LoopState>;
  readonly #resumption: Resumption;
  readonly #signal: AbortSignal | undefined;

  constructor(learn: Learner, task: LoopState['task'], callbacks: readonly Callback[], signal?: AbortSignal) {
    this.#learn = learn;
    this.#events = new Events(callbacks, task === 'evaluate' ? ['fit', 'epoch'] : []);
    this.#state = {
      learn,
      task,
      nEpoch: 1,
      epoch: 0,
      training: false,
      dl: learn.dls.train,
      iter: 0,
      trainIter: 0,
      pctTrain: 0,
    };
    this.#resumption = new Resumption(this.#state, this.#events);
    this.#signal = signal;
  }

  /** Whether the loop is waiting for a hook, which may well save or export. */
  get isInHook(): boolean {
    return this.#events.isInHook;
  }

  fit(nEpoch: number, own?: OwnTraining): Promise<void> {
    const state = Object.assign(this.#state, { nEpoch });
    return this.#events.thenCleanUp(state, async () => {
      if (await this.#resumption.findsFitEnded()) return;
      await this.#events.asyncStage('fit', state, () => this.#epochs(own));
      await this.#resumption.safePoint('fit');
    });
  }

  evaluate(dl: DataLoader): Promise<void> {
    return this.#events.thenCleanUp(this.#state, () => this.#pass('validate', dl));
  }

  async #epochs(own?: OwnTraining): Promise<Outcome> {
    const state = this.#state;
    for (let epoch = await this.#resumption.firstEpoch(); epoch < state.nEpoch; epoch++) {
      Object.assign(state, { epoch, pctTrain: epoch / state.nEpoch });
      const outcome = await this.#events.asyncStage('epoch', state, () => this.#epoch(own));
      if (outcome) return outcome;
      await this.#resumption.safePoint('epoch');
    }
    return undefined;
  }

  async #epoch(own?: OwnTraining): Promise<Outcome> {
    const { train, valid } = this.#learn.dls;
    const outcome = await (own ? this.#ownPass(own) : this.#pass('train', train));
    return outcome ?? (await this.#pass('validate', valid.forEvaluation()));
  }

  #ownPass(own: OwnTraining): Promise<Outcome> {
    const state = Object.assign(this.#state, { training: true, dl: this.#learn.dls.train });
    return this.#events.asyncStage('train', state, async () => {
      await own(state.dl, async () => {
        await platform.yieldToEventLoop();
        this.#signal?.throwIfAborted();
        await this.#resumption.safePoint('batch');
      });
      return undefined;
    });
  }

  #pass(stage: 'train' | 'validate', dl: DataLoader): Promise<Outcome> {
    const state = Object.assign(this.#state, { training: stage === 'train', dl, iter: 0 });
    const { model } = this.#learn;
    // An evaluation may overlap a fit, so it changes the mode only within its own batches.
    const evaluating = state.task === 'evaluate';
    if (!evaluating) model.train(state.training);
    return this.#events.asyncStage(stage, state, async () => {
      for await (const batch of state.training ? this.#resumption.batchesOf(state.dl) : state.dl) {
        this.#signal?.throwIfAborted();
        const outcome = tidy(() => (evaluating ? inEvalMode(model, () => this.#batch(batch)) : this.#batch(batch)));
        if (outcome) return outcome;
        state.iter++;
        if (state.training) {
          state.trainIter++;
          state.pctTrain = (state.epoch + state.iter / state.dl.length) / state.nEpoch;
        }
        await platform.yieldToEventLoop();
        if (state.training) await this.#resumption.safePoint('batch');
      }
      return undefined;
    });
  }

  #batch(batch: HostBatch): Outcome {
    const { x, y } = this.#state.dl.toTensors(batch);
    const state: BatchState = { ...this.#state, indices: batch.indices, part: batch.part, x, y };
    return this.#events.stage('batch', state, () =>
      state.training
        ? (withTape((tape) => this.#forward(state) ?? this.#backward(state, tape)) ?? this.#step(state))
        : this.#forward(state),
    );
  }

  #forward(state: BatchState): Outcome {
    const { model, precision } = this.#learn;
    state.pred = inPrecision(precision, () => model.call(state.x));
    const outcome = this.#events.emit('afterPred', state);
    if (outcome || !state.y) return outcome;
    state.loss = checkLoss(this.#learn.lossFunc(state.pred, state.y));
    return this.#events.emit('afterLoss', state);
  }

  #backward(state: BatchState, tape: Tape): Outcome {
    if (!state.loss)
      throw new OnecycleError('BAD_DATA', 'A training batch has no target. Give the data set a y for each item.');
    state.grads = new Map();
    return this.#events.stage('backward', state, () => {
      const objective = state.objective ?? state.loss;
      const { opt, precision } = this.#learn;
      if (objective) state.grads = inPrecision(precision, () => gradientsFrom(tape, objective, opt.groups.flat()));
      return undefined;
    });
  }

  #step(state: BatchState): Outcome {
    return this.#events.stage('step', state, () => {
      if (state.grads) this.#learn.opt.step(state.grads);
      return undefined;
    });
  }
}
