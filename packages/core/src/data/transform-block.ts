import { corePart } from '../plugin/core-part.js';
import { recipeOf } from '../plugin/part.js';
import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import { type HostArray, sizeOf } from '../tensor/host-array.js';
import type { TargetBlock } from './block.js';
import { Pipeline } from './pipeline.js';
import { appliesTo, type Transform } from './transform.js';
import { numberText, viewOfNumbers } from './view.js';

/** What can go into a batch as it is. An `Int32Array` stays whole numbers; the rest becomes floats. */
export type Numbers = number | ArrayLike<number> | HostArray;

/** What `predict` gives for a `transformBlock`, and for loaders that were made by hand. */
export interface TransformPrediction<Input> {
  /** The model's decoded output, taken back through the transforms. */
  readonly value: Input;
  /** The output after the loss's activation, such as probabilities. */
  readonly activations: Float32Array;
}

function toHost(value: unknown): HostArray {
  if (typeof value === 'number') return { data: Float32Array.of(value), shape: [] };
  if (value instanceof Int32Array || value instanceof Float32Array) return { data: value, shape: [value.length] };
  if (Array.isArray(value) || ArrayBuffer.isView(value)) {
    const numbers = Array.from(value as ArrayLike<unknown>);
    if (numbers.every((each) => typeof each === 'number'))
      return { data: Float32Array.from(numbers), shape: [numbers.length] };
  }
  const { data, shape } = (value ?? {}) as Partial<HostArray>;
  if (data && shape && data.length === sizeOf(shape)) return { data: toHost(data).data, shape };
  throw new OnecycleError(
    'BAD_DATA',
    `${quote(value)} is not a number, a flat array of numbers, or a { data, shape } that agree.`,
  );
}

/** A block, for input or target, made of transforms that end in numbers. With none, it takes numbers as they are. */
export function transformBlock<Input = Numbers>(
  transforms: readonly Transform[] = [],
): TargetBlock<Input, TransformPrediction<Input>> {
  const pipeline = new Pipeline<Input, unknown>(transforms);
  return {
    name: 'transformBlock',
    recipe: recipeOf(transformBlockPart, {}, transforms.filter(appliesTo(false))),
    setup: async ({ train }) => transformBlock<Input>((await pipeline.setup(train)).transforms),
    encode: (input, context) => pipeline.encode(input, context),
    toArray: toHost,
    show(array) {
      if (array.shape.length > 0) return viewOfNumbers(array);
      const value: unknown = pipeline.decode(array.data[0]);
      if (typeof value === 'number') return { kind: 'label', text: numberText(value) };
      return { kind: 'label', text: typeof value === 'string' ? value : quote(value) };
    },
    decode: ({ activations, decoded: { data, shape } }) => ({
      value: pipeline.decode(shape.length === 0 ? data[0] : data.slice()),
      activations: Float32Array.from(activations.data),
    }),
  };
}

export const transformBlockPart = corePart('transformBlock', (_: object, transforms): TargetBlock =>
  transformBlock(transforms as Transform[]),
);
