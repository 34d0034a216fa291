import { setTimeout } from 'node:timers';
import type { Block } from './pool.js';

const graceMilliseconds = 50;

export interface Ticket {
  readonly owner: object;
  readonly block: Block;
  place: number;
}

/**
 * Frees the block of a tensor that is dropped without `dispose`, once its owner has been collected.
 *
 * Asking the collector to watch an object costs more than a small kernel, and most tensors are disposed at once. So it
 * hears only of those that outlive a short timer.
 */
export class SafetyNet {
  /** In no order. Each knows its place, as a map would be slow for keys that come and go this quickly. */
  private readonly recent: Ticket[] = [];
  private readonly watched: FinalizationRegistry<Block>;
  private timer: NodeJS.Timeout | undefined;

  constructor(free: (block: Block) => void) {
    this.watched = new FinalizationRegistry(free);
  }

  add(owner: object, block: Block): Ticket {
    const ticket = { owner, block, place: this.recent.length };
    this.recent.push(ticket);
    this.timer ??= setTimeout(() => this.watchRecent(), graceMilliseconds).unref();
    return ticket;
  }

  remove(ticket: Ticket): void {
    if (this.recent.at(ticket.place) !== ticket) return void this.watched.unregister(ticket.owner);
    const last = this.recent.pop() as Ticket;
    if (last !== ticket) this.recent[(last.place = ticket.place)] = last;
  }

  private watchRecent(): void {
    for (const { owner, block } of this.recent.splice(0)) this.watched.register(owner, block, owner);
    this.timer = undefined;
  }
}
