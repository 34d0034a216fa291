import { setTimeout } from 'node:timers';
import type { Block } from './pool.js';

const graceMilliseconds = 50;

/**
 * Frees the block of a tensor that is dropped without `dispose`, once its owner has been collected.
 *
 * Asking the collector to watch an object costs more than a small kernel, and most tensors are disposed at once. So it
 * hears only of those that outlive a short timer.
 */
export class SafetyNet {
  private readonly recent = new Map<object, Block>();
  private readonly watched: FinalizationRegistry<Block>;
  private timer: NodeJS.Timeout | undefined;

  constructor(free: (block: Block) => void) {
    this.watched = new FinalizationRegistry(free);
  }

  add(owner: object, block: Block): void {
    this.recent.set(owner, block);
    this.timer ??= setTimeout(() => this.watchRecent(), graceMilliseconds).unref();
  }

  remove(owner: object): void {
    if (!this.recent.delete(owner)) this.watched.unregister(owner);
  }

  private watchRecent(): void {
    for (const [owner, block] of this.recent) this.watched.register(owner, block, owner);
    this.recent.clear();
    this.timer = undefined;
  }
}
