import { mseLoss } from '../losses/elementwise.js';
import { corePart } from '../plugin/core-part.js';
import { recipeOf } from '../plugin/part.js';
import { check } from '../support/check.js';
import { inContext, OnecycleError } from '../support/errors.js';
import { countOf, quote } from '../support/text.js';
import type { TargetBlock } from './block.js';
import { numberText } from './view.js';
import { isNumeric } from './vocabulary.js';

/** A number, a number written as text, or several of them. */
export type Quantity = number | string | ArrayLike<number | string>;

/** The options of `regressionBlock`. */
export interface RegressionOptions {
  /** By default, as many as the first training target has. */
  readonly nOut?: number | undefined;
}

/** What `predict` gives for a `regressionBlock`. */
export interface RegressionPrediction {
  /** The first, and usually the only, of `values`. */
  readonly value: number;
  /** One for each output. */
  readonly values: Float32Array;
}

function toNumbers(target: Quantity, nOut: number | undefined): Float32Array {
  const parts =
    Array.isArray(target) || ArrayBuffer.isView(target) ? Array.from(target as ArrayLike<unknown>) : [target];
  const values = Float32Array.from(parts, (part) =>
    typeof part === 'number' || (typeof part === 'string' && isNumeric(part)) ? Number(part) : NaN,
  );
  if (values.length === (nOut ?? values.length) && values.every(Number.isFinite)) return values;
  const expected = countOf(nOut ?? values.length, 'finite number');
  throw new OnecycleError(
    'BAD_LABEL',
    `The target ${quote(target)} is not ${expected}. Mend it; for classes, use categoryBlock().`,
  );
}

/** A target that is one quantity, or a fixed number of them. */
export function regressionBlock(
  options: RegressionOptions = {},
): TargetBlock<Quantity, RegressionPrediction, Float32Array> {
  check.options('regressionBlock', options, ['nOut']);
  const nOut = options.nOut === undefined ? undefined : check.integer('nOut of regressionBlock', options.nOut);
  return {
    name: 'regressionBlock',
    kind: 'regression',
    recipe: recipeOf(regressionPart, { nOut }),
    nOut,
    loss: mseLoss(),
    setup(data) {
      let width = nOut;
      for (const set of ['train', 'valid'] as const) {
        data[set].forEach((target, index) => {
          try {
            width = toNumbers(target, width).length;
          } catch (error) {
            throw inContext(error, 'BAD_LABEL', (message) => `${data.describe(set, index)}: ${message}`);
          }
        });
      }
      return regressionBlock({ nOut: width });
    },
    encode: (target) => toNumbers(target, nOut),
    toArray: (data) => ({ data, shape: [data.length] }),
    show: ({ data }) => ({ kind: 'label', text: Array.from(data, numberText).join(', ') }),
    decode: ({ activations: { data } }) => ({ value: data[0], values: Float32Array.from(data) }),
  };
}

export const regressionPart = corePart('regressionBlock', (config: RegressionOptions): TargetBlock =>
  regressionBlock(config),
);
