import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import { Random, randomStream } from '../support/random.js';
import { marked, range } from '../support/range.js';
import { quote } from '../support/text.js';
import { cellOf, type ColumnKey, type Row } from './getters.js';
import { pathParts } from './paths.js';

/** The indices of the items in each set. */
export interface Split {
  readonly train: readonly number[];
  readonly valid: readonly number[];
}

/** Divides items into a training and a validation set. `labels` gives each one's label, for a splitter that needs it. */
export type Splitter<Item = unknown> = (
  items: readonly Item[],
  context?: { readonly labels: () => readonly unknown[] },
) => Split;

/** Validates on the items for which `isValid` is true. */
export function funcSplitter<Item>(isValid: (item: Item, index: number) => boolean): Splitter<Item> {
  return (items) => {
    const split = { train: [] as number[], valid: [] as number[] };
    items.forEach((item, index) => split[isValid(item, index) ? 'valid' : 'train'].push(index));
    return split;
  };
}

/** Validates on the items at these indices. */
export function indexSplitter(validIndices: Iterable<number>): Splitter {
  const valid = [...validIndices];
  return (items) => {
    for (const index of valid) check.integer('Each index of indexSplitter', index, { min: 0, max: items.length - 1 });
    const isValid = marked(items.length, valid);
    return funcSplitter((_, index) => isValid[index] === 1)(items);
  };
}

/** The options of `randomSplitter`. */
export interface RandomSplitterOptions {
  /** The share of the items to validate on; by default 0.2. */
  readonly validPct?: number | undefined;
  /** Fixes the split. Without it, the split follows `setSeed`. */
  readonly seed?: number | undefined;
  /** Gives each label its share in both sets, and at least one training item. */
  readonly stratify?: boolean | undefined;
}

/** Validates on a random share of the items. Both sets keep the items' order. */
export function randomSplitter(options: RandomSplitterOptions = {}): Splitter {
  check.options('randomSplitter', options, ['validPct', 'seed', 'stratify']);
  const validPct = check.number('validPct', options.validPct ?? 0.2, { min: 0, below: 1 });
  const seed = options.seed === undefined ? undefined : check.integer('seed', options.seed, { min: 0 });
  return (items, context) => {
    const random = new Random(seed ?? randomStream('split').seed());
    const groups = options.stratify ? indicesByLabel(context?.labels() ?? items) : [range(items.length)];
    const valid: number[][] = [];
    // Fractions of an item carry over to the next group, so that the total is right however small the groups are.
    let owed = 0;
    for (const group of random.shuffled(groups)) {
      owed += validPct * group.length;
      const count = Math.floor(owed + 1e-9);
      valid.push(random.shuffled(group).slice(0, Math.min(count, group.length - 1)));
      owed -= count;
    }
    return indexSplitter(valid.flat())(items);
  };
}

function indicesByLabel(labels: readonly unknown[]): number[][] {
  const groups = new Map<string, number[]>();
  labels.forEach((label, index) => {
    const group = groups.get(String(label));
    if (group) group.push(index);
    else groups.set(String(label), [index]);
  });
  return [...groups.values()];
}

/** The options of `grandparentSplitter`. */
export interface GrandparentSplitterOptions {
  /** The folder of the training set; by default `train`. */
  readonly trainName?: string | undefined;
  /** The folder of the validation set; by default `valid`. */
  readonly validName?: string | undefined;
}

/** For paths such as `train/cat/1.jpg` and `valid/cat/2.jpg`. */
export function grandparentSplitter(options: GrandparentSplitterOptions = {}): Splitter<string> {
  check.options('grandparentSplitter', options, ['trainName', 'validName']);
  const { trainName = 'train', validName = 'valid' } = options;
  return (paths) => {
    const under = (name: string): number[] =>
      range(paths.length).filter((index) => pathParts(paths[index]).at(-3) === name);
    return { train: under(trainName), valid: under(validName) };
  };
}

// Spreadsheets save booleans in the language of their menus.
const YES = /^(true|t|yes|y|wahr|vrai|verdadero|1|1\.0)$/i;
const NO = /^(false|f|no|n|falsch|faux|falso|0|0\.0)$/i;

/** The options of `colSplitter`. */
export interface ColSplitterOptions {
  /** The value, or values, that mark a validation row. Without it, the column must hold true and false. */
  readonly on?: string | number | readonly (string | number)[];
}

/** Validates on the rows that a column marks. */
export function colSplitter(column: ColumnKey = 'is_valid', options: ColSplitterOptions = {}): Splitter<Row> {
  check.options('colSplitter', options, ['on']);
  const marks = options.on === undefined ? undefined : [options.on].flat().map(String);
  return funcSplitter((row: Row, index) => {
    const cell = String(cellOf(row, column)).trim();
    if (marks) return marks.includes(cell);
    if (YES.test(cell) || NO.test(cell)) return YES.test(cell);
    const found = `Column ${quote(column)} holds ${quote(cell)} in the row at index ${index}, which is neither true nor false.`;
    throw new OnecycleError('BAD_DATA', `${found} Mend it, or name the value that marks validation with { on }.`);
  });
}
