import { notify, OnecycleError, quote, quoteSome } from '@onecycle/core';
import type { Cell } from '@onecycle/table';
import type { DerivedColumn } from '../columns/add-datepart.js';
import type { Inputs } from '../columns/choose.js';
import type { CatFeature, ContFeature, Feature, Features } from './features.js';
import type { FillMissingOptions, Procs } from './procs.js';

/** Learns the features from the training rows alone, in float64. */
export function fitFeatures(inputs: Inputs, rows: Int32Array, { categorifies, normalizes, filling }: Procs): Features {
  if (!categorifies && inputs.cats.length > 0) {
    throw new OnecycleError(
      'BAD_OPTION',
      `${quote(inputs.cats[0].name)} is categorical, and needs categorify() among procs.`,
    );
  }
  const cats = inputs.cats.map((column): CatFeature => ({ ...featureOf(column), levels: levelsOf(column, rows) }));
  const stray = Object.keys(filling?.fillVals ?? {}).find(
    (name) => !inputs.conts.some((column) => column.name === name),
  );
  if (stray !== undefined)
    throw new OnecycleError(
      'BAD_OPTION',
      `fillVals names ${quote(stray)}, but the continuous columns are ${quoteSome(inputs.conts.map(({ name }) => name))}.`,
    );
  const scratch = new Float64Array(rows.length);
  const conts = inputs.conts.map((column): ContFeature => {
    const present = presentValues(column, rows, scratch);
    const fill = filling && fillValue(column.name, present, filling);
    if (filling && (filling.addCol ?? true) && present.length < rows.length) {
      cats.push({
        ...featureOf(column),
        name: `${column.name}_na`,
        marksGaps: true,
        levels: present.length > 0 ? [false, true] : [true],
      });
    }
    const values = fill === undefined ? present : scratch.fill(fill, present.length);
    const constant = values.every((value) => value === values[0]);
    const { mean, std } = normalizes ? meanAndStd(values) : { mean: 0, std: 1 };
    return { ...featureOf(column), fill, mean, std: constant ? 1 : std, constant };
  });
  return { cats, conts };
}

function featureOf({ name, format, origin }: DerivedColumn): Feature {
  return origin
    ? { name, column: origin.column.name, format: origin.column.format, part: origin.part }
    : { name, column: name, format };
}

function levelsOf(column: DerivedColumn, rows: Int32Array): Cell[] {
  const seen = new Set<Cell>();
  for (const row of rows) seen.add(column.cell(row));
  const texts = [...seen].filter((cell): cell is string => typeof cell === 'string');
  const byFolded = new Map(texts.map((text) => [text.toLowerCase(), text]));
  const twin = texts.find((text) => byFolded.get(text.toLowerCase()) !== text);
  if (twin !== undefined)
    notify(
      `In ${quote(column.name)}, ${quote(twin)} and ${quote(byFolded.get(twin.toLowerCase()))} are two categories. If they are one, spell them alike.`,
    );
  return [...seen].filter((cell) => cell !== null).sort((a, b) => (a < b ? -1 : 1));
}

function presentValues(column: DerivedColumn, rows: Int32Array, scratch: Float64Array): Float64Array {
  let count = 0;
  for (const row of rows) {
    const cell = column.cell(row);
    if (cell !== null) scratch[count++] = Number(cell);
  }
  return scratch.subarray(0, count);
}

function fillValue(
  name: string,
  values: Float64Array,
  { strategy = 'median', fillVals = {} }: FillMissingOptions,
): number {
  if (Object.hasOwn(fillVals, name)) return fillVals[name];
  if (strategy === 'constant' || values.length === 0) return 0;
  if (strategy === 'median') return (values.sort()[(values.length - 1) >> 1] + values[values.length >> 1]) / 2;
  // Of equally common values, the first wins.
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best))[0];
}

export function meanAndStd(values: Float64Array | Float32Array): { mean: number; std: number } {
  const count = Math.max(values.length, 1);
  let [sum, squares] = [0, 0];
  for (const value of values) sum += value;
  for (const value of values) squares += (value - sum / count) ** 2;
  return { mean: sum / count, std: Math.sqrt(squares / count) };
}
