import { mapLazily } from '../support/async-iterables.js';
import { check } from '../support/check.js';
import { ready } from '../tensor/engine.js';
import { toHostArray } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';
import { DataLoader, type DataLoaderOptions } from './data-loader.js';
import { DataLoaders } from './data-loaders.js';
import type { Dataset } from './dataset.js';
import { type Getters, ItemDataset } from './item-dataset.js';
import type { Preprocessing } from './preprocessing.js';
import type { Sampler } from './samplers.js';
import type { SkippedItem } from './skip.js';
import type { BatchTransform } from './transform.js';

/** How a training set and a validation set are batched. */
export interface LoaderOptions {
  /** The batch size; by default 64. */
  readonly bs?: number | undefined;
  /** The batch size for validation; by default `bs`. */
  readonly valBs?: number | undefined;
  /** Shuffles the training set; true by default. */
  readonly shuffle?: boolean | undefined;
  /** Leaves out the last training batch if it is not full; by default, when shuffling. Validation drops nothing. */
  readonly dropLast?: boolean | undefined;
  /** Chooses the training items of each epoch, by their index in the training set. */
  readonly sampler?: Sampler | undefined;
  /** How many batches are prepared ahead; by default 2. */
  readonly prefetch?: number | undefined;
}

/** The keys of `LoaderOptions`, for a plugin's factory that checks its own options beside them. */
export const LOADER_OPTIONS = ['bs', 'valBs', 'shuffle', 'dropLast', 'sampler', 'prefetch'] as const;

/** Items that are split and labelled, with blocks and item transforms that are set up: all but the batching. */
export class Datasets<Input = unknown, Prediction = unknown, Item = unknown> {
  readonly train: ItemDataset<Item>;
  readonly valid: ItemDataset<Item>;
  readonly #getters: Getters<Item>;

  /** @internal */
  constructor(
    items: { readonly train: readonly Item[]; readonly valid: readonly Item[] },
    getters: Getters<Item>,
    readonly preprocessing: Preprocessing<Input, Prediction>,
    readonly skipped: readonly SkippedItem<Item>[],
  ) {
    this.train = new ItemDataset(items.train, getters, preprocessing);
    this.valid = new ItemDataset(items.valid, getters, preprocessing);
    this.#getters = getters;
  }

  /** The loaders of both sets, with the batch transforms set up on the training set. */
  async dataloaders(options: LoaderOptions = {}): Promise<DataLoaders<Input, Prediction, Item>> {
    const { train, valid } = await loadersOver(this, this.preprocessing.batchTfms, options, (items, chosen, set) =>
      items.loader(chosen, set),
    );
    return new DataLoaders(train, valid, {
      preprocessing: { ...this.preprocessing, batchTfms: train.batchTfms },
      getters: this.#getters,
      trainItems: this.train.items,
      validItems: this.valid.items,
      skipped: this.skipped,
    });
  }
}

/** The training and validation loaders of two data sets, with the batch transforms set up. */
export async function loadersOver<Data extends Dataset>(
  sets: { readonly train: Data; readonly valid: Data },
  transforms: readonly BatchTransform[],
  options: LoaderOptions,
  loaderOf: (data: Data, chosen: DataLoaderOptions, set: 'train' | 'valid') => DataLoader = (data, chosen) =>
    new DataLoader(data, chosen),
): Promise<{ train: DataLoader; valid: DataLoader }> {
  check.options('dataloaders', options, LOADER_OPTIONS);
  await ready();
  const { bs = 64, valBs = bs, shuffle = true, dropLast = shuffle, sampler, prefetch } = options;
  const train = loaderOf(sets.train, { bs, shuffle, dropLast, sampler, prefetch, training: true }, 'train');
  const batchTfms = await setUpBatchTfms(transforms, train);
  const valid = loaderOf(sets.valid, { bs: check.integer('valBs', valBs), prefetch, batchTfms }, 'valid');
  return { train: train.with({ batchTfms }), valid };
}

async function setUpBatchTfms(transforms: readonly BatchTransform[], train: DataLoader): Promise<BatchTransform[]> {
  const fitted: BatchTransform[] = [];
  for (const transform of transforms.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0))) {
    const earlier = train.with({ batchTfms: [...fitted], shuffle: true, prefetch: 0 });
    const inputs = mapLazily(earlier, (batch) => tidy(() => toHostArray(earlier.toTensors(batch).x)));
    fitted.push((await transform.setup?.(inputs)) ?? transform);
  }
  return fitted;
}
