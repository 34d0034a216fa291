import type { Terminal } from '../platform/platform.js';
import { tableRow } from '../support/table.js';
import type { BatchState, Callback, LoopState } from './callback.js';
import { metricNames } from './metrics.js';
import type { Recorder } from './recorder.js';

const CLEAR_LINE = '\r\x1b[K';
const BAR_WIDTH = 20;
const REDRAW_MS = 100;
/** In a log there is no bar, only a line now and then to show that a long epoch is alive. */
const LOG_EVERY_MS = 60_000;

function clock(seconds: number): string {
  const whole = Math.round(seconds);
  const [hours, minutes, rest] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  const tail = [minutes, rest].map((part) => String(part).padStart(2, '0')).join(':');
  return hours > 0 ? `${hours}:${tail}` : tail;
}

function figure(value: number | undefined): string {
  if (value === undefined) return '-';
  const size = Math.abs(value);
  return size >= 1e5 || (size > 0 && size < 1e-3) ? value.toExponential(2) : value.toFixed(4);
}

/** Shows a bar for the pass under way, and a row of the table for each epoch that ends. */
export class Progress implements Callback {
  readonly order = -200;
  readonly #terminal: Terminal;
  readonly #recorder: Recorder | undefined;
  /** For a run that counts its batches across epochs. */
  readonly #totalBatches: number | undefined;
  #headings: string[] = [];
  #passStart = performance.now();
  #lastShown = performance.now();

  constructor(terminal: Terminal, recorder?: Recorder, totalBatches?: number) {
    this.#terminal = terminal;
    this.#recorder = recorder;
    this.#totalBatches = totalBatches;
  }

  beforeFit({ task, learn }: LoopState): void {
    if (task !== 'fit') return;
    this.#headings = ['epoch', 'trainLoss', 'validLoss', ...metricNames(learn.metrics), 'time'];
    this.#printRow(this.#headings);
  }

  beforeTrain(): void {
    this.#startPass();
  }

  beforeValidate(): void {
    this.#startPass();
  }

  afterBatch(state: BatchState): void {
    const now = performance.now();
    const { interactive, columns } = this.#terminal;
    if (now - this.#lastShown < (interactive ? REDRAW_MS : LOG_EVERY_MS)) return;
    this.#lastShown = now;

    const { task, training, epoch, iter, trainIter, dl } = state;
    const [done, total] = this.#totalBatches ? [trainIter + 1, this.#totalBatches] : [iter + 1, dl.length];
    const title = task === 'fit' ? `epoch ${epoch} ${training ? 'train' : 'valid'}` : task;
    const filled = Math.round((BAR_WIDTH * done) / total);
    const bar = interactive ? ` ${'█'.repeat(filled)}${'░'.repeat(BAR_WIDTH - filled)}` : '';
    const loss = training ? `  loss ${figure(this.#recorder?.smoothLoss)}` : '';
    const left = clock((((now - this.#passStart) / 1000) * (total - done)) / done);
    const line = `${title}${bar} ${done}/${total}${loss}  ${left} left`;
    // A line that wrapped could not be redrawn.
    this.#terminal.write(interactive ? CLEAR_LINE + line.slice(0, columns - 1) : `  … ${line}\n`);
  }

  afterEpoch({ task }: LoopState): void {
    const result = this.#recorder?.epochs.at(-1);
    if (task !== 'fit' || !result) return;
    const { epoch, trainLoss, validLoss, metrics, seconds } = result;
    const figures = [trainLoss, validLoss, ...this.#headings.slice(3, -1).map((name) => metrics[name])];
    this.#printRow([String(epoch), ...figures.map(figure), clock(seconds)]);
  }

  cleanUp(): void {
    this.#clearBar();
  }

  #startPass(): void {
    if (!this.#totalBatches) this.#passStart = performance.now();
  }

  #clearBar(): void {
    if (this.#terminal.interactive) this.#terminal.write(CLEAR_LINE);
  }

  #printRow(cells: readonly string[]): void {
    const widths = this.#headings.map((heading, column) => Math.max(heading.length, column === 0 ? 0 : 9));
    this.#clearBar();
    this.#terminal.write(`${tableRow(cells, widths)}\n`);
    this.#lastShown = performance.now();
  }
}
