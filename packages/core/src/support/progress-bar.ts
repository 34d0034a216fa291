import { platform } from '#platform';
import type { Terminal } from '../platform/platform.js';
import { clock } from './text.js';

const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 20;
const REDRAW_MS = 100;
/** In a log there is no bar, only a line now and then to show that long work is alive. */
const LOG_EVERY_MS = 60_000;

/** One line on standard error that shows how far some work has come. Quick work never shows it. */
export class ProgressBar {
  readonly #terminal: Terminal;
  #start = performance.now();
  #doneAtStart = 0;
  #lastShown = performance.now();

  constructor();
  /** @internal */
  // eslint-disable-next-line @typescript-eslint/unified-signatures -- only the first is public
  constructor(terminal: Terminal);
  constructor(terminal: Terminal = platform.terminal) {
    this.#terminal = terminal;
  }

  /** Starts the clock again, for the next piece of work, of which `done` steps may be behind it already. */
  restart(done = 0): void {
    this.#doneAtStart = done;
    this.#start = performance.now();
  }

  /** Call it as often as you like. */
  update(title: string, done: number, total: number, note = ''): void {
    const now = performance.now();
    const { interactive, columns } = this.#terminal;
    if (now - this.#lastShown < (interactive ? REDRAW_MS : LOG_EVERY_MS) || done <= this.#doneAtStart) return;
    this.#lastShown = now;

    const filled = Math.round(BAR_WIDTH * Math.min(1, done / total));
    const bar = interactive ? ` ${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)}` : '';
    const left = clock((((now - this.#start) / 1000) * (total - done)) / (done - this.#doneAtStart));
    const line = `${title}${bar} ${done}/${total}${note && `  ${note}`}  ${left} left`;
    // A line that wrapped could not be redrawn.
    this.#terminal.write(interactive ? CLEAR_LINE + line.slice(0, columns - 1) : `  … ${line}\n`);
  }

  /** Prints a line that stays, in place of the bar. */
  print(line: string): void {
    this.clear();
    this.#terminal.write(`${line}\n`);
    this.#lastShown = performance.now();
  }

  /** Takes the bar off the line. */
  clear(): void {
    if (this.#terminal.interactive) this.#terminal.write(CLEAR_LINE);
  }
}
