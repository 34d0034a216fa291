import type { Tensor } from '@tensorflow/tfjs-core';
import type { Savable } from '../plugin/part.js';
import type { Random } from '../support/random.js';
import type { MaybePromise } from '../support/types.js';
import type { HostArray } from '../tensor/host-array.js';

export interface TransformContext {
  /** False for validation and prediction. */
  readonly training: boolean;
  /** The only source of chance that keeps a seeded run repeatable. */
  readonly random: Random;
}

interface TransformBase extends Savable {
  readonly name: string;
  /** Limits the transform to one set. One for `train` is left out of exports, and so needs no recipe. */
  readonly only?: 'train' | 'valid' | undefined;
}

/** A step that one item goes through, and can come back through. */
export interface Transform<In = unknown, Out = In> extends TransformBase {
  /** Learns from the training values as they reach this step, and returns the transform to use. */
  setup?(values: AsyncIterable<In>): MaybePromise<Transform<In, Out>>;
  encode(input: In, context: TransformContext): MaybePromise<Out>;
  decode?(output: Out): In;
}

export interface Batch {
  readonly x: Tensor;
  /** Absent for unlabelled items. */
  readonly y?: Tensor | undefined;
}

/** A step that a whole batch goes through on the engine, inside a `tidy`. */
export interface BatchTransform extends TransformBase {
  /** Transforms with a higher order run later; by default 0. */
  readonly order?: number;
  /** Learns from as many training inputs as it cares to read, and returns the transform to use. */
  setup?(inputs: AsyncIterable<HostArray>): MaybePromise<BatchTransform>;
  encode(batch: Batch, context: TransformContext): Batch;
  decode?(batch: Batch): Batch;
}

export function appliesTo(training: boolean): (transform: TransformBase) => boolean {
  return ({ only }) => only !== (training ? 'valid' : 'train');
}

export function encodeBatch(transforms: readonly BatchTransform[], batch: Batch, context: TransformContext): Batch {
  return transforms
    .filter(appliesTo(context.training))
    .reduce((value, transform) => transform.encode(value, context), batch);
}
