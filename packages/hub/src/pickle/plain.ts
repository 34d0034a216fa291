import { quote } from '../errors.js';
import type { StoredTensor } from '../safetensors/format.js';
import { TensorRecord } from '../torch/records.js';
import { Problem } from './problems.js';
import type { Token } from './tokens.js';
import type { PickledValue } from './value.js';

/** The tensors in an unpickled value, each with the nearest key that leads to it. */
export function findTensors(root: unknown): Map<TensorRecord, string> {
  const found = new Map<TensorRecord, string>();
  const visit = (value: unknown, name: string): void => {
    if (value instanceof TensorRecord) found.set(value, name);
    else if (Array.isArray(value)) for (const item of value) visit(item, name);
    else if (value instanceof Map) {
      for (const [key, item] of value) visit([key, item], typeof key === 'string' ? key : name);
    }
  };
  visit(root, '');
  return found;
}

/** Puts the tensors in the place of their records, and refuses whatever else is not data. What was shared stays so. */
export function toPlain(root: unknown, tensors?: ReadonlyMap<TensorRecord, StoredTensor>): PickledValue {
  const done = new Map<unknown, PickledValue>(tensors);
  const convert = (value: unknown): PickledValue => {
    if (typeof value !== 'object' || value === null || value instanceof Uint8Array) return value as PickledValue;
    const plain = done.get(value) ?? convertObject(value);
    done.set(value, plain);
    return plain;
  };
  const convertObject = (value: object): PickledValue => {
    if (Array.isArray(value)) return value.map(convert);
    if (value instanceof Map) return new Map(Array.from(value, ([key, item]) => [convert(key), convert(item)]));
    throw new Problem(
      `it has a bare ${quote((value as Token).label)} where a value belongs. In Python, leave that out and save it again`,
    );
  };
  return convert(root);
}
