import {
  check,
  DataLoader,
  DataLoaders,
  type HostBatch,
  type Learner,
  notify,
  randomStream,
  readOut,
  rowOf,
  subsetSampler,
  tidy,
  toHostArray,
} from '@onecycle/core';
import { Subject } from '../items/subject.js';
import { Viewer } from '../items/viewer.js';
import { checkLearner, checkLoader, checkVocab, refuse } from '../support/arguments.js';
import { chance } from '../support/numbers.js';
import { rememberStreams } from '../support/streams.js';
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
  const { seed = 0, unique = false } = options;
  const dls = source instanceof DataLoader ? new DataLoaders(source, source) : source;
  if (!(dls instanceof DataLoaders)) refuse('showBatch', 'DataLoaders, or one DataLoader', source);
  const whole = checkLoader('showBatch', options.dl ?? dls.train);
  const maxN = check.integer('maxN', options.maxN ?? 9, { max: 1000 });

  const sampler = unique ? subsetSampler(new Int32Array(maxN).fill(seed % whole.dataset.length)) : undefined;
  const dl = sampler ? whole.with({ sampler, bs: maxN }) : whole.with({ bs: Math.min(maxN, whole.bs) });
  const vocab = checkVocab(options.vocab) ?? (source === dls ? undefined : whole.dataset.vocab);
  const viewer = new Viewer(dls.preprocessing, dl, vocab);
  const exhibits = (await firstBatches(dl, maxN, seed)).flatMap((batch) => {
    const { inputs, targets } = viewer.viewsOf(batch, maxN);
    return inputs.map((content, row) => ({ content, actual: targets && viewer.labelOf(targets[row]) }));
  });
  if (source !== dls && whole.dataset.describe && exhibits[0].content.kind === 'fields')
    notify(
      'A loader alone does not know what its numbers stand for. To see values or words, call showBatch(dls, { dl }).',
    );
  return pictureOf(exhibits.slice(0, maxN));
}

/** Items from all over the validation set, each with the model's answer. */
export async function showResults(learn: Learner, options: ShowResultsOptions = {}): Promise<ItemsPicture> {
  check.options('showResults', options, ['dl', 'maxN', 'seed', 'vocab']);
  const { dls, predictor } = checkLearner('showResults', learn);
  const subject = Subject.of(predictor, checkLoader('showResults', options.dl ?? dls.valid), checkVocab(options.vocab));
  const { viewer } = subject;
  const maxN = check.integer('maxN', options.maxN ?? 9, { max: 1000 });

  const dl = viewer.dl.with({ shuffle: true, bs: Math.min(maxN, viewer.dl.bs) });
  const exhibits = (await firstBatches(dl, maxN, options.seed ?? 0)).flatMap((batch) => {
    const [decoded, activations] = tidy(() => {
      const output = readOut(subject.run(dl.toTensors(batch).x), subject.readout);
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

/** Enough batches for `count` items. The random streams end where they began. */
async function firstBatches(dl: DataLoader, count: number, seed: number): Promise<HostBatch[]> {
  check.integer('seed', seed, { min: 0 });
  const restoreStreams = rememberStreams();
  try {
    for (const purpose of ['shuffle', 'augment'] as const) randomStream(purpose).position += seed;
    if (count <= dl.bs || dl.length === 0) return [await dl.oneBatch()];
    const batches: HostBatch[] = [];
    for await (const batch of dl.with({ prefetch: 0 })) if (batches.push(batch) * dl.bs >= count) break;
    return batches;
  } finally {
    restoreStreams();
  }
}
