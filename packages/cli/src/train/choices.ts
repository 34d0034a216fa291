import {
  accuracy,
  categoryBlock,
  countOf,
  type DataLoaders,
  type Metric,
  quote,
  quoteSome,
  regressionBlock,
  rmse,
  type TargetBlock,
  team,
} from '@onecycle/core';
import { CommandError } from '../support/errors.js';
import type { Task, TrainFlags } from './job.js';

type Loaders = DataLoaders<never, unknown> | DataLoaders<unknown, unknown>;

const MOST_NUMBERED_CLASSES = 20;

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));

/** A power of two that leaves an epoch about eight steps or more; but eight items for each rank, as batch norm needs. */
export const batchSizeFor = (items: number, most: number): number =>
  Math.max(Math.min(2 ** Math.floor(Math.log2(items / 8)), most), clamp(items, 2, 8 * team().size));

/** Enough epochs for this many steps, within bounds. */
export const epochsFor = (dls: Loaders, wanted: { steps: number; least: number; most: number }): number =>
  clamp(Math.ceil(wanted.steps / dls.train.length), wanted.least, wanted.most);

/** As for a table's target: numbers are a quantity, unless they are a few whole ones that repeat. */
export function taskOf(labels: readonly unknown[]): Task {
  const numbers = [...new Set(labels)].map((label) => (typeof label === 'boolean' ? NaN : Number(label)));
  if (!numbers.every(Number.isFinite)) return 'classification';
  const areFew = numbers.length <= clamp(labels.length / 2, 2, MOST_NUMBERED_CLASSES);
  return areFew && numbers.every(Number.isInteger) ? 'classification' : 'regression';
}

export const blockFor = (task: Task): TargetBlock => (task === 'regression' ? regressionBlock() : categoryBlock());

export const metricsFor = ({ vocab }: Loaders): Metric[] => [vocab.length > 0 ? accuracy : rmse];

/** Bounds for a model's output, a little past the targets, so that any scale trains alike. */
export function rangeOf(targets: readonly unknown[]): [number, number] {
  const numbers = Float64Array.from(targets, Number).sort();
  const [low, high] = [numbers[0], numbers[numbers.length - 1]];
  const margin = (high - low) / 10 || 1;
  return [low - margin, high + margin];
}

/** `label` names the target in messages. */
export function describeTask({ vocab, train }: Loaders, label: string, flags: TrainFlags): string {
  if (vocab.length === 0) return `regression of ${label}`;
  if (vocab.length === 1)
    throw new CommandError(`Every training item has the label ${quote(vocab[0])}, so there is nothing to tell apart.`);
  if (!flags.task && vocab.length > Math.max(MOST_NUMBERED_CLASSES, train.dataset.length / 2)) {
    throw new CommandError(
      `${countOf(train.dataset.length, 'training item')} have ${vocab.length} different labels, such as ${quoteSome(vocab, 3)}, so there is little to learn from. ` +
        'Check the label; to train all the same, add --task classification.',
    );
  }
  return `classification of ${label} into ${vocab.length} classes: ${quoteSome(vocab)}`;
}

/** `by` is what divides the items, unless chance does. */
export function describeSplit({ train, valid }: Loaders, noun: string, by = 'at random'): string {
  return `${countOf(train.dataset.length, noun)} to train on, ${valid.dataset.length.toLocaleString('en-US')} to validate on, ${by}`;
}

export function chooseArch<Name extends string>(names: readonly Name[], { arch = names[0] }: TrainFlags): Name {
  const found = names.find((name) => name === arch);
  if (found) return found;
  throw new CommandError(`There is no --arch ${quote(arch)}. Give one of: ${names.join(', ')}.`);
}
