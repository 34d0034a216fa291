import { fingerprintOf, hashOfItems } from '../data/fingerprint.js';
import { sha256 } from '../files/model-file.js';
import { storedRecipe } from '../files/stored-recipe.js';
import { OnecycleError } from '../support/errors.js';
import { getRandomState, wasSeeded } from '../support/random.js';
import { quote } from '../support/text.js';
import type { Callback, LoopState } from './callback.js';
import { ParamScheduler } from './scheduler.js';

/** What tells one fit from another, as counts and digests. The keys are stored in files. */
export type RunOutline = Readonly<Record<keyof typeof WORDS | 'seed', number | string>>;

const WORDS = {
  nEpoch: 'number of epochs',
  fit: "place among the learner's fits",
  bs: 'batch size',
  nTrain: 'number of training items',
  nValid: 'number of validation items',
  data: 'data or its split',
  model: 'model',
  frozen: 'frozen layers',
  hypers: 'optimizer, rates or schedule',
} as const;

/** Rounded, as the last digits of a cosine may differ between versions of Node. */
const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? value.toPrecision(9) : value);

async function digestOf(value: unknown): Promise<string> {
  return (await sha256(new TextEncoder().encode(JSON.stringify(value, rounded)))).slice(0, 16);
}

export async function outlineOf({ learn, nEpoch }: LoopState, callbacks: readonly Callback[]): Promise<RunOutline> {
  const { dls, model, opt } = learn;
  const { train, valid, items, vocab } = dls;
  const saved = [...model.namedState()].filter(([, { persistent }]) => persistent);
  const schedules = callbacks.flatMap((each) => (each instanceof ParamScheduler ? Object.entries(each.schedules) : []));
  const plan = schedules.map(([name, schedule]) => [name, [0, 0.1, 0.4, 0.7, 0.95].map((at) => schedule(at))]);
  const data = [
    vocab,
    train.length,
    await fingerprintOf(train),
    await fingerprintOf(valid),
    [items.train, items.valid].map(hashOfItems),
  ];
  return {
    seed: getRandomState().seed,
    nEpoch,
    fit: learn.recorder.history.length,
    bs: train.bs,
    nTrain: train.dataset.length,
    nValid: valid.dataset.length,
    data: await digestOf(data),
    model: await digestOf([
      saved.map(([name, { shape }]) => [name, shape]),
      model.recipe && storedRecipe(model.recipe),
    ]),
    frozen: await digestOf(opt.groups.flat().flatMap(({ trainable }, place) => (trainable ? [] : place))),
    hypers: await digestOf([opt.hypers, opt.steps.length, plan]),
  };
}

export function checkSameRun(was: RunOutline, is: RunOutline, source: string): void {
  const describe = (key: keyof RunOutline, words: string): string =>
    typeof is[key] === 'number' ? `${words} (${quote(was[key])}, and now ${is[key]})` : words;
  const changes = (Object.keys(WORDS) as (keyof typeof WORDS)[])
    .filter((key) => was[key] !== is[key])
    .map((key) => describe(key, WORDS[key]));
  const reseeded = was.seed !== is.seed;
  if (reseeded && wasSeeded()) changes.push(describe('seed', 'seed'));
  if (changes.length === 0) return;

  // Every run has a seed, chosen or not, so even one that did not think of it can be repeated.
  const fix =
    reseeded && !wasSeeded()
      ? `Without a seed, a random split and lrFind differ at each run: to resume, begin the script with setSeed(${quote(was.seed)}).`
      : 'To resume, undo the change.';
  throw new OnecycleError(
    'BAD_MODEL_FILE',
    `${source} is of another run. What differs: the ${changes.join('; the ')}. ${fix}`,
  );
}
