import { refuse } from './refusal.js';

/** Runs a few jobs at a time, in their order, and refuses any beyond those that wait. */
export class Queue {
  readonly #waiting = new Set<() => void>();
  #running = 0;

  constructor(
    readonly mostRunning: number,
    readonly mostWaiting: number,
  ) {}

  get length(): number {
    return this.#waiting.size;
  }

  /** A job that is aborted while it waits leaves the queue. One that runs keeps its place until it ends. */
  async run<Result>(job: () => Promise<Result>, signal: AbortSignal): Promise<Result> {
    signal.throwIfAborted();
    if (this.#running < this.mostRunning) this.#running++;
    else await this.#turn(signal);
    try {
      return await job();
    } finally {
      this.#handOn();
    }
  }

  #turn(signal: AbortSignal): Promise<void> {
    if (this.length >= this.mostWaiting) refuse(503, `${this.length} requests are waiting already. Try again shortly.`);
    return new Promise((resolve, reject) => {
      this.#waiting.add(resolve);
      signal.addEventListener('abort', () => {
        if (this.#waiting.delete(resolve)) reject(signal.reason as Error);
      });
    });
  }

  #handOn(): void {
    const { value: next } = this.#waiting.values().next();
    if (next && this.#waiting.delete(next)) next();
    else this.#running--;
  }
}
