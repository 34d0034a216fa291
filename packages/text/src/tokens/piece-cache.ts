import { fnv1a } from './hash.js';

const LONGEST_PIECE = 40;
const MOST_PROBES = 32;
const RECORD_SPACE_PER_SLOT = 8;
/** Offset 0 stands for a free slot. */
const FIRST_RECORD = 1;

/**
 * Remembers the numbers that pieces of text turn into, and starts afresh when it is full. Looking up millions of pieces
 * is bound by the latency of memory. Here a look-up reads two places, where a Map of arrays reads many.
 */
export class PieceCache {
  /** The offsets of records, each in the first free slot from its hash on. */
  readonly #slots: Int32Array;
  /** One after another: a piece's length, its code units, how many numbers it has, and those. */
  readonly #records: Int32Array;
  readonly #numbersOf: (piece: string) => readonly number[];
  #nRecords = 0;
  #free = FIRST_RECORD;

  /** It holds up to `capacity` pieces, rounded up to a power of two. */
  constructor(capacity: number, numbersOf: (piece: string) => readonly number[]) {
    this.#slots = new Int32Array(2 * 2 ** Math.ceil(Math.log2(capacity)));
    this.#records = new Int32Array(RECORD_SPACE_PER_SLOT * this.#slots.length);
    this.#numbersOf = numbersOf;
  }

  /** Adds to `numbers` those of the piece that stands in `text` from `start` to `end`. */
  append(text: string, start: number, end: number, numbers: number[]): void {
    const slot = end - start > LONGEST_PIECE ? -1 : this.#slotOf(text, start, end);
    if (slot >= 0 && this.#slots[slot] !== 0) {
      const records = this.#records;
      const count = this.#slots[slot] + 1 + end - start;
      for (let at = 1; at <= records[count]; at++) numbers.push(records[count + at]);
      return;
    }
    const piece = text.slice(start, end);
    const found = this.#numbersOf(piece);
    for (const number of found) numbers.push(number);
    if (slot >= 0) this.#remember(slot, piece, found);
  }

  /** The slot that has the piece or is free for it, or -1 if too many pieces have a like hash. */
  #slotOf(text: string, start: number, end: number): number {
    const hash = fnv1a(text, start, end);
    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = ((hash ^ (hash >>> 15)) + probe) & (this.#slots.length - 1);
      if (this.#slots[slot] === 0 || this.#holds(this.#slots[slot], text, start, end)) return slot;
    }
    return -1;
  }

  #holds(record: number, text: string, start: number, end: number): boolean {
    const records = this.#records;
    if (records[record] !== end - start) return false;
    for (let at = start; at < end; at++) if (records[record + 1 + at - start] !== text.charCodeAt(at)) return false;
    return true;
  }

  #remember(slot: number, piece: string, numbers: readonly number[]): void {
    const records = this.#records;
    if (2 * this.#nRecords === this.#slots.length || this.#free + piece.length + numbers.length + 2 > records.length) {
      this.#slots.fill(0);
      this.#nRecords = 0;
      this.#free = FIRST_RECORD;
      return;
    }
    this.#nRecords++;
    this.#slots[slot] = this.#free;
    records[this.#free++] = piece.length;
    for (let at = 0; at < piece.length; at++) records[this.#free++] = piece.charCodeAt(at);
    records[this.#free++] = numbers.length;
    for (const number of numbers) records[this.#free++] = number;
  }
}
