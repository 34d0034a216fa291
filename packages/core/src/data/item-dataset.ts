import { inContext, OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import type { HostArray } from '../tensor/host-array.js';
import { DataLoader, type DataLoaderOptions } from './data-loader.js';
import { type Dataset, type Sample, targetsOf } from './dataset.js';
import { evaluationContext, Pipeline } from './pipeline.js';
import { collateWith, type Preprocessing } from './preprocessing.js';
import { runStep, type StepContext } from './steps.js';
import type { TransformContext } from './transform.js';

/** How an item gives its input and its label. */
export interface Getters<Item> {
  getX(item: Item): unknown;
  /** Absent for unlabelled items. */
  getY?(item: Item): unknown;
}

const SKIP_HINT = 'To train without such files, pass { skipBadItems: true } when making the loaders.';
/** It ends in an extension, and has spaces only if it starts as a path does: a sentence may end in one too. */
const FILE_PATH = /^(?:(?:\w:|\.{0,2})[\\/].*|\S+)\.\w{2,5}$/;

/** Items, such as paths or rows, that become samples only when asked for, so memory does not grow with their number. */
export class ItemDataset<Item = unknown> implements Dataset {
  readonly #getters: Getters<Item>;
  readonly #preprocessing: Preprocessing;
  #encodedAt: ((index: number) => unknown) | undefined;

  /** @internal */
  constructor(
    readonly items: readonly Item[],
    getters: Getters<Item>,
    preprocessing: Preprocessing,
  ) {
    this.#getters = getters;
    this.#preprocessing = preprocessing;
  }

  get length(): number {
    return this.items.length;
  }

  get vocab(): readonly string[] | undefined {
    return this.#getters.getY && this.#preprocessing.target.vocab;
  }

  get blocks(): Pick<Preprocessing, 'input' | 'target'> {
    return this.#preprocessing;
  }

  /** What `getX` makes of an item. */
  inputAt(index: number): unknown {
    return this.#getters.getX(this.items[index]);
  }

  /** The item itself; or, for a row that leads to a file, that file. */
  describe(index: number): string {
    const item = this.items[index];
    if (typeof item === 'string') return item;
    const input = this.inputAt(index);
    return typeof input === 'string' && FILE_PATH.test(input) ? input : quote(item);
  }

  /** The input block's own kind of loader, or else the usual one. */
  loader(options: DataLoaderOptions, set: 'train' | 'valid' | 'test'): DataLoader {
    return this.#preprocessing.input.loader?.(this, options, set) ?? new DataLoader(this, options);
  }

  /** The same items, for a block that has encoded them already: `encodedAt` stands in for `getX` and its `encode`. */
  withEncoded(encodedAt: (index: number) => unknown): ItemDataset<Item> {
    const dataset = new ItemDataset(this.items, this.#getters, this.#preprocessing);
    dataset.#encodedAt = encodedAt;
    return dataset;
  }

  /** One item's numbers. Without a context, it is treated as in validation. */
  async get(index: number, context: TransformContext = evaluationContext()): Promise<Sample> {
    const { input } = this.#preprocessing;
    try {
      const transformed = await this.#transformed(index, context);
      const x = await runStep(input.name, context, () => input.toArray(transformed));
      return { x, y: await this.#target(this.items[index], transformed, context) };
    } catch (error) {
      throw this.#failure(index, error);
    }
  }

  async getTarget(index: number, context: TransformContext = evaluationContext()): Promise<HostArray | undefined> {
    try {
      const transformed = this.#preprocessing.target.follow && (await this.#transformed(index, context));
      return await this.#target(this.items[index], transformed, context);
    } catch (error) {
      throw this.#failure(index, error);
    }
  }

  collate(samples: readonly Sample[], indices: readonly number[]): Sample {
    const { input, target } = this.#preprocessing;
    const describe = (row: number): string => quote(this.items[indices[row]]);
    const targets = targetsOf(samples);
    return {
      x: collateWith(
        input,
        samples.map(({ x }) => x),
        describe,
      ),
      y: targets && collateWith(target, targets, describe),
    };
  }

  #failure(index: number, error: unknown): OnecycleError {
    const isBadFile = error instanceof OnecycleError && error.code === 'BAD_FILE';
    // A bad file's error names it already.
    return inContext(error, 'BAD_DATA', (message) =>
      isBadFile ? `${message} ${SKIP_HINT}` : `Item ${quote(this.items[index])} failed in ${message}`,
    );
  }

  /** An item's input after the item transforms. */
  async #transformed(index: number, context: StepContext): Promise<unknown> {
    const { input, itemTfms } = this.#preprocessing;
    const pipeline = new Pipeline(itemTfms);
    if (this.#encodedAt) return pipeline.encode(this.#encodedAt(index), context);
    const source = await runStep('getX', context, () => this.inputAt(index));
    return pipeline.encode(await runStep(input.name, context, () => input.encode(source, context)), context);
  }

  async #target(item: Item, transformed: unknown, context: StepContext): Promise<HostArray | undefined> {
    if (!this.#getters.getY) return undefined;
    const { target } = this.#preprocessing;
    const label = await runStep('getY', context, () => this.#getters.getY?.(item));
    const value = await runStep(target.name, context, () => target.encode(label, context));
    return runStep(target.name, context, () => target.toArray(target.follow?.(value, transformed) ?? value));
  }
}
