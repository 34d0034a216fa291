import { type HostArray, stackRows } from '../tensor/host-array.js';
import type { Block, TargetBlock } from './block.js';
import { Pipeline } from './pipeline.js';
import { runStep, type StepContext } from './steps.js';
import type { BatchTransform, Transform } from './transform.js';

/** The way from an input to a batch, and from a model's output to a prediction. With a model, it is all that an export holds. */
export interface Preprocessing<Input = unknown, Prediction = unknown> {
  readonly input: Block<Input>;
  readonly target: TargetBlock<unknown, Prediction>;
  /** Applied to each input, in this order. */
  readonly itemTfms: readonly Transform[];
  /** Applied to each batch, in this order. */
  readonly batchTfms: readonly BatchTransform[];
}

export async function encodeWith<Input>(
  block: Block<Input>,
  transforms: readonly Transform[],
  input: Input,
  context: StepContext,
): Promise<HostArray> {
  const encoded = await runStep(block.name, context, () => block.encode(input, context));
  const transformed = await new Pipeline(transforms).encode(encoded, context);
  return runStep(block.name, context, () => block.toArray(transformed));
}

export function collateWith(block: Block, arrays: readonly HostArray[], describe?: (row: number) => string): HostArray {
  return block.collate ? block.collate(arrays) : stackRows(arrays, describe);
}
