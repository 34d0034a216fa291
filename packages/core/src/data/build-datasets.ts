import { mapLazily } from '../support/async-iterables.js';
import { check } from '../support/check.js';
import { inContext } from '../support/errors.js';
import { quote } from '../support/text.js';
import type { BlockData, SelfLabelledBlock, TargetBlock } from './block.js';
import type { DataBlockOptions, DatasetsOptions } from './data-block.js';
import { Datasets } from './datasets.js';
import { evaluationContext, Pipeline } from './pipeline.js';
import { encodeWith } from './preprocessing.js';
import { leaveOutBadItems, noteSkipped, type Sifted } from './skip.js';
import { type ItemSets, splitItems } from './split-items.js';
import { randomSplitter } from './splitters.js';

/** Lists and splits the items, and sets up the blocks and item transforms on the training set. */
export async function buildDatasets<Input, Prediction, Item, Source>(
  plan: DataBlockOptions<Input, Prediction, Item, Source>,
  source: Source,
  { skipBadItems = false }: DatasetsOptions,
): Promise<Datasets<Input, Prediction, Item>> {
  const itself = (item: Item): unknown => item;
  const { blocks, getItems, getX = itself, getY = itself, splitter = randomSplitter(), batchTfms = [] } = plan;
  const items = check.list(
    getItems ? 'What getItems returns' : 'Without getItems, the source',
    getItems ? await getItems(source) : (source as Item[]),
  );
  let sifted: Sifted<Item> = { sets: splitItems(items, splitter, () => applied('getY', getY, items)), skipped: [] };
  // A file may be read by getX, as a text is, or by the block, as an image is.
  if (skipBadItems) sifted = await leaveOutBadItems(sifted, getX);

  const inputs = blockData('getX', getX, sifted.sets) as BlockData<Input>;
  const input = (await blocks[0].setup?.(inputs)) ?? blocks[0];
  const encodedInputs = mapLazily(inputs.train, (each) => input.encode(each, evaluationContext()));
  const itemTfms = (await new Pipeline(plan.itemTfms ?? []).setup(encodedInputs)).transforms;

  if (skipBadItems) {
    sifted = await leaveOutBadItems(sifted, (item) =>
      encodeWith(input, itemTfms, getX(item) as Input, evaluationContext()),
    );
  }
  const { sets, skipped } = sifted;
  noteSkipped(skipped);

  const target =
    blocks.length === 1
      ? ((input as SelfLabelledBlock).target as TargetBlock<unknown, Prediction>)
      : ((await blocks[1].setup?.(blockData('getY', getY, sets))) ?? blocks[1]);
  return new Datasets(sets, { getX, getY }, { input, target, itemTfms, batchTfms }, skipped);
}

function applied<Item>(name: string, getter: (item: Item) => unknown, items: readonly Item[]): unknown[] {
  return items.map((item) => {
    try {
      return getter(item);
    } catch (error) {
      throw inContext(error, 'BAD_DATA', (message) => `Item ${quote(item)} failed in ${name}: ${message}`);
    }
  });
}

function blockData<Item>(name: string, getter: (item: Item) => unknown, sets: ItemSets<Item>): BlockData<unknown> {
  return {
    train: applied(name, getter, sets.train),
    valid: applied(name, getter, sets.valid),
    describe: (set, index) => quote(sets[set][index]),
  };
}
