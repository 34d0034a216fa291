import { mapAhead } from '../support/async-iterables.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { notify } from '../support/notices.js';
import { Random, randomStream } from '../support/random.js';
import { range } from '../support/range.js';
import { countOf } from '../support/text.js';
import { ready } from '../tensor/engine.js';
import { toTensor } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';
import { collate, type Dataset, type Sample } from './dataset.js';
import type { Sampler } from './samplers.js';
import { type BatchPart, checkShard, partOf, type Shard } from './shard.js';
import { type Batch, type BatchTransform, checkTransforms, encodeBatch } from './transform.js';

/** The options of one `DataLoader`. */
export interface DataLoaderOptions {
  /** The batch size; by default 64. */
  readonly bs?: number | undefined;
  /** Takes the items in a new order in each epoch. */
  readonly shuffle?: boolean | undefined;
  /** Leaves out a last batch that is not full. */
  readonly dropLast?: boolean | undefined;
  /** Chooses the items of each epoch; by default all of them. */
  readonly sampler?: Sampler | undefined;
  /** How many batches are prepared ahead of the one in use; by default 2. */
  readonly prefetch?: number | undefined;
  /** Whether transforms augment; by default, when shuffling. */
  readonly training?: boolean | undefined;
  /** Applied by `toTensors`, in this order. */
  readonly batchTfms?: readonly BatchTransform[] | undefined;
  /** Loads only a part of each batch, for one of several processes. `bs` and `length` remain those of the whole. */
  readonly shard?: Shard | undefined;
}

const OPTIONS = ['bs', 'shuffle', 'dropLast', 'sampler', 'prefetch', 'training', 'batchTfms', 'shard'] as const;

/** A batch in ordinary memory, before its batch transforms. */
export interface HostBatch extends Sample {
  /** Where its items are in the data set. */
  readonly indices: readonly number[];
  /** Decides what the batch transforms draw. */
  readonly seed: number;
  /** From a loader with a `shard`. */
  readonly part?: BatchPart | undefined;
}

/** Batches of a data set, prepared ahead. Each `for await` over it is one epoch. */
export class DataLoader<Data extends Dataset = Dataset> implements AsyncIterable<HostBatch> {
  /** The batch size, which has shrunk to the number of training items if those are fewer. */
  readonly bs: number;
  /** Whether transforms augment. */
  readonly training: boolean;
  /** What `toTensors` applies. */
  readonly batchTfms: readonly BatchTransform[];
  /** How many batches an epoch has. */
  readonly length: number;
  /** Set if it loads only a part of each batch. */
  readonly shard: Shard | undefined;
  /** As they were given. */
  protected readonly options: DataLoaderOptions;

