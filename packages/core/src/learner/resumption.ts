import type { DataLoader, HostBatch } from '../data/data-loader.js';
import { readFit, type SavedFit, snapshotFit } from '../files/saved-fit.js';
import { setRandomState, getRandomState } from '../support/random.js';
import type { FitPosition, LoopState, SafePoint } from './callback.js';
import type { Events } from './events.js';
import { outlineOf, type RunOutline } from './run-outline.js';

/** The loop's side of saving a fit and going on with it. It does nothing unless a callback has a hook for that. */
export class Resumption {
  readonly #state: LoopState;
  readonly #events: Events;
  /** Set if any callback saves or resumes. */
  #outline: RunOutline | undefined;
  #saved: SavedFit | undefined;
  #hasRestored = false;
  /** The streams as this epoch's loader found them: they decide its order and its augmentation. */
  #loaderStreams = getRandomState();

  constructor(state: LoopState, events: Events) {
    this.#state = state;
    this.#events = events;
  }

  /** Asks the callbacks for a saved fit. If that one had ended, it is restored, and nothing is left to do. */
  async findsFitEnded(): Promise<boolean> {
    const [state, { callbacks }] = [this.#state, this.#events];
    if (state.task !== 'fit' || !callbacks.some((each) => each.resumeFit ?? each.atSafePoint)) return false;
    const outline = (this.#outline = await outlineOf(state, callbacks));
    const from = async (path: string): Promise<FitPosition> => {
      this.#saved = await readFit(path, state, callbacks, outline);
      this.#outline = this.#saved.outline;
      return this.#saved.position;
    };
    for (const callback of callbacks) await this.#events.asHook(() => callback.resumeFit?.(state, from));
    if (this.#saved?.position.after !== 'fit') return false;
    this.#restore(this.#saved);
    state.learn.model.eval();
    return true;
  }

  /** Restores what was saved, over whatever the `beforeFit` hooks have set up. */
  async firstEpoch(): Promise<number> {
    if (!this.#saved) return this.safePoint('start').then(() => 0);
    this.#restore(this.#saved);
    const { after, epoch } = this.#saved.position;
    return after === 'epoch' ? epoch + 1 : epoch;
  }

  /** The training batches that this epoch has left. */
  batchesOf(dl: DataLoader): AsyncIterable<HostBatch> {
    const saved = this.#saved;
    this.#saved = undefined;
    if (saved?.position.after === 'batch' && saved.position.epoch === this.#state.epoch) return this.#rest(dl, saved);
    this.#loaderStreams = getRandomState();
    return dl;
  }

  async safePoint(after: SafePoint['after']): Promise<void> {
    const [state, { callbacks }, outline] = [this.#state, this.#events, this.#outline];
    // A fit that was cancelled before it could resume must not replace what was saved.
    if (!outline || (this.#saved && !this.#hasRestored)) return;
    const { epoch, iter, trainIter, pctTrain } = state;
    const moment = {
      outline,
      position: { after, epoch, iter, trainIter, pctTrain },
      loaderStreams: this.#loaderStreams,
    };
    const point: SafePoint = { after, snapshot: () => snapshotFit(state, callbacks, moment) };
    for (const callback of callbacks)
      if (callback.atSafePoint) await this.#events.asHook(() => callback.atSafePoint?.(state, point));
  }

  /** Restores again once the loader has drawn its seeds, which also undoes what the epoch's opening hooks did twice. */
  async *#rest(dl: DataLoader, saved: SavedFit): AsyncGenerator<HostBatch, void> {
    setRandomState((this.#loaderStreams = saved.loaderStreams));
    let isRestored = false;
    for await (const batch of dl.startingAt(saved.position.iter)) {
      if (!isRestored) this.#restore(saved);
      isRestored = true;
      yield batch;
    }
    if (!isRestored) this.#restore(saved);
  }

  #restore(saved: SavedFit): void {
    const { epoch, iter, trainIter, pctTrain } = saved.position;
    Object.assign(this.#state, { epoch, iter, trainIter, pctTrain });
    saved.restore();
    this.#hasRestored = true;
  }
}
