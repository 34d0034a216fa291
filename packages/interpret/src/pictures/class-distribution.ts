import { check, DataLoader, DataLoaders, OnecycleError } from '@onecycle/core';
import { barChart, type TextPicture } from '@onecycle/plot';
import { isWhole } from '../items/sample.js';
import { maskClassesOf } from '../items/viewer.js';
import { checkLoader, checkVocab, refuse } from '../support/arguments.js';
import { range, share, sum } from '../support/numbers.js';

export interface PlotClassDistributionOptions {
  /** Shows each class's share of its split instead of its count. */
  readonly normalize?: boolean | undefined;
  /** The names of the classes, for loaders made by hand. */
  readonly vocab?: readonly string[] | undefined;
}

/** How many items, or pixels, of each class every split has: `dls`, or loaders by name, as in `{ train, valid, test }`. */
export async function plotClassDistribution(
  source: DataLoaders<unknown, unknown> | Readonly<Record<string, DataLoader>>,
  options: PlotClassDistributionOptions = {},
): Promise<TextPicture> {
  check.options('plotClassDistribution', options, ['normalize', 'vocab']);
  const splits = splitsOf(source).filter(([, dl]) => dl.length > 0);
  const vocab = checkVocab(options.vocab) ?? splits.at(0)?.[1].dataset.vocab;
  const tallies = [];
  for (const [name, dl] of splits)
    tallies.push({ name, ...(await (hasMasks(dl) ? tallyPixels : tally)(dl.forEvaluation(), vocab)) });

  const classes = range(Math.max(vocab?.length ?? 0, ...tallies.map(({ counts }) => counts.length)));
  return barChart({
    title: 'Class distribution',
    categories: classes.map((label) => vocab?.[label] ?? String(label)),
    series: tallies.map(({ name, counts, items }) => ({
      name,
      values: classes.map((label) => share(counts.at(label) ?? 0, options.normalize ? items : 1)),
    })),
    valueLabel: options.normalize ? 'Share of the split' : splits.some(([, dl]) => hasMasks(dl)) ? 'Pixels' : 'Items',
    percent: options.normalize,
  });
}

function splitsOf(source: unknown): (readonly [name: string, dl: DataLoader])[] {
  if (source instanceof DataLoaders) return Object.entries({ train: source.train, valid: source.valid });
  if ((source as object | undefined)?.constructor !== Object)
    refuse('plotClassDistribution', 'DataLoaders, or loaders by name such as { train, valid }', source);
  return Object.entries(source as object).map(([name, dl]) => [name, checkLoader('plotClassDistribution', dl)]);
}

/** A loader of the same targets that reads no input, where the data set allows that. */
function withoutInputs(dl: DataLoader): DataLoader {
  const { dataset } = dl;
  if (!dataset.getTarget || !isWhole(dl)) return dl;
  const x = { data: new Float32Array(1), shape: [] };
  return new DataLoader({
    length: dataset.length,
    get: async (index, context) => ({ x, y: await dataset.getTarget?.(index, context) }),
  });
}

const hasMasks = ({ dataset: { blocks, vocab } }: DataLoader): boolean =>
  Boolean(vocab && blocks && maskClassesOf(blocks.target));

async function tallyPixels(
  dl: DataLoader,
  vocab: readonly string[] = [],
): Promise<{ counts: number[]; items: number }> {
  const counts = vocab.map(() => 0);
  for await (const { y } of withoutInputs(dl).with({ bs: 1 }))
    for (const id of y?.data ?? []) if (id >= 0) counts[id]++;
  return { counts, items: sum(counts) };
}

const MOST_CLASSES = 10_000;

async function tally(dl: DataLoader, vocab?: readonly string[]): Promise<{ counts: number[]; items: number }> {
  const { blocks } = dl.dataset;
  const readout = blocks?.target.loss?.readout;
  const counts: number[] = [];
  let items = 0;
  for await (const { y } of withoutInputs(dl)) {
    const width = y ? y.data.length / y.shape[0] : 0;
    // One class is its number, and several labels are a one or a zero for each.
    const areFlags = width > 1 || readout?.activation === 'sigmoid';
    const largest = areFlags ? 1 : Math.max(MOST_CLASSES, vocab?.length ?? 0);
    const isQuantity = !vocab && blocks !== undefined;
    if (!y || isQuantity || !y.data.every((value) => Number.isInteger(value) && value >= 0 && value <= largest))
      throw new OnecycleError('BAD_DATA', 'plotClassDistribution needs items that are labelled with classes.');
    y.data.forEach((value, at) => {
      const label = areFlags ? at % width : value;
      counts[label] = (counts.at(label) ?? 0) + (areFlags ? value : 1);
    });
    items += y.shape[0];
  }
  return { counts, items };
}
