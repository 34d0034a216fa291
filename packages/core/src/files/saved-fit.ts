// A fit under way is a checkpoint with one more field, `fit`, so `learn.load` opens it like any other.
import { getWeights, loadWeights } from '../layers/weights.js';
import type { Callback, FitPosition, LoopState } from '../learner/callback.js';
import { labelOf } from '../learner/hooks.js';
import { checkSameRun, type RunOutline } from '../learner/run-outline.js';
import { check } from '../support/check.js';
import { messageOf, OnecycleError } from '../support/errors.js';
import { setRandomState, type RandomState, getRandomState } from '../support/random.js';
import type { HostArray } from '../tensor/host-array.js';
import { OPTIMIZER } from './checkpoint.js';
import { WEIGHTS } from './export.js';
import {
  damaged,
  isRecord,
  type ModelFile,
  readModelFile,
  underPrefix,
  withPrefix,
  writeModelFile,
} from './model-file.js';
import { prepareOptimizer, storeOptimizer } from './stored-optimizer.js';
import { loadState, storeState } from './stored-state.js';

const CARRIED = 'carried.';
const CALLBACKS = 'callbacks.';

/** What only the loop knows. */
interface Moment {
  readonly outline: RunOutline;
  readonly position: FitPosition;
  readonly loaderStreams: RandomState;
}

interface StoredFit extends Moment {
  readonly streams: RandomState;
  readonly frozen: readonly string[];
  readonly callbacks: Readonly<Record<string, unknown>>;
}

export interface SavedFit extends Moment {
  /** Puts the learner, the random streams and the callbacks back as they were. */
  restore(): void;
}

/** The callbacks that have state, each by its name and its place among those of that name. */
function keyed(callbacks: readonly Callback[]): [key: string, callback: Callback][] {
  const stateful = callbacks.filter((each) => 'saveState' in each);
  const labels = stateful.map(labelOf);
  const placeOf = (index: number): number => labels.slice(0, index).filter((each) => each === labels[index]).length;
  return stateful.map((callback, index) => [`${labels[index]}#${placeOf(index)}`, callback]);
}

export function snapshotFit(
  state: LoopState,
  callbacks: readonly Callback[],
  moment: Moment,
): { save(path: string): Promise<void> } {
  const { model, dls } = state.learn;
  const { optimizer, stats } = storeOptimizer(state.learn);
  const arrays: HostArray[] = [];
  const states = keyed(callbacks).map(
    ([key, each]) => [key, storeState(each.saveState?.(state), arrays, labelOf(each))] as const,
  );
  const fit: StoredFit = {
    ...moment,
    streams: getRandomState(),
    frozen: [...model.namedParameters()].flatMap(([name, { trainable }]) => (trainable ? [] : name)),
    callbacks: Object.fromEntries(states),
  };
  const file: ModelFile = {
    manifest: { kind: 'checkpoint', vocab: dls.vocab, inputVocab: dls.preprocessing.input.vocab, optimizer, fit },
    tensors: new Map([
      ...withPrefix(WEIGHTS, getWeights(model)),
      ...withPrefix(OPTIMIZER, stats),
      ...[...model.namedState()].flatMap(([name, each]) =>
        each.persistent ? [] : [[CARRIED + name, each.read()] as const],
      ),
      ...arrays.map((array, index) => [CALLBACKS + String(index), array] as const),
    ]),
  };
  return { save: (path) => writeModelFile(path, file) };
}

const isRandomState = (value: unknown): boolean =>
  isRecord(value) && typeof value.seed === 'number' && isRecord(value.positions);

function fitIn({ fit }: ModelFile['manifest'], path: string): StoredFit {
  if (fit === undefined) {
    const found = `${path} holds a model, but no fit to go on with.`;
    throw new OnecycleError('BAD_MODEL_FILE', `${found} To start from its weights, use learn.load.`);
  }
  const parts = ['outline', 'position', 'callbacks'];
  if (
    isRecord(fit) &&
    parts.every((part) => isRecord(fit[part])) &&
    [fit.streams, fit.loaderStreams].every(isRandomState) &&
    Array.isArray(fit.frozen)
  )
    return fit as unknown as StoredFit;
  throw damaged(path, 'its account of the fit is malformed');
}

/** Reads and checks a saved fit, and changes nothing yet. */
export async function readFit(
  path: string,
  state: LoopState,
  callbacks: readonly Callback[],
  outline: RunOutline,
): Promise<SavedFit> {
  const { manifest, tensors } = await readModelFile(check.path('The file to resume from', path), path);
  const fit = fitIn(manifest, path);
  checkSameRun(fit.outline, outline, path);
  const { model, opt } = state.learn;
  const restoreOptimizer = prepareOptimizer(state.learn, manifest.optimizer, underPrefix(OPTIMIZER, tensors), path);
  const arrayAt = (index: unknown): HostArray => {
    const array = tensors.get(CALLBACKS + String(index));
    if (array) return array;
    throw damaged(path, "a callback's state is missing");
  };

  const restoreCallback = (key: string, callback: Callback): void => {
    try {
      callback.loadState?.(loadState(fit.callbacks[key], arrayAt), state);
    } catch (error) {
      if (error instanceof OnecycleError) throw error;
      throw damaged(path, `${labelOf(callback)} cannot take its state back (${messageOf(error)})`, error);
    }
  };

  const restore = (): void => {
    loadWeights(model, underPrefix(WEIGHTS, tensors), { source: path });
    const states = model.namedState();
    for (const [name, array] of underPrefix(CARRIED, tensors)) states.get(name)?.write(array);
    for (const [name, parameter] of model.namedParameters()) parameter.trainable = !fit.frozen.includes(name);
    opt.clearState();
    restoreOptimizer();
    for (const [key, callback] of keyed(callbacks)) if (key in fit.callbacks) restoreCallback(key, callback);
    setRandomState(fit.streams);
  };
  return { outline: fit.outline, position: fit.position, loaderStreams: fit.loaderStreams, restore };
}
