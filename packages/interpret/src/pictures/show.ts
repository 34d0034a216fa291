import {
  check,
  DataLoader,
  DataLoaders,
  type HostBatch,
  type Learner,
  OnecycleError,
  Random,
  randomStream,
  applyReadout,
  getRandomState,
  setRandomState,
  rowOf,
  subsetSampler,
  tidy,
  toHostArray,
} from '@onecycle/core';
import { sampleOf } from '../items/sample.js';
import { Subject } from '../items/subject.js';
import { Viewer } from '../items/viewer.js';
import { maskPicture } from '../masks/mask-picture.js';
import { checkLearner, checkLoader, checkVocab, refuse } from '../support/arguments.js';
import { chance } from '../support/numbers.js';
import { type ItemsPicture, pictureOf } from './exhibits.js';

export interface ShowResultsOptions {
  /** The loader to draw from, such as a `testDl`. */
  readonly dl?: DataLoader | undefined;
  /** How many items to show; by default 9. */
  readonly maxN?: number | undefined;
  /** Each seed shuffles and augments in another way. */
  readonly seed?: number | undefined;
  /** The names of the classes, for loaders made by hand. */
  readonly vocab?: readonly string[] | undefined;
}

export interface ShowBatchOptions extends ShowResultsOptions {
  /** Shows one item again and again, to see what augmentation does to it. */
  readonly unique?: boolean | undefined;
}

/** Items of the training set, or of any one loader, as the model gets them: augmented, but not normalized. */
export async function showBatch(
  source: DataLoaders<unknown, unknown> | DataLoader,
  options: ShowBatchOptions = {},
): Promise<ItemsPicture> {
  check.options('showBatch', options, ['dl', 'maxN', 'seed', 'vocab', 'unique']);
  const dls = source instanceof DataLoader ? new DataLoaders(source, source) : source;
  if (!(dls instanceof DataLoaders)) refuse('showBatch', 'DataLoaders, or one DataLoader', source);
  const whole = checkLoader('showBatch', options.dl ?? dls.train);
  const { maxN, seed } = amountOf(options);

  const dl = options.unique ? repeating(whole, maxN, seed) : await drawingFrom(whole, maxN, seed);
  const vocab = checkVocab(options.vocab) ?? whole.dataset.vocab;
  const viewer = new Viewer(whole.dataset.blocks ?? dls.preprocessing, dl, vocab);
  const batches = await firstBatches(dl, maxN, seed);
  if (viewer.maskClasses && batches[0].y)
    return maskPicture(batches.flatMap((batch) => viewer.masksOf(batch)).slice(0, maxN));
  const exhibits = batches.flatMap((batch) => {
    const { inputs, targets } = viewer.viewsOf(batch, maxN);
    return inputs.map((content, row) => ({ content, actual: targets && viewer.labelOf(targets[row]) }));
  });
  return pictureOf(exhibits.slice(0, maxN));
}

/** Items from all over the validation set, each with the model's answer. */
export async function showResults(learn: Learner, options: ShowResultsOptions = {}): Promise<ItemsPicture> {
  check.options('showResults', options, ['dl', 'maxN', 'seed', 'vocab']);
  const { dls, predictor } = checkLearner('showResults', learn);
  const subject = Subject.of(predictor, checkLoader('showResults', options.dl ?? dls.valid), checkVocab(options.vocab));
  const { viewer } = subject;
  if (viewer.dl.length === 0) {
    const fix = 'Keep some for validation, or pass another loader, as in { dl: learn.dls.train }.';
    throw new OnecycleError('BAD_DATA', `showResults has no items to show. ${fix}`);
  }
  const { maxN, seed } = amountOf(options);

  const dl = await drawingFrom(viewer.dl.with({ shuffle: true }), maxN, seed);
  const batches = await firstBatches(dl, maxN, seed);
  if (viewer.maskClasses) return maskPicture(batches.flatMap((batch) => subject.masksFor(batch)).slice(0, maxN));
  const exhibits = batches.flatMap((batch) => {
    const [decoded, activations] = tidy(() => {
      const output = applyReadout(subject.run(dl.toTensors(batch).x), subject.readout);
      const isOneClass = subject.task === 'classes' && output.decoded.rank === 1;
      return [toHostArray(output.decoded), isOneClass ? toHostArray(output.activations) : undefined] as const;
    });
    const { inputs, targets } = viewer.viewsOf(batch, maxN);
    return inputs.map((content, row) => ({
      content,
      ...subject.compare(rowOf(decoded, row), targets?.[row]),
      probability: activations && chance(rowOf(activations, row).data[decoded.data[row]]),
    }));
  });
  return pictureOf(exhibits.slice(0, maxN));
}

function amountOf({ maxN = 9, seed = 0 }: ShowResultsOptions): { maxN: number; seed: number } {
  return { maxN: check.integer('maxN', maxN, { max: 1000 }), seed: check.integer('seed', seed, { min: 0 }) };
}

function repeating(dl: DataLoader, count: number, seed: number): DataLoader {
  if (dl.length === 0) return dl;
  return dl.with({ sampler: subsetSampler(new Int32Array(count).fill(seed % dl.dataset.length)), bs: count });
}

/** A block's own loader puts like with like, such as the longest texts first, so its first batch is no fair sample. */
async function drawingFrom(dl: DataLoader, count: number, seed: number): Promise<DataLoader> {
  const source = dl.dataset.blocks?.input.loader ? await sampleOf(dl, count, new Random(seed)) : dl;
  return source.with({ bs: Math.min(count, source.bs, dl.bs), ...(source !== dl && { dropLast: false }) });
}

/** Enough batches for `count` items. The random streams end where they began. */
async function firstBatches(dl: DataLoader, count: number, seed: number): Promise<HostBatch[]> {
  const randomState = getRandomState();
  try {
    for (const purpose of ['shuffle', 'augment'] as const) randomStream(purpose).position += seed;
    if (count <= dl.bs || dl.length === 0) return [await dl.oneBatch()];
    const batches: HostBatch[] = [];
    for await (const batch of dl.with({ prefetch: 0 })) if (batches.push(batch) * dl.bs >= count) break;
    return batches;
  } finally {
    setRandomState(randomState);
  }
}
