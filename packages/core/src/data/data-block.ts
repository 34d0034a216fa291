import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import type { MaybePromise } from '../support/types.js';
import type { Block, SelfLabelledBlock, TargetBlock } from './block.js';
import { buildDatasets } from './build-datasets.js';
import type { DataLoaders } from './data-loaders.js';
import { type Datasets, LOADER_OPTIONS, type LoaderOptions } from './datasets.js';
import type { Splitter } from './splitters.js';
import { summarize } from './summary.js';
import { type BatchTransform, checkTransforms, type Transform } from './transform.js';
import { transformBlock, type TransformPrediction } from './transform-block.js';

/** What `dataBlock` takes: the kinds of input and target, and how to find, label, split and transform items. */
export interface DataBlockOptions<Input, Prediction, Item, Source, Value = unknown> {
  /** What the input is, and what the target is. */
  readonly blocks:
    | readonly [input: Block<Input, Value>, target: TargetBlock<unknown, Prediction>]
    | readonly [SelfLabelledBlock<Input, Prediction, Value>];
  /** Lists the items of a source. Without it, the source is the array of items. */
  readonly getItems?: ((source: Source) => MaybePromise<readonly Item[]>) | undefined;
  /** An item's input; by default the item itself. */
  readonly getX?: ((item: Item) => unknown) | undefined;
  /** An item's label; by default the item itself. */
  readonly getY?: ((item: Item) => unknown) | undefined;
  /** By default `randomSplitter()`. */
  readonly splitter?: Splitter<Item> | undefined;
  /** Applied to each input, ahead of the model. */
  readonly itemTfms?: readonly Transform<NoInfer<Value>>[] | undefined;
  /** Applied to each batch, on the engine. */
  readonly batchTfms?: readonly BatchTransform[] | undefined;
}

/** The options of a data block's `datasets`. */
export interface DatasetsOptions {
  /** Reads every input once, and leaves out those whose file is damaged, with a notice. No file is changed. */
  readonly skipBadItems?: boolean | undefined;
}

/** The options of a data block's `dataloaders`, which makes the data sets and then their loaders. */
export type DataLoadersOptions = LoaderOptions & DatasetsOptions;

/** A source that is the array of items says more about their type than the getters do. */
type ItemOf<Source, Item> = Source extends readonly (infer Listed extends Item)[] ? Listed : Item;

/** A plan for turning a source into batches. It holds no data, so one plan serves many sources. */
export interface DataBlock<Input, Prediction, Item, Source> {
  /** Lists and splits the items, and sets up the blocks and item transforms on the training set. */
  datasets<Given extends Source>(
    source: Given,
    options?: DatasetsOptions,
  ): Promise<Datasets<Input, Prediction, ItemOf<Given, Item>>>;
  /** `datasets`, and then the loaders of both sets. */
  dataloaders<Given extends Source>(
    source: Given,
    options?: DataLoadersOptions,
  ): Promise<DataLoaders<Input, Prediction, ItemOf<Given, Item>>>;
  /** Follows one item and one batch through every step, as text. If a step fails, the error holds the text so far. */
  summary(source: Source, options?: LoaderOptions): Promise<string>;
}

/** Checks a plan for turning a source, such as a folder or an array of rows, into batches. */
export function dataBlock<Input, Prediction, Item, Source = readonly Item[], Value = unknown>(
  plan: DataBlockOptions<Input, Prediction, Item, Source, Value>,
): DataBlock<Input, Prediction, Item, Source> {
  checkPlan(plan);
  const build = <Given extends Source>(
    source: Given,
    options: DatasetsOptions,
  ): Promise<Datasets<Input, Prediction, ItemOf<Given, Item>>> =>
    buildDatasets(plan, source, options) as Promise<Datasets<Input, Prediction, ItemOf<Given, Item>>>;
  return {
    async datasets(source, options = {}) {
      check.options('datasets', options, ['skipBadItems']);
      return build(source, options);
    },
    async dataloaders(source, options = {}) {
      check.options('dataloaders', options, [...LOADER_OPTIONS, 'skipBadItems']);
      const { skipBadItems, ...loaderOptions } = options;
      return (await build(source, { skipBadItems })).dataloaders(loaderOptions);
    },
    summary: (source, options = {}) => summarize(() => build(source, {}), options),
  };
}

/** Data sets made of two lists of transforms, which take an item to its input and to its target. */
export function datasets<Item>(
  items: readonly Item[],
  [xTfms, yTfms]: readonly [x: readonly Transform[], y: readonly Transform[]],
  options: { readonly splitter?: Splitter<Item> } = {},
): Promise<Datasets<Item, TransformPrediction<unknown>, Item>> {
  check.options('datasets', options, ['splitter']);
  const blocks = [transformBlock<Item>(xTfms), transformBlock<unknown>(yTfms)] as const;
  return dataBlock<Item, TransformPrediction<unknown>, Item>({ blocks, ...options }).datasets(items);
}

function checkPlan<Input, Prediction, Item, Source>(plan: DataBlockOptions<Input, Prediction, Item, Source>): void {
  check.options('dataBlock', plan, ['blocks', 'getItems', 'getX', 'getY', 'splitter', 'itemTfms', 'batchTfms']);
  const blocks = check.list<unknown>('blocks', plan.blocks) as (Partial<TargetBlock & SelfLabelledBlock> | undefined)[];
  if (blocks[0]?.target) {
    if (blocks.length > 1 || plan.getY)
      throw new OnecycleError(
        'BAD_OPTION',
        `This ${blocks[0].name ?? 'block'} is its own target. Leave out the second block and getY.`,
      );
    if (plan.itemTfms?.length)
      throw new OnecycleError(
        'BAD_OPTION',
        `This ${blocks[0].name ?? 'block'} is its own target, so it takes no itemTfms. Change the inputs in getX.`,
      );
  } else if (blocks.length !== 2 || !blocks[0]?.toArray || !blocks[1]?.decode) {
    throw new OnecycleError(
      'BAD_OPTION',
      'blocks must be an input block and a target block, each made by a call: [imageBlock(), categoryBlock()].',
    );
  }
  for (const name of ['getItems', 'getX', 'getY', 'splitter'] as const)
    if (plan[name] !== undefined) check.func(name, plan[name]);
  checkTransforms('item', plan.itemTfms ?? []);
  checkTransforms('batch', plan.batchTfms ?? []);
}
