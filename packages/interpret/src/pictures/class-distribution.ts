import { check, DataLoader, DataLoaders, type ItemDataset, OnecycleError, transformBlock } from '@onecycle/core';
import { barChart, type TextPicture } from '@onecycle/plot';
import { checkLoader, checkVocab, refuse } from '../support/arguments.js';
import { range, share } from '../support/numbers.js';

type AnyLoaders = DataLoaders<unknown, unknown>;

export interface ClassDistributionOptions {
  /** Shows each class's share of its split instead of its count. */
  readonly normalize?: boolean | undefined;
  /** The names of the classes, for loaders made by hand. */
  readonly vocab?: readonly string[] | undefined;
}

/** How many items of each class every split has: `dls`, or loaders by name, as in `{ train, valid, test }`. */
export async function plotClassDistribution(
  source: AnyLoaders | Readonly<Record<string, DataLoader>>,
  options: ClassDistributionOptions = {},
): Promise<TextPicture> {
  check.options('plotClassDistribution', options, ['normalize', 'vocab']);
  const splits = splitsOf(source).filter(([, dl]) => dl.length > 0);
  const vocab = checkVocab(options.vocab) ?? splits.at(0)?.[1].dataset.vocab;
  const tallies = [];
  for (const [name, dl] of splits) tallies.push({ name, ...(await tally(dl, vocab !== undefined)) });

  const classes = range(Math.max(vocab?.length ?? 0, ...tallies.map(({ counts }) => counts.length)));
  return barChart({
    title: 'Class distribution',
    categories: classes.map((label) => vocab?.[label] ?? String(label)),
    series: tallies.map(({ name, counts, items }) => ({
      name,
      values: classes.map((label) => share(counts.at(label) ?? 0, options.normalize ? items : 1)),
    })),
    valueLabel: options.normalize ? 'Share of the split' : 'Items',
    percent: options.normalize,
  });
}

function splitsOf(source: unknown): (readonly [name: string, dl: DataLoader])[] {
  if (source instanceof DataLoaders)
    return (['train', 'valid'] as const).map((set) => [set, withoutInputs(source as AnyLoaders, source[set])]);
  if ((source as object | undefined)?.constructor !== Object)
    refuse('plotClassDistribution', 'DataLoaders, or loaders by name such as { train, valid }', source);
  return Object.entries(source as object).map(([name, dl]) => [name, checkLoader('plotClassDistribution', dl)]);
}

/** A loader of the same items under an input block that reads nothing, so that no image is decoded. */
function withoutInputs(dls: AnyLoaders, dl: DataLoader): DataLoader {
  const { items } = dl.dataset as Partial<ItemDataset>;
  if (!items || dls.vocab.length === 0) return dl;
  const input = { ...transformBlock(), encode: () => 0 };
  const preprocessing = { ...dls.preprocessing, input, itemTfms: [], batchTfms: [] };
  return Object.assign(dls.with({}), { preprocessing }).testDl(items, { withLabels: true });
}

const MOST_CLASSES = 10_000;

async function tally(dl: DataLoader, hasVocab: boolean): Promise<{ counts: number[]; items: number }> {
  const counts: number[] = [];
  let items = 0;
  for await (const { y } of dl.forEvaluation()) {
    const width = y ? y.data.length / y.shape[0] : 0;
    // One class is its number, and several labels are a one or a zero for each.
    const largest = width === 1 ? MOST_CLASSES : 1;
    const isQuantity = !hasVocab && dl.dataset.describe !== undefined;
    if (!y || isQuantity || !y.data.every((value) => Number.isInteger(value) && value >= 0 && value <= largest))
      throw new OnecycleError('BAD_DATA', 'plotClassDistribution needs items that are labelled with classes.');
    y.data.forEach((value, at) => {
      const label = width === 1 ? value : at % width;
      counts[label] = (counts.at(label) ?? 0) + (width === 1 ? 1 : value);
    });
    items += y.shape[0];
  }
  return { counts, items };
}
