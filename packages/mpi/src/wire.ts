import { OnecycleError } from '@onecycle/core';
import { deserialize, serialize } from 'node:v8';
import type { Addon } from './addon.js';

/** MPI counts in 32-bit integers. */
const MOST_BYTES = 2 ** 31 - 1;

function checkSize(bytes: number): number {
  if (bytes <= MOST_BYTES) return bytes;
  const found = `The ranks would have to exchange ${(bytes / 2 ** 30).toFixed(1)} GiB at once, and the limit is 2.`;
  throw new OnecycleError('BAD_OPTION', `${found} If this is a validation, give it a smaller batch.`);
}

/** Values of any length between the ranks. It trusts that all of them make the same call. */
export class Wire {
  readonly rank: number;
  readonly size: number;

  constructor(readonly addon: Addon) {
    const place = new Int32Array(2);
    addon.start(place);
    [this.rank, this.size] = place;
  }

  highest(own: readonly number[], mostSeconds = Infinity): Int32Array {
    const values = Int32Array.from(own);
    this.addon.highest(values, mostSeconds);
    return values;
  }

  /** `agreeOnLength` gives the highest of the lengths that the ranks give it. */
  gather<Value>(value: Value, agreeOnLength = (own: number) => this.highest([own])[0]): Value[] {
    const own = serialize(value);
    const slot = agreeOnLength(checkSize(own.length));
    const slots = new Uint8Array(checkSize(slot * this.size));
    slots.set(own, this.rank * slot);
    this.addon.gather(slots);
    return Array.from({ length: this.size }, (_, rank) => deserialize(slots.subarray(rank * slot)) as Value);
  }

  /** Rank 0's value. The others' is ignored. */
  broadcast<Value>(value: Value | undefined, agreeOnLength: (own: number) => number): Value {
    const own = this.rank === 0 ? serialize(value) : undefined;
    const length = agreeOnLength(checkSize(own?.length ?? 0));
    const bytes = own ?? new Uint8Array(length);
    this.addon.broadcast(bytes);
    return own ? (value as Value) : (deserialize(bytes) as Value);
  }
}
