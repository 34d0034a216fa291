import {
  type BatchState,
  type Callback,
  type Learner,
  type MaskClass,
  notify,
  OnecycleError,
  applyReadout,
  rowOf,
  type Scores,
  tf,
  tidy,
  toHostArray,
} from '@onecycle/core';
import type { InterpretationOptions } from '../items/examine.js';
import { Subject } from '../items/subject.js';
import { checkLearner, checkLoader, noLabels } from '../support/arguments.js';
import { badness, brief, range } from '../support/numbers.js';
import type { MaskExhibit } from './mask-picture.js';
import { shareRight } from './overlay.js';

/** How the model did on one image. */
export interface MaskResult {
  /** Where the image is in the data set. */
  readonly index: number;
  /** Where you find it, such as its path. */
  readonly source: string;
  readonly loss: number;
  /** The share of its pixels that were given their class. */
  readonly accuracy: number;
}

/** All that is kept of a pass over images with masks: a few numbers for each image, and counts over all pixels. */
export interface Survey {
  readonly learn: Learner;
  readonly subject: Subject;
  readonly classes: readonly MaskClass[];
  /** The worst first. */
  readonly items: readonly MaskResult[];
  /** Pixels by `[actual][predicted]`. */
  readonly matrix: readonly (readonly number[])[];
  readonly scores: Scores;
}

export async function survey(learn: Learner, options: Omit<InterpretationOptions, 'vocab'>): Promise<Survey> {
  const owner = 'SegmentationInterpretation';
  const { dls, predictor } = checkLearner(owner, learn);
  const subject = Subject.of(predictor, checkLoader(owner, options.dl ?? dls.valid));
  const { viewer } = subject;
  const classes = viewer.maskClasses;
  if (!classes) throw new OnecycleError('BAD_OPTION', `${owner} needs a target that is a mask. Use Interpretation.`);
  if (viewer.dl.length === 0) throw noLabels(owner);

  const items: MaskResult[] = [];
  const matrix = classes.map(() => classes.map(() => 0));
  const count = ({ indices, pred, y }: BatchState): void => {
    if (!y) throw noLabels(owner);
    if (!pred) return;
    const [actual, predicted] = [y, applyReadout(pred, subject.readout).decoded].map(toHostArray);
    actual.data.forEach((id, pixel) => id >= 0 && matrix[id][predicted.data[pixel]]++);
    for (const row of range(indices.length)) {
      items.push({
        index: indices[row],
        source: viewer.sourceOf(indices[row]),
        loss: tidy(() => learn.lossFunc(tf.slice(pred, row, 1), tf.slice(y, row, 1)).dataSync()[0]),
        accuracy: shareRight(rowOf(actual, row).data, rowOf(predicted, row).data),
      });
    }
  };
  const counter: Callback = { afterBatch: count };
  const scores = await learn.validate({ dl: viewer.dl, cbs: [counter], signal: options.signal });
  if (Number.isNaN(scores.loss)) notify(NAN_WARNING);
  items.sort((a, b) => badness(b.loss) - badness(a.loss) || a.index - b.index);
  return { learn, subject, classes, items, matrix, scores };
}

export const NAN_WARNING =
  'The loss is NaN, so the predicted masks mean nothing. Look for NaN in the data, or train with a lower rate.';

/** Reloads images of a survey, and runs the model on them again. */
export async function exhibitsOf({ subject }: Survey, items: readonly MaskResult[]): Promise<MaskExhibit[]> {
  const exhibits: MaskExhibit[] = [];
  for (const { index, source, loss } of items) {
    const [exhibit] = subject.masksFor(await subject.viewer.loadBatch(index));
    exhibits.push({ ...exhibit, source, loss: brief(loss) });
  }
  return exhibits;
}
