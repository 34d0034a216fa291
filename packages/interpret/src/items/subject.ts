import {
  type DataLoader,
  type HostArray,
  type HostBatch,
  inIsolation,
  type Module,
  OnecycleError,
  type Predictor,
  type Readout,
  applyReadout,
  rowOf,
  type Tensor,
  tidy,
  toHostArray,
} from '@onecycle/core';
import type { MaskExhibit } from '../masks/mask-picture.js';
import { range } from '../support/numbers.js';
import { Viewer } from './viewer.js';

/** What a model answers for an item: one class, any number of labels, or quantities. */
export type Task = 'classes' | 'labels' | 'values';

const TASKS: Record<Readout['activation'], Task> = {
  softmax: 'classes',
  exp: 'classes',
  sigmoid: 'labels',
  none: 'values',
};

/** How many input values go through the model at once. */
const VALUES_IN_A_BATCH = 8192;

/** The model that is being looked into, with the means to feed it and to read it. */
export class Subject {
  readonly task: Task;

  constructor(
    readonly model: Module,
    readonly readout: Readout,
    readonly viewer: Viewer,
  ) {
    this.task = TASKS[readout.activation];
  }

  static of({ model, readout, preprocessing }: Predictor, dl: DataLoader, vocab?: readonly string[]): Subject {
    return new Subject(model, readout, new Viewer(preprocessing, dl.forEvaluation(), vocab));
  }

  /** The raw output. Training that is under way does not notice. Call it inside `tidy`. */
  run(x: Tensor): Tensor {
    return inIsolation(this.model, () => this.model.call(x));
  }

  /** The raw output for each row. */
  outputsOf(rows: readonly HostArray[]): HostArray[] {
    const bs = Math.ceil(VALUES_IN_A_BATCH / rows[0].data.length);
    return range(Math.ceil(rows.length / bs)).flatMap((batch) => {
      const some = rows.slice(batch * bs, (batch + 1) * bs);
      const outputs = tidy(() => toHostArray(this.run(this.viewer.toTensor(some))));
      return some.map((_, row) => rowOf(outputs, row));
    });
  }

  /** The images of a batch, with their masks and the model's. */
  masksFor(batch: HostBatch): MaskExhibit[] {
    const { viewer, readout } = this;
    return viewer.masksOf(
      batch,
      tidy(() => toHostArray(applyReadout(this.run(viewer.dl.toTensors(batch).x), readout).decoded)),
    );
  }

  /** A decoded output and its target in words, and, where that can be said, whether they agree. */
  compare(decoded: HostArray, target?: HostArray): { predicted: string; actual?: string; isRight?: boolean } {
    const predicted = this.viewer.labelOf(decoded);
    if (!target) return { predicted };
    const actual = this.viewer.labelOf(target);
    if (this.task === 'values' || decoded.shape.length > (this.task === 'labels' ? 1 : 0)) return { predicted, actual };
    return { predicted, actual, isRight: decoded.data.every((value, at) => value === Math.round(target.data[at])) };
  }

  /** Refuses a model that has an answer for each part of an item. */
  checkOutput(owner: string, itemShape: readonly number[]): void {
    if (itemShape.length <= 1 || this.task === 'values') return;
    throw new OnecycleError(
      'BAD_SHAPE',
      `${owner} does not apply to a model that has an answer for every word or pixel, as a language model has. ` +
        `Use showResults to see its answers, and ${this.viewer.maskClasses ? 'SegmentationInterpretation' : 'learn.validate'} for its scores.`,
    );
  }
}
