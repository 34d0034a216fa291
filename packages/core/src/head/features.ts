import type { DataLoader } from '../data/data-loader.js';
import { type BatchPart, joinParts } from '../data/shard.js';
import { someBatches } from '../data/some-batches.js';
import { inIsolation, type Module } from '../layers/module.js';
import { OnecycleError } from '../support/errors.js';
import { GrowingArray } from '../support/growing-array.js';
import { team } from '../support/team.js';
import { countOf } from '../support/text.js';
import { type HostArray, toHostArray } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';
import type { Head } from './find-head.js';
import type { Step } from './step.js';

/** Features, `[n, nIn]`, and their targets. */
export interface Examples {
  readonly x: HostArray;
  readonly y: HostArray;
}

/** All of a loader's batches, or fewer at random. */
interface Batches {
  readonly dl: DataLoader;
  readonly count: number;
}

/** A gigabyte. */
const MOST_VALUES = 2 ** 28;

const itemsOf = ({ dl, count }: Batches): number => Math.min(dl.dataset.length, count * dl.bs);

export function checkRoomForFeatures(batches: Batches, { nIn }: Head): void {
  const most = Math.floor(MOST_VALUES / nIn);
  if (itemsOf(batches) <= most) return;
  throw new OnecycleError(
    'BAD_DATA',
    `fitHead keeps up to 1 GB of features, which is ${countOf(most, 'item')}, and there are ${countOf(itemsOf(batches), 'item')}. ` +
      'Give the training loader a subsetSampler, or use fineTune.',
  );
}

/** What reaches the head for each item, with the model in eval mode. */
export async function gatherFeatures(model: Module, head: Head, batches: Batches, step: Step): Promise<Examples> {
  const { dl, count } = batches;
  const columns: Partial<Record<keyof Examples, GrowingArray>> = {};
  const add = (key: keyof Examples, own: HostArray, part?: BatchPart): void => {
    const name = key === 'x' ? 'features' : 'targets';
    const rows = part ? joinParts(name, team().gather([part, own] as const)) : own;
    (columns[key] ??= new GrowingArray(name, rows, itemsOf(batches))).append(rows);
  };
  let done = 0;
  for await (const batch of count < dl.length ? someBatches(dl, count) : dl) {
    // For this batch only, as a prediction may come between two.
    const hook = head.layers[0].onForward(({ inputs: [features] }) =>
      add('x', finite(toHostArray(features)), batch.part),
    );
    try {
      tidy(() => {
        const { x, y } = dl.toTensors(batch);
        inIsolation(model, () => model.call(x));
        if (y) add('y', toHostArray(y), batch.part);
      });
    } finally {
      hook.dispose();
    }
    await step('features', ++done, count);
  }
  if (columns.x && columns.y) return { x: columns.x.toHostArray(), y: columns.y.toHostArray() };
  throw new OnecycleError('BAD_DATA', 'The training items have no target. Give the data set a y for each item.');
}

function finite(features: HostArray): HostArray {
  if (features.data.every(Number.isFinite)) return features;
  throw new OnecycleError(
    'BAD_DATA',
    "The body's features are not all finite. Either an input holds a NaN, or earlier training diverged.",
  );
}
