import type { Addon } from '../addon.js';

export type Pages = Pick<Addon, 'releasePages' | 'preferHugePages' | 'floatsToCacheLine'>;

/** Sizes and positions count floats. Every block starts on a cache line. */
export const cacheLine = 16;

interface Hole {
  start: number;
  end: number;
}

/**
 * One large array, handed out in parts. The lowest hole that fits is taken, and neighbouring holes merge, so tensors of
 * any sizes reuse the same pages. Pages that were never touched cost no memory.
 */
export class Segment {
  readonly floats: Float32Array;
  /** In order, and never adjacent. */
  private readonly holes: Hole[];
  private recentEnd = 0;

  constructor(
    readonly size: number,
    private readonly pages: Pages,
  ) {
    const unaligned = new Float32Array(size + cacheLine);
    pages.preferHugePages(unaligned);
    const start = pages.floatsToCacheLine(unaligned);
    this.floats = unaligned.subarray(start, start + size);
    this.holes = [{ start: 0, end: size }];
  }

  get isEmpty(): boolean {
    return this.holes.length === 1 && this.holes[0].end - this.holes[0].start === this.size;
  }

  /** The start of a part of this size, if there is room. */
  take(size: number): number | undefined {
    const index = this.holes.findIndex(({ start, end }) => end - start >= size);
    if (index < 0) return undefined;
    const hole = this.holes[index];
    const { start } = hole;
    hole.start += size;
    if (hole.start === hole.end) this.holes.splice(index, 1);
    this.recentEnd = Math.max(this.recentEnd, start + size);
    return start;
  }

  giveBack(start: number, size: number): void {
    const end = start + size;
    const index = this.holesBefore(start);
    const before = index > 0 && this.holes[index - 1].end === start ? this.holes[index - 1] : undefined;
    const after = this.holes.at(index)?.start === end ? this.holes[index] : undefined;
    if (before) before.end = after?.end ?? end;
    else if (after) after.start = start;
    else this.holes.splice(index, 0, { start, end });
    if (before && after) this.holes.splice(index, 1);
  }

  /** Releases the free pages above all that was taken since the last trim. Says whether anything was taken. */
  trim(): boolean {
    const wasUsed = this.recentEnd > 0;
    this.releaseFreePages(this.recentEnd);
    this.recentEnd = 0;
    return wasUsed;
  }

  releaseFreePages(from = 0): void {
    for (const { start, end } of this.holes) {
      if (end > from) this.pages.releasePages(this.floats.subarray(Math.max(start, from), end));
    }
  }

  private holesBefore(position: number): number {
    let count = 0;
    while (count < this.holes.length && this.holes[count].start < position) count++;
    return count;
  }
}
