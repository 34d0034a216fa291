import { OnecycleError } from '../support/errors.js';
import { quote } from '../support/text.js';
import type { HostArray } from '../tensor/host-array.js';
import { isRecord } from './model-file.js';

/** Stands for what JSON cannot hold. */
const TAG = '$onecycle';
const ARRAYS = { Float32Array, Float64Array, Int32Array };
const isArrayName = (name: string): name is keyof typeof ARRAYS => Object.hasOwn(ARRAYS, name);

/** A copy of a callback's state as JSON. Its typed arrays go, bit for bit, to the end of `arrays`. */
export function storeState(value: unknown, arrays: HostArray[], owner: string): unknown {
  if (value === undefined || (typeof value === 'number' && !Number.isFinite(value))) return { [TAG]: String(value) };
  if (Object.is(value, -0)) return { [TAG]: '-0' };
  if (value === null || ['number', 'string', 'boolean'].includes(typeof value)) return value;
  if (Array.isArray(value)) return value.map((member) => storeState(member, arrays, owner));

  const kind = (Object.getPrototypeOf(value) as object | null)?.constructor.name ?? 'Object';
  if (isArrayName(kind)) {
    const data = new Int32Array((value as Float32Array).slice().buffer);
    return { [TAG]: kind, index: arrays.push({ data, shape: [data.length] }) - 1 };
  }
  if (kind === 'Object')
    return Object.fromEntries(Object.entries(value).map(([key, member]) => [key, storeState(member, arrays, owner)]));
  const allowed = `Give numbers, text, arrays, plain objects, or a ${Object.keys(ARRAYS).join(', ')}.`;
  throw new OnecycleError(
    'BAD_CALLBACK',
    `saveState of ${quote(owner)} gave a ${kind}, which cannot be saved. ${allowed}`,
  );
}

/** A new copy of what `storeState` was given. */
export function loadState(stored: unknown, arrayAt: (index: unknown) => HostArray): unknown {
  if (Array.isArray(stored)) return stored.map((member) => loadState(member, arrayAt));
  if (!isRecord(stored)) return stored;
  const tag = stored[TAG];
  if (typeof tag !== 'string')
    return Object.fromEntries(Object.entries(stored).map(([key, member]) => [key, loadState(member, arrayAt)]));
  if (isArrayName(tag)) return new ARRAYS[tag](arrayAt(stored.index).data.slice().buffer);
  return tag === 'undefined' ? undefined : Number(tag);
}
