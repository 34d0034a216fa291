import { check, OnecycleError, quote } from '@onecycle/core';

/** Ids are compared as text, so `7` and `'7'` are one user, and `'007'` is another. */
export type Id = string | number;

/** The index that all ids share which were not in the training set. */
export const UNKNOWN = 0;

/** Numbers the users, or the items, from 1. */
export class Ids {
  readonly known: readonly string[];
  readonly #indices: ReadonlyMap<string, number>;

  constructor(
    readonly kind: 'user' | 'item',
    ids: readonly Id[],
  ) {
    this.known = [...new Set(check.list(`The ${kind}s`, ids).map((id) => this.#textOf(id)))];
    this.#indices = new Map(this.known.map((id, place) => [id, place + 1]));
  }

  /** How many rows an embedding needs. */
  get size(): number {
    return this.known.length + 1;
  }

  indexOf(id: Id): number {
    return this.#indices.get(this.#textOf(id)) ?? UNKNOWN;
  }

  nameAt(index: number): string {
    return index === UNKNOWN ? '(unknown)' : this.known[index - 1];
  }

  #textOf(id: unknown): string {
    const text = typeof id === 'string' || Number.isFinite(id) ? String(id).trim().normalize() : '';
    if (text !== '') return text;
    const fix = 'Give every row a user and an item, each as a text or a number.';
    throw new OnecycleError('BAD_DATA', `The ${this.kind} is ${quote(id)}. ${fix}`);
  }
}
