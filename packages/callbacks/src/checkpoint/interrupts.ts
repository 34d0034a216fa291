import { team } from '@onecycle/core';
import { constants } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { STOP_SIGNALS } from '../signals.js';

/** One Ctrl-C arrives twice under a launcher that passes signals on, such as npm. */
const SAME_PRESS_MS = 250;
const DELIVERY_MS = 500;

/** Holds back the first SIGINT or SIGTERM. A second finds no handler of ours, and so ends the process at once. */
export class Interrupts {
  /** The signal that is being held back. */
  #pending: NodeJS.Signals | undefined;
  readonly #onFirst: () => void;
  #timer: NodeJS.Timeout | undefined;

  constructor(onFirst: () => void) {
    this.#onFirst = onFirst;
  }

  /** A signal that has come to any rank counts for all. */
  isPending(): boolean {
    const signals = team().gather(this.#pending);
    this.#pending ??= signals.find(Boolean);
    return this.#pending !== undefined;
  }

  listen(): void {
    for (const signal of STOP_SIGNALS) process.on(signal, this.#hold);
  }

  stop(): void {
    clearTimeout(this.#timer);
    for (const signal of STOP_SIGNALS) process.off(signal, this.#hold);
  }

  /** Lets the pending signal take its course. It returns only if a handler of the program's own keeps the process alive. */
  async release(): Promise<void> {
    const signal = this.#pending;
    this.stop();
    if (!signal) return;
    const isHandled = process.listenerCount(signal) > 0;
    process.kill(process.pid, signal);
    await sleep(DELIVERY_MS);
    // The first process of a container is deaf to a signal that has no handler.
    if (!isHandled) process.exit(128 + constants.signals[signal]);
    this.#pending = undefined;
  }

  readonly #hold = (signal: NodeJS.Signals): void => {
    if (this.#pending) return;
    this.#pending = signal;
    this.#timer = setTimeout(() => this.stop(), SAME_PRESS_MS);
    this.#onFirst();
  };
}
