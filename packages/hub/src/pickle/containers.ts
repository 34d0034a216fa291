import { MAX_KEY_LENGTH } from './limits.js';
import { damaged, pastLimit } from './problems.js';

export function setItem(dict: Map<unknown, unknown>, key: unknown, value: unknown): void {
  if (typeof key === 'string' && key.length > MAX_KEY_LENGTH) {
    throw pastLimit(`it has a key of more than ${MAX_KEY_LENGTH} characters`);
  }
  dict.set(key, value);
}

export function listFrom([items = []]: unknown[]): unknown[] {
  if (!Array.isArray(items)) throw damaged('a container has no list of items');
  return items;
}

/** Python 2 gives an OrderedDict its items as a list of pairs. */
export function dictFrom(args: unknown[]): Map<unknown, unknown> {
  const dict = new Map<unknown, unknown>();
  for (const pair of listFrom(args)) {
    if (!Array.isArray(pair) || pair.length !== 2) throw damaged('a key has no value');
    setItem(dict, pair[0], pair[1]);
  }
  return dict;
}

/** fastcore's collections keep their contents in the attribute `items`. */
export function itemsOf(_: unknown[], state: unknown): unknown[] {
  return listFrom([state instanceof Map ? (state.get('items') ?? null) : null]);
}

export function bytesFrom([text = '', encoding = 'latin1']: unknown[]): Uint8Array {
  if (typeof text !== 'string' || encoding !== 'latin1') throw damaged('it has bytes that are not spelled in Latin-1');
  return new Uint8Array(Buffer.from(text, 'latin1'));
}
