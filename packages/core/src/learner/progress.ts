import type { Terminal } from '../platform/platform.js';
import { ProgressBar } from '../support/progress-bar.js';
import { tableRow } from '../support/table.js';
import { clock } from '../support/text.js';
import type { BatchState, Callback, LoopState } from './callback.js';
import { metricNames } from '../metrics/metric.js';
import type { Recorder } from './recorder.js';

function figure(value: number | undefined): string {
  if (value === undefined) return '-';
  const size = Math.abs(value);
  return size >= 1e5 || (size > 0 && size < 1e-3) ? value.toExponential(2) : value.toFixed(4);
}

/** Shows a bar for the pass under way, and a row of the table for each epoch that ends. */
export class Progress implements Callback {
  readonly order = -200;
  readonly #bar: ProgressBar;
  readonly #recorder: Recorder | undefined;
  /** For a run that counts its batches across epochs. */
  readonly #totalBatches: number | undefined;
  #headings: string[] = [];
  #printed = 0;
  #isNewPass = false;

  constructor(terminal: Terminal, recorder?: Recorder, totalBatches?: number) {
    this.#bar = new ProgressBar(terminal);
    this.#recorder = recorder;
    this.#totalBatches = totalBatches;
  }

  beforeFit({ task, learn }: LoopState): void {
    if (task !== 'fit') return;
    this.#headings = ['epoch', 'trainLoss', 'validLoss', ...metricNames(learn.metrics), 'time'];
    this.#printRow(this.#headings);
  }

  /** A fit that resumes has epochs to show already. */
  beforeEpoch({ task }: LoopState): void {
    if (task === 'fit') this.#printNewEpochs();
  }

  beforeTrain(): void {
    this.#startPass();
  }

  beforeValidate(): void {
    this.#startPass();
  }

  /** Only its first batch tells where a pass begins, as a fit may resume within an epoch. */
  beforeBatch({ iter }: BatchState): void {
    if (this.#isNewPass) this.#bar.restart(iter);
    this.#isNewPass = false;
  }

  afterBatch({ task, training, epoch, iter, trainIter, dl }: BatchState): void {
    const [done, total] = this.#totalBatches ? [trainIter + 1, this.#totalBatches] : [iter + 1, dl.length];
    const title = task === 'fit' ? `epoch ${epoch} ${training ? 'train' : 'valid'}` : task;
    this.#bar.update(title, done, total, training ? `loss ${figure(this.#recorder?.smoothLoss)}` : '');
  }

  afterEpoch({ task }: LoopState): void {
    if (task === 'fit') this.#printNewEpochs();
  }

  cleanUp(): void {
    this.#bar.clear();
  }

  #startPass(): void {
    this.#isNewPass = !this.#totalBatches;
  }

  #printNewEpochs(): void {
    for (const { epoch, trainLoss, validLoss, metrics, seconds } of this.#recorder?.epochs.slice(this.#printed) ?? []) {
      const figures = [trainLoss, validLoss, ...this.#headings.slice(3, -1).map((name) => metrics[name])];
      this.#printRow([String(epoch), ...figures.map(figure), clock(seconds)]);
      this.#printed++;
    }
  }

  #printRow(cells: readonly string[]): void {
    const widths = this.#headings.map((heading, column) => Math.max(heading.length, column === 0 ? 0 : 9));
    this.#bar.print(tableRow(cells, widths));
  }
}
