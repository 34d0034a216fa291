import {
  type Block,
  type BlockData,
  check,
  type HostArray,
  OnecycleError,
  type Part,
  type Recipe,
  recipeOf,
  type View,
} from '@onecycle/core';
import { identity } from './identity.js';
import { type Id, Ids } from './ids.js';

/** What a model is asked: how much will this user like this item? */
export interface Pair {
  readonly user: Id;
  readonly item: Id;
}

interface KnownIds {
  readonly users: readonly Id[];
  readonly items: readonly Id[];
}

/** Turns a pair into two indices, the user's and the item's. */
export class CollabBlock implements Block<Pair, Int32Array> {
  readonly name = 'collabBlock';
  readonly users: Ids;
  readonly items: Ids;

  constructor(known: KnownIds) {
    check.options('collabBlock', known, ['users', 'items']);
    this.users = new Ids('user', known.users);
    this.items = new Ids('item', known.items);
  }

  /** Learns the ids of the training set. They go into a new block, so this one can serve other data. */
  setup(data: BlockData<Pair>): CollabBlock {
    this.#checkRows(data, 'train');
    this.#checkRows(data, 'valid');
    return new CollabBlock({ users: data.train.map(({ user }) => user), items: data.train.map(({ item }) => item) });
  }

  encode({ user, item }: Pair): Int32Array {
    return Int32Array.of(this.users.indexOf(user), this.items.indexOf(item));
  }

  toArray(indices: Int32Array): HostArray {
    return { data: indices, shape: [2] };
  }

  /** All that `@onecycle/interpret` needs to draw a pair, and to weigh the user against the item. */
  show({ data: [user, item] }: HostArray): View {
    const fields = [
      { name: 'user', text: this.users.nameAt(user), positions: [0] },
      { name: 'item', text: this.items.nameAt(item), positions: [1] },
    ];
    return { kind: 'fields', fields };
  }

  /** What an export stores of this block. */
  get recipe(): Recipe | undefined {
    return recipeOf(collabBlockPart, { users: this.users.known, items: this.items.known });
  }

  /** A row without an id is better named now than in the middle of an epoch. */
  #checkRows(data: BlockData<Pair>, set: 'train' | 'valid'): void {
    for (const [index, pair] of data[set].entries()) {
      try {
        this.encode(pair);
      } catch (cause) {
        throw new OnecycleError('BAD_DATA', `${data.describe(set, index)}: ${(cause as Error).message}`, { cause });
      }
    }
  }
}

/** The input of a data block whose rows have a `user` and an `item`. */
export function collabBlock(): Block<Pair, Int32Array> {
  return new CollabBlock({ users: [], items: [] });
}

/** How `loadLearner` makes the block again. The config comes from a file, and the constructor checks it. */
export const collabBlockPart: Part<Block<Pair>, KnownIds> = {
  plugin: identity,
  id: 'collabBlock',
  version: 1,
  build: (known) => new CollabBlock(known),
};
