// Test-time augmentation: a model's answers for several augmented views of each item, taken together.
import * as tf from '@tensorflow/tfjs-core';
import type { DataLoader } from '../data/data-loader.js';
import { lossPerItem, type Readout, applyReadout } from '../losses/loss.js';
import { metricNames, startMetric } from '../metrics/metric.js';
import { check } from '../support/check.js';
import { notify } from '../support/notices.js';
import { rememberRandomStreams } from '../support/random.js';
import { toHostArray, toTensor } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';
import type { Learner } from './learner.js';
import type { EvaluateOptions } from './options.js';
import type { Preds } from './preds.js';
import type { Scores } from './scoring.js';
import { alignedView } from './tta-masks.js';

/** The options of `tta`. */
export interface TtaOptions extends EvaluateOptions {
  /** How many augmented views of each item; by default 4. */
  readonly n?: number | undefined;
  /** The weight of the plain view, against the mean of the augmented ones; by default 0.25. */
  readonly beta?: number | undefined;
  /** Takes the largest of all views for each output, instead of a mean. */
  readonly useMax?: boolean | undefined;
}

/** What `tta` gives. */
export interface TtaPreds extends Preds {
  /** The loss and the learner's metrics for the joint answers. Absent for unlabelled items. */
  readonly scores: Scores | undefined;
}

/** `predsOf` runs a loader as it is. The random streams end where they began. */
export async function withAugmentation(
  learn: Learner,
  plain: DataLoader,
  { n = 4, beta = 0.25, useMax = false, signal }: TtaOptions,
  predsOf: (dl: DataLoader) => Promise<Preds>,
): Promise<TtaPreds> {
  check.integer('n of tta', n);
  check.number('beta of tta', beta, { min: 0, max: 1 });
  check.boolean('useMax of tta', useMax);
  const { target, itemTfms } = learn.dls.preprocessing;
  // Item transforms would crop a mask to another part than the plain view's.
  if ((target.follow ?? itemTfms.length === 0) && !plain.batchTfms.some(({ only }) => only === 'train'))
    notify('These loaders do not augment, so tta gives what getPreds gives. Add a transform, such as augTransforms().');

  const first = await predsOf(plain);
  const count = first.indices.length;
  if (count === 0) return { ...first, scores: undefined };
  const joint = Float32Array.from(first.preds.data, (value) => (useMax ? value : beta * value));
  const restoreStreams = rememberRandomStreams();
  try {
    for (let view = 0; view < n; view++) {
      const preds = target.follow
        ? await alignedView(learn.predictor, plain, first, signal)
        : (await predsOf(plain.with({ training: true, bs: Math.min(plain.bs, count) }))).preds;
      preds.data.forEach((value, at) => {
        joint[at] = useMax ? Math.max(joint[at], value) : joint[at] + ((1 - beta) / n) * value;
      });
    }
  } finally {
    restoreStreams();
  }
  return scored(learn, { ...first, preds: { data: joint, shape: first.preds.shape } });
}

/** Keeps the logarithm of a certainty finite. */
const LEAST_PROBABILITY = 1e-30;

/** A raw output that has these activations, as losses and metrics take raw outputs. */
function rawOf(activations: tf.Tensor, { activation }: Readout): tf.Tensor {
  const log = (probability: tf.Tensor): tf.Tensor => tf.log(tf.maximum(probability, LEAST_PROBABILITY));
  if (activation === 'none') return activations;
  return activation === 'sigmoid' ? tf.sub(log(activations), log(tf.sub(1, activations))) : log(activations);
}

function scored({ predictor: { readout }, lossFunc, metrics }: Learner, joint: Preds): TtaPreds {
  return tidy(() => {
    const raw = rawOf(toTensor(joint.preds), readout);
    const decoded = toHostArray(applyReadout(raw, readout).decoded);
    if (!joint.targets) return { ...joint, decoded, scores: undefined };
    const [y, names] = [toTensor(joint.targets), metricNames(metrics)];
    const values = metrics.map(startMetric).map((accumulator, at) => {
      accumulator.add(raw, y);
      return [names[at], accumulator.value()] as const;
    });
    const losses = lossPerItem(lossFunc, raw, y).dataSync<'float32'>();
    return {
      ...joint,
      decoded,
      losses,
      scores: { loss: lossFunc(raw, y).dataSync()[0], metrics: Object.fromEntries(values) },
    };
  });
}
