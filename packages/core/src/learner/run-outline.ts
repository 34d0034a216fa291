import type { DataLoader } from '../data/data-loader.js';
import type { Dataset } from '../data/dataset.js';
import { sha256 } from '../files/model-file.js';
import { storedRecipe } from '../files/stored-recipe.js';
import { OnecycleError } from '../support/errors.js';
import { Random, streamPositions, wasSeeded } from '../support/random.js';
import { range } from '../support/range.js';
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

/** A data set is known by this many of its values, from this many items at most. */
const PROBE = { values: 200_000, items: 5000 };

/** Rounded, as the last digits of a cosine may differ between versions of Node. */
const rounded = (_: string, value: unknown): unknown => (typeof value === 'number' ? value.toPrecision(9) : value);

async function digestOf(value: unknown): Promise<string> {
  return (await sha256(new TextEncoder().encode(JSON.stringify(value, rounded)))).slice(0, 16);
}

function hashOf(hash: number, codes: ArrayLike<number>): number {
  for (let at = 0; at < codes.length; at++) {
    hash = Math.imul(hash ^ codes[at], 0x9e3779b1);
    hash ^= hash >>> 15;
  }
  return hash;
}

async function sampleAt(dataset: Dataset, index: number): Promise<Int32Array[]> {
  const { x, y } = await dataset.get(index, { training: false, random: new Random(0) });
  return [x, y ?? []].flat().map(({ data }) => new Int32Array(data.buffer, data.byteOffset, data.length));
}

/** A hash of evenly spaced samples; none for a data set that makes up new ones whenever it is asked. */
export async function fingerprintOf(dl: DataLoader): Promise<string> {
  // A training loader may have reordered its own data set, as that of a language model does.
  const plain = dl.forEvaluation();
  if (plain.length === 0) return '';
  const { dataset } = plain;
  const [first, again] = [await sampleAt(dataset, 0), await sampleAt(dataset, 0)];
  if (first.reduce(hashOf, 1) !== again.reduce(hashOf, 1)) return '';
  const affordable = Math.ceil(PROBE.values / first.reduce((size, { length }) => size + length, 1));
  const count = Math.min(dataset.length, PROBE.items, Math.max(4, affordable));
  // The first batch tells two samplers apart, such as the folds of one data set. One row of it is enough to load.
  const { part, indices } = await plain.with({ shard: { index: 0, count: plain.bs } }).oneBatch();
  let hash = hashOf(1, part?.whole ?? indices);
  for (const step of range(count))
    hash = (await sampleAt(dataset, Math.ceil(((step + 1) * dataset.length) / count) - 1)).reduce(hashOf, hash);
  return String(hash);
}

/** A file counts by its name and its own folder, so that the data may move. */
function hashOfItems(items: readonly unknown[]): string {
  const nameOf = (item: unknown): string =>
    typeof item === 'string' && /\.\w{2,5}$/.test(item) ? item.split(/[\\/]/).slice(-2).join('/') : quote(item);
  const encoder = new TextEncoder();
  return String(items.reduce<number>((hash, item) => hashOf(hash, encoder.encode(nameOf(item))), 1));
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
    seed: streamPositions().seed,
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