  constructor(
    readonly dataset: Data,
    options: DataLoaderOptions = {},
  ) {
    check.options('DataLoader', options, OPTIONS);
    check.integer('prefetch', options.prefetch ?? 0, { min: 0 });
    checkTransforms('batch', options.batchTfms ?? []);
    if (options.shard) checkShard(options.shard);
    this.options = options;
    this.shard = options.shard;
    this.training = options.training ?? options.shuffle ?? false;
    this.batchTfms = options.batchTfms ?? [];

    const count = options.sampler?.count(dataset.length) ?? dataset.length;
    this.bs = check.integer('bs', options.bs ?? 64);
    if (count > 0 && count < this.bs && (this.training || options.dropLast)) {
      notify(
        `There ${count === 1 ? 'is' : 'are'} only ${countOf(count, 'item')} to train on, so the batch size is ${count}, not ${this.bs}.`,
      );
      this.bs = count;
    }
    const left = count % this.bs;
    // Batch norm cannot train on one item, so a lone last item joins the batch before it.
    const hasShortBatch = left > (this.training ? 1 : 0) && !options.dropLast;
    this.length = Math.floor(count / this.bs) + Number(hasShortBatch);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<HostBatch, void> {
    yield* this.#epoch(0);
  }

  /**
   * An epoch without its first `first` batches, for a fit that resumes. A subclass with an iterator of its own has those
   * made and dropped, unless it overrides this too; it must draw on the random streams only before its first batch.
   */
  async *startingAt(first: number): AsyncGenerator<HostBatch, void> {
    if (this[Symbol.asyncIterator] === DataLoader.prototype[Symbol.asyncIterator]) return yield* this.#epoch(first);
    let place = 0;
    for await (const batch of this) if (place++ >= first) yield batch;
  }

  /** The first batch of an epoch. */
  async oneBatch(): Promise<HostBatch> {
    for await (const batch of this.with({ prefetch: 0 })) return batch;
    throw new OnecycleError('BAD_DATA', 'This loader has no items.');
  }

  /** Moves a batch to the engine and applies the batch transforms. Call it inside `tidy`, which frees the result. */
  toTensors({ x, y, seed }: HostBatch): Batch {
    const context = { training: this.training, random: new Random(seed) };
    return tidy(() => encodeBatch(this.batchTfms, { x: toTensor(x), y: y && toTensor(y) }, context));
  }

  /** Undoes the batch transforms that can be undone, such as normalizing. */
  decode(batch: Batch): Batch {
    return tidy(() => this.batchTfms.reduceRight((value, transform) => transform.decode?.(value) ?? value, batch));
  }

  /** A loader over the same data with some options changed. A subclass with other constructor arguments overrides it. */
  with(options: DataLoaderOptions): this {
    const Loader = this.constructor as new (dataset: Data, options: DataLoaderOptions) => this;
    return new Loader(this.dataset, { ...this.options, bs: this.bs, training: this.training, ...options });
  }

  /** The same items, each once and without augmentation. */
  forEvaluation(): this {
    return this.with({
      training: false,
      shuffle: false,
      dropLast: false,
      sampler: this.options.sampler?.forEvaluation,
    });
  }

  /** The order in which an epoch's items are batched. A subclass may put like with like. */
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- subclasses draw from it
  protected arrange(indices: readonly number[], _random: Random): readonly number[] {
    return indices;
  }

  async *#epoch(first: number): AsyncGenerator<HostBatch, void> {
    await ready();
    const { sampler, shuffle, prefetch = 2 } = this.options;
    // Drawn once an epoch, and never for validation, so neither timing nor evaluating changes a seeded run.
    const ordering = new Random(shuffle || this.training ? randomStream('shuffle').seed() : 0);
    const augmenting = new Random(this.training ? randomStream('augment').seed() : 0);
    augmenting.position = first;

    const chosen = sampler?.draw(this.dataset.length, ordering) ?? range(this.dataset.length);
    const batches = this.#batched(this.arrange(shuffle ? ordering.shuffled(chosen) : chosen, ordering), first);
    yield* mapAhead(batches, prefetch, (indices) => this.#load(indices, augmenting.seed()));
  }

  *#batched(indices: readonly number[], first: number): Generator<number[], void> {
    for (let batch = first; batch < this.length; batch++) {
      const takesTheRest = batch === this.length - 1 && !this.options.dropLast;
      yield indices.slice(batch * this.bs, takesTheRest ? undefined : (batch + 1) * this.bs);
    }
  }

  async #load(whole: readonly number[], wholeSeed: number): Promise<HostBatch> {
    const { dataset, training, shard } = this;
    const part = shard && partOf(whole, shard, training);
    const indices = part?.rows.map((row) => whole[row]) ?? whole;
    // Each shard transforms its batch in its own way, but an item's chance is the same in whichever shard.
    const seed = wholeSeed + (shard?.index ?? 0);
    const randomOf = (row: number): Random => new Random(wholeSeed, (part?.rows[row] ?? row) + 1);
    const origin = { indices, seed, ...(part && { part }) };
    if (dataset.getBatch)
      return { ...(await dataset.getBatch(indices, { training, random: new Random(seed, 1) })), ...origin };
    const samples = await Promise.all(
      indices.map(async (index, row) => dataset.get(index, { training, random: randomOf(row) })),
    );
    return { ...collate(dataset, samples, indices), ...origin };
  }
}
