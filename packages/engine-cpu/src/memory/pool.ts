import { maxSize } from '../addon.js';
import { cacheLine, Segment, type Pages } from './segment.js';

const floatsPerMiB = 2 ** 18;
const smallestSegment = 32 * floatsPerMiB;
const largestSegment = 512 * floatsPerMiB;

/** The pool trims itself after handing out this many times its size, so that touching pages anew stays a small cost. */
const turnoverPerTrim = 8;
/** What a block counts for at least, so that a run of small tensors brings a trim too. */
const leastTurnover = floatsPerMiB / 16;

export interface Block {
  /** Holds whatever its last user left. */
  readonly values: Float32Array;
  readonly segment: Segment;
  readonly start: number;
}

const wholeLines = (count: number): number => Math.max(1, Math.ceil(count / cacheLine)) * cacheLine;

/**
 * The memory of the fast kernels' results. It holds no more than recent work needed at its peak, and gives the rest back to the
 * operating system itself, without waiting for the garbage collector or the event loop.
 */
export class Pool {
  private segments: Segment[] = [];
  private readonly buffers = new WeakSet<ArrayBufferLike>();
  private capacity = 0;
  private turnover = 0;

  constructor(private readonly pages: Pages) {}

  allocate(count: number): Block {
    if (!Number.isInteger(count) || count < 0 || count > maxSize) {
      throw new RangeError(`A tensor cannot have ${count} elements; the CPU engine takes up to ${maxSize}.`);
    }
    const size = wholeLines(count);
    if (this.turnover > turnoverPerTrim * this.capacity) this.trim();
    this.turnover += Math.max(size, leastTurnover);
    for (const segment of this.segments) {
      const start = segment.take(size);
      if (start !== undefined) return { values: segment.floats.subarray(start, start + count), segment, start };
    }
    this.grow(size);
    return this.allocate(count);
  }

  free({ values, segment, start }: Block): void {
    segment.giveBack(start, wholeLines(values.length));
  }

  /** Whether an array is a view of the pool's memory. */
  holds(array: ArrayBufferView): boolean {
    return this.buffers.has(array.buffer);
  }

  private grow(size: number): void {
    const usual = Math.min(Math.max(2 * this.capacity, smallestSegment), largestSegment);
    const segment = new Segment(Math.max(size, usual), this.pages);
    this.buffers.add(segment.floats.buffer);
    // Empty segments have just proved too small. Were they kept, ever larger tensors would leave a trail of them.
    for (const old of this.segments) if (old.isEmpty) old.releaseFreePages();
    this.keep([...this.segments.filter((old) => !old.isEmpty), segment]);
  }

  private trim(): void {
    this.keep(this.segments.filter((segment) => segment.trim() || !segment.isEmpty));
  }

  private keep(segments: Segment[]): void {
    this.segments = segments;
    this.capacity = segments.reduce((sum, { size }) => sum + size, 0);
    this.turnover = 0;
  }
}
