import { OnecycleError } from '../support/errors.js';
import { shapeText } from '../support/text.js';
import type { MaybePromise } from '../support/types.js';
import { type HostArray, rowOf, sizeOf, stackRows } from '../tensor/host-array.js';
import type { Block, TargetBlock } from './block.js';
import type { TransformContext } from './transform.js';

/** One item as numbers, or a batch of them. */
export interface Sample {
  /** The input. */
  readonly x: HostArray;
  /** Absent for unlabelled items. */
  readonly y?: HostArray | undefined;
}

/** Samples by index. */
export interface Dataset {
  /** How many items it has. */
  readonly length: number;
  /** The classes that its targets number, so that a learner can tell whether they are its own. */
  readonly vocab?: readonly string[] | undefined;
  /** The blocks that made its numbers, and so can show them. */
  readonly blocks?: { readonly input: Block; readonly target: TargetBlock } | undefined;
  /** One item's numbers. Any chance must come from the context's `random`. */
  get(index: number, context: TransformContext): MaybePromise<Sample>;
  /** An item's `y` alone, where that saves reading its input. */
  getTarget?(index: number, context: TransformContext): MaybePromise<HostArray | undefined>;
  /** A whole batch at once, where that is quicker than item by item. The loader then calls neither `get` nor `collate`. */
  getBatch?(indices: readonly number[], context: TransformContext): MaybePromise<Sample>;
  /** Joins the samples at `indices` into a batch. By default they are stacked. */
  collate?(samples: readonly Sample[], indices: readonly number[]): Sample;
  /** Where a user finds an item, such as its path, or its file and line. */
  describe?(index: number): string;
}

export function targetsOf(samples: readonly Sample[]): HostArray[] | undefined {
  return samples[0].y && samples.flatMap(({ y }) => y ?? []);
}

export function collate(dataset: Dataset, samples: readonly Sample[], indices: readonly number[]): Sample {
  if (dataset.collate) return dataset.collate(samples, indices);
  const describe = (row: number): string => `item ${indices[row]}`;
  const targets = targetsOf(samples);
  return {
    x: stackRows(
      samples.map(({ x }) => x),
      describe,
    ),
    y: targets && stackRows(targets, describe),
  };
}

/** A data set that is already in memory, with items along the first axis of `x` and `y`. */
export function arrayDataset({ x, y }: Sample): Dataset {
  const [length] = x.shape;
  for (const [name, array] of Object.entries({ x, y })) {
    if (!array || (array.shape[0] === length && array.data.length === sizeOf(array.shape))) continue;
    const found = `${array.data.length} values and the shape ${shapeText(array.shape)}`;
    throw new OnecycleError(
      'BAD_SHAPE',
      `${name} of arrayDataset has ${found}. Its shape must fit its values, and start with ${length}.`,
    );
  }
  return { length, get: (index) => ({ x: rowOf(x, index), y: y && rowOf(y, index) }) };
}
