/** Calls TensorFlow's ops by name. It infers the type attributes from the inputs. */
import type * as tf from '@tensorflow/tfjs-core';
import type { Attribute, Handle } from './binding.js';
import { currentBackend } from './tfjs-node.js';

/** `TF_DataType` and `TF_AttrType` of TensorFlow's C API. */
const DTYPES = { float32: 1, int64: 9 } as const;
const KINDS = { string: 0, int: 1, float: 2, bool: 3, type: 4, shape: 5 } as const;

/** A number is a float, and an array is a list of integers. */
type AttributeValue = string | boolean | number | number[] | { dtype: keyof typeof DTYPES } | { shape: number[] };
export type Attributes = Readonly<Record<string, AttributeValue>>;

export function op(name: string, inputs: tf.Tensor[], attributes: Attributes = {}): tf.Tensor {
  return opWithOutputs(1, name, inputs, attributes)[0];
}

export function opWithOutputs(
  count: number,
  name: string,
  inputs: tf.Tensor[],
  attributes: Attributes = {},
): tf.Tensor[] {
  return currentBackend().executeMultipleOutputs(name, encode(attributes), inputs, count);
}

type Operand = tf.Tensor | Handle;

/** Runs ops on what tfjs has no dtype for, such as int64 and variables, and frees that when disposed. */
export class Scratch implements Disposable {
  readonly #backend = currentBackend();
  readonly #handles: Handle[] = [];

  int64(value: number): Handle {
    const halves = new Int32Array(BigInt64Array.of(BigInt(value)).buffer);
    const handle = { id: this.#backend.binding.createTensor([], DTYPES.int64, halves), shape: [], dtype: DTYPES.int64 };
    this.#handles.push(handle);
    return handle;
  }

  handle(name: string, inputs: Operand[], attributes: Attributes = {}): Handle {
    const [handle] = this.#execute(name, inputs, attributes, 1);
    this.#handles.push(handle);
    return handle;
  }

  tensor(name: string, inputs: Operand[], attributes: Attributes = {}): tf.Tensor {
    return this.#backend.createOutputTensor(this.#execute(name, inputs, attributes, 1)[0]);
  }

  effect(name: string, inputs: Operand[], attributes: Attributes = {}): void {
    this.#execute(name, inputs, attributes, 0);
  }

  [Symbol.dispose](): void {
    for (const { id } of this.#handles.splice(0)) this.#backend.binding.deleteTensor(id);
  }

  #execute(name: string, inputs: Operand[], attributes: Attributes, outputs: number): Handle[] {
    const ids = inputs.map((input) => ('dataId' in input ? this.#backend.getInputTensorIds([input])[0] : input.id));
    return this.#backend.binding.executeOp(name, encode(attributes), ids, outputs);
  }
}

function encode(attributes: Attributes): Attribute[] {
  return Object.entries(attributes).map(([name, value]) => {
    if (typeof value === 'string') return { name, type: KINDS.string, value };
    if (typeof value === 'boolean') return { name, type: KINDS.bool, value };
    if (typeof value === 'number') return { name, type: KINDS.float, value };
    if (Array.isArray(value)) return { name, type: KINDS.int, value };
    if ('dtype' in value) return { name, type: KINDS.type, value: DTYPES[value.dtype] };
    return { name, type: KINDS.shape, value: value.shape };
  });
}
