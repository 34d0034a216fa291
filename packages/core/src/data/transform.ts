import type { Tensor } from '@tensorflow/tfjs-core';
import type { Savable } from '../plugin/part.js';
import { check } from '../support/check.js';
import { OnecycleError } from '../support/errors.js';
import type { Random } from '../support/random.js';
import { quote } from '../support/text.js';
import type { MaybePromise } from '../support/types.js';
import type { HostArray } from '../tensor/host-array.js';
import { isTensor } from '../tensor/scope.js';

/** What a block or a transform is told besides its input. */
export interface TransformContext {
  /** False for validation and prediction. */
  readonly training: boolean;
  /** The only source of chance that keeps a seeded run repeatable. */
  readonly random: Random;
}

/** What item transforms and batch transforms share. */
export interface TransformBase extends Savable {
  /** Names it in messages and in `summary`. */
  readonly name: string;
  /** Limits the transform to one set. One for `train` is left out of exports, and so needs no recipe. */
  readonly only?: 'train' | 'valid' | undefined;
}

/** A step that one item goes through, and can come back through. */
export interface Transform<In = unknown, Out = In> extends TransformBase {
  /** Optional; with it, a transform in the wrong list is refused. */
  readonly level?: 'item';
  /** Learns from the training values as they reach this step, and returns the transform to use. */
  setup?(values: AsyncIterable<In>): MaybePromise<Transform<In, Out>>;
  /** Gives a new value, and leaves `input` as it is. */
  encode(input: In, context: TransformContext): MaybePromise<Out>;
  /** Undoes `encode`, for showing an item or reading a prediction. */
  decode?(output: Out): In;
}

/** A batch on the engine, with items along the first axis. */
export interface Batch {
  /** The inputs. */
  readonly x: Tensor;
  /** Absent for unlabelled items. */
  readonly y?: Tensor | undefined;
}

/** A step that a whole batch goes through on the engine, inside a `tidy`. */
export interface BatchTransform extends TransformBase {
  /** Optional; with it, a transform in the wrong list is refused. */
  readonly level?: 'batch';
  /** Transforms with a higher order run later; by default 0. */
  readonly order?: number;
  /** Learns from as many training inputs as it cares to read, and returns the transform to use. */
  setup?(inputs: AsyncIterable<HostArray>): MaybePromise<BatchTransform>;
  /** It must not wait. A `y` that it leaves out stays as it was. */
  encode(batch: Batch, context: TransformContext): Batch;
  /** Undoes `encode`, for showing a batch. */
  decode?(batch: Batch): Batch;
}

export function appliesTo(training: boolean): (transform: TransformBase) => boolean {
  return ({ only }) => only !== (training ? 'valid' : 'train');
}

export function encodeBatch(transforms: readonly BatchTransform[], batch: Batch, context: TransformContext): Batch {
  return transforms.filter(appliesTo(context.training)).reduce((value, transform) => {
    const result = transform.encode(value, context) as Partial<Batch> | Promise<unknown> | undefined;
    if (result instanceof Promise) result.catch(() => undefined);
    else if (isTensor(result?.x)) return { ...value, ...result };
    throw new OnecycleError(
      'BAD_OPTION',
      `The batch transform ${quote(transform.name)} must return { x, y } tensors, and not wait.`,
    );
  }, batch);
}

export function checkTransforms(level: 'item' | 'batch', transforms: unknown): void {
  const refuse = (problem: string): never => {
    throw new OnecycleError('BAD_OPTION', `${level}Tfms ${problem}`);
  };
  if (!Array.isArray(transforms)) refuse('takes an array of transforms: put [ and ] around them.');
  for (const transform of transforms as (Partial<Transform | BatchTransform> | undefined)[]) {
    if (Array.isArray(transform)) refuse('holds an array among its transforms. Spread that array with "...".');
    const { name, level: actual = level, only = 'train' } = transform ?? {};
    if (!transform?.encode) refuse(`holds ${quote(transform)}. A transform is an object such as { name, encode }.`);
    if (actual !== level) refuse(`holds ${quote(name)}, which belongs in ${actual}Tfms.`);
    check.oneOf(`only of ${quote(name)}`, only, ['train', 'valid']);
  }
}
