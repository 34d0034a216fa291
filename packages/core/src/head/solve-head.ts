import * as tf from '@tensorflow/tfjs-core';
import type { Loss, Readout } from '../losses/loss.js';
import { toTensor } from '../tensor/host-array.js';
import { tidy } from '../tensor/scope.js';
import { type Choice, choosePenalty } from './choose-penalty.js';
import type { Examples } from './features.js';
import type { Head } from './find-head.js';
import { LinearProblem, type Objective, weightAndBias } from './linear-problem.js';
import { momentsOf } from './moments.js';
import { setHead } from './set-head.js';
import type { Step } from './step.js';

export interface HeadTask {
  readonly head: Head;
  readonly lossFunc: Loss;
  readonly readout: Readout;
  readonly penalty: number | undefined;
}

export interface Solution extends Pick<Choice, 'unexplained'> {
  /** On the training set, without the penalty. */
  readonly loss: number;
}

/** What batch norm adds to a variance. It keeps a feature that hardly varies from being blown up. */
const EPS = 1e-5;
const TOLERANCE = 1e-6;

/** The units in which the outputs are fitted. Those of a quantity are its own, so that its size does not matter. */
function unitsOf({ y }: Examples, { head, readout }: HeadTask): { origin: Float32Array; unit: Float32Array } {
  const isQuantity = readout.activation === 'none' && y.data.length === y.shape[0] * head.nOut;
  if (!isQuantity || head.outputLayers.length > 0)
    return { origin: new Float32Array(head.nOut), unit: new Float32Array(head.nOut).fill(1) };
  const { mean, variance } = momentsOf(y);
  return { origin: mean, unit: variance.map((value) => Math.sqrt(value) || 1) };
}

/** Fits a linear map of the standardized features to the learner's loss, and sets the head to it. */
export async function solveHead(examples: Examples, task: HeadTask, step: Step): Promise<Solution> {
  const { head, lossFunc, readout } = task;
  const { mean, variance } = momentsOf(examples.x);
  const spread = variance.map((value) => Math.sqrt(value + EPS));
  const standardized = { ...examples, x: { ...examples.x, data: Float32Array.from(examples.x.data) } };
  const { data } = standardized.x;
  for (let at = 0; at < data.length; at++) data[at] = (data[at] - mean[at % head.nIn]) / spread[at % head.nIn];

  const { origin, unit } = unitsOf(examples, task);
  const loss: Objective = (outputs, targets) =>
    lossFunc(
      head.outputLayers.reduce((value, layer) => layer.call(value), tf.add(tf.mul(outputs, unit), origin)),
      targets,
    );
  const lossOfZeros = tidy(() => loss(tf.zeros([examples.x.shape[0], head.nOut]), toTensor(examples.y)).dataSync()[0]);
  // So that a penalty means the same whatever the number of labels, or the size of a quantity.
  const gain = { softmax: 1, exp: 1, sigmoid: head.nOut, none: 1 / (lossOfZeros || 1) }[readout.activation];
  const objective: Objective = (outputs, targets) => tf.mul(loss(outputs, targets), gain);

  const zeros = new Float32Array(head.nOut * (head.nIn + 1));
  const areClasses = readout.activation === 'softmax' || readout.activation === 'exp';
  const { penalty, start, unexplained } =
    task.penalty === undefined
      ? await choosePenalty(standardized, { objective, areClasses }, zeros, step)
      : { penalty: task.penalty, start: zeros, unexplained: 1 };
  const problem = new LinearProblem(standardized, objective);
  try {
    const solution = await problem.solve(penalty, start, TOLERANCE, () => step('head', 1, 1));
    tidy(() => {
      const [standardWeight, standardBias] = weightAndBias(solution, head.nIn);
      const weight = tf.mul(tf.div(standardWeight, spread), tf.reshape(unit, [-1, 1]));
      const bias = tf.sub(tf.add(tf.mul(standardBias, unit), origin), tf.sum(tf.mul(weight, mean), 1));
      setHead(head, { weight, bias }, toTensor(examples.x));
    });
    return { loss: problem.lossOf(solution) / gain, unexplained };
  } finally {
    problem.dispose();
  }
}
