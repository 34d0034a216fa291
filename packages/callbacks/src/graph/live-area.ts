import { STOP_SIGNALS } from '../signals.js';

const [SAVE_CURSOR, RESTORE_CURSOR, DOWN, ERASE_BELOW] = ['\x1b7', '\x1b8', '\x1bD', '\x1b[J'];

export const isInteractive = (): boolean => process.stderr.isTTY && process.env.TERM !== 'dumb';

/**
 * Lines that are redrawn below the cursor. The cursor's own line is left to the progress bar, and all above it to
 * whoever printed there, so nothing but our own drawing is ever erased.
 */
export class LiveArea {
  #isShown = false;
  #isInterrupted = false;

  constructor() {
    for (const signal of STOP_SIGNALS) process.prependOnceListener(signal, this.#onSignal);
  }

  draw(text: string): void {
    if (this.#isInterrupted) return;
    // A blank line comes first, for the cursor to move to when a row of the epoch table is printed.
    const lines = ['', ...text.split('\n')];
    // Scrolling would make a saved position wrong, so that is done beforehand.
    const makeRoom = `${DOWN.repeat(lines.length)}\x1b[${lines.length}A`;
    process.stderr.write(`${makeRoom}${SAVE_CURSOR}\r\n${ERASE_BELOW}${lines.join('\r\n')}${RESTORE_CURSOR}`);
    this.#isShown = true;
  }

  erase(): void {
    if (this.#isShown) process.stderr.write(ERASE_BELOW);
    this.#isShown = false;
  }

  close(): void {
    this.erase();
    for (const signal of STOP_SIGNALS) process.off(signal, this.#onSignal);
  }

  /** The shell's prompt would land on top of the drawing. */
  readonly #onSignal = (signal: NodeJS.Signals): void => {
    this.#isInterrupted = true;
    this.close();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
}
