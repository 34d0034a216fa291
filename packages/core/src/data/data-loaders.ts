import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import type { TargetBlock } from './block.js';
import type { DataLoader } from './data-loader.js';
import { type Getters, ItemDataset } from './item-dataset.js';
import type { Preprocessing } from './preprocessing.js';
import { subsetSampler } from './samplers.js';
import type { SkippedItem } from './skip.js';
import { type Numbers, transformBlock, type TransformPrediction } from './transform-block.js';

/** The options of `testDl`. */
export interface TestDlOptions {
  /** Labels the items with the data block's `getY`, for `validate` and losses. */
  readonly withLabels?: boolean;
  /** The batch size; by default that of validation. */
  readonly bs?: number;
}

/** What loaders need for `predict`, `testDl` and `export`. A data block gives it, and so can a plugin that has none. */
export interface DataOrigin<Input, Prediction, Item> {
  readonly preprocessing: Preprocessing<Input, Prediction>;
  readonly getters: Getters<Item>;
  /** With `validItems`, these become `dls.items`. */
  readonly trainItems: readonly Item[];
  readonly validItems: readonly Item[];
  readonly skipped: readonly SkippedItem<Item>[];
}

/** The training and validation loaders, and the preprocessing that they share with prediction. */
export class DataLoaders<Input = Numbers, Prediction = TransformPrediction<Numbers>, Item = unknown> {
  readonly train: DataLoader;
  /** Empty, if there is no validation set. */
  readonly valid: DataLoader;
  /** The blocks and transforms, which are set up. */
  readonly preprocessing: Preprocessing<Input, Prediction>;
  /** The items behind the loaders, in the order of their data sets. Empty for loaders made by hand. */
  readonly items: { readonly train: readonly Item[]; readonly valid: readonly Item[] };
  /** What `skipBadItems` left out, and why. */
  readonly skipped: readonly SkippedItem<Item>[];
  readonly #getters: Getters<Item>;

  /** With loaders made by hand, `predict` and `testDl` take numbers as their data sets give them. */
  constructor(train: DataLoader, valid?: DataLoader, origin?: DataOrigin<Input, Prediction, Item>) {
    this.train = train;
    this.valid = valid ?? train.with({ sampler: subsetSampler([]), training: false, shuffle: false });
    this.preprocessing = origin?.preprocessing ?? {
      input: transformBlock<Input>(),
      target: transformBlock() as TargetBlock as TargetBlock<unknown, Prediction>,
      itemTfms: [],
      batchTfms: this.valid.batchTfms,
    };
    this.items = { train: origin?.trainItems ?? [], valid: origin?.validItems ?? [] };
    this.skipped = origin?.skipped ?? [];
    this.#getters = origin?.getters ?? { getX: (item) => item };
  }

  /** The classes, in the order of the model's outputs. Empty when the target is not a class. */
  get vocab(): readonly string[] {
    return this.preprocessing.target.vocab ?? [];
  }

  /** How many outputs a model needs. */
  get nOut(): number {
    const { nOut, name } = this.preprocessing.target;
    if (nOut !== undefined) return nOut;
    throw new OnecycleError(
      'BAD_OPTION',
      `${name} does not know how many outputs a model needs. Give that number yourself, as nOut.`,
    );
  }

  /** The same blocks and items with other loaders over them, as in `dls.with({ train: dls.train.with({ bs: 16 }) })`. */
  with({
    train = this.train,
    valid = this.valid,
  }: {
    train?: DataLoader;
    valid?: DataLoader;
  }): DataLoaders<Input, Prediction, Item> {
    const { preprocessing, items, skipped } = this;
    return new DataLoaders(train, valid, {
      preprocessing,
      getters: this.#getters,
      trainItems: items.train,
      validItems: items.valid,
      skipped,
    });
  }

  /** A loader of new items, of the kind that `getItems` gives, treated as the validation set is. */
  testDl(items: readonly Item[], options: TestDlOptions = {}): DataLoader {
    check.options('testDl', options, ['withLabels', 'bs']);
    const getters = this.#getters;
    if (options.withLabels && !getters.getY) {
      throw new OnecycleError(
        'BAD_OPTION',
        'withLabels needs loaders from a data block. Make a labelled DataLoader by hand instead.',
      );
    }
    const used = options.withLabels ? getters : { getX: (item: Item) => getters.getX(item) };
    const dataset = new ItemDataset(check.list('The items of testDl', items), used, this.preprocessing);
    return dataset.loader({ bs: options.bs ?? this.valid.bs, batchTfms: this.preprocessing.batchTfms }, 'test');
  }
}
