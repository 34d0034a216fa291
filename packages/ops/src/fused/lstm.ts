import * as tf from '@tensorflow/tfjs-core';
import { differentiable, isRecording, withoutTape, type InputGradients } from '../autodiff/recording.js';
import { checkAxes, checkFloats, checkShapes, formatShape } from '../checks.js';
import { shapeOf } from '../shape.js';
import { lstmGrad, lstmKernel, stepOf } from './lstm-steps.js';
import { asRows, sumRows } from './rows.js';

/** Each is `[n, hidden]`. */
export interface LstmState {
  readonly h: tf.Tensor;
  readonly c: tf.Tensor;
}

/** The gates come in PyTorch's order: input, forget, cell and output. */
export interface LstmWeights {
  /** `[4 * hidden, in]`. */
  readonly weightIh: tf.Tensor;
  /** `[4 * hidden, hidden]`. */
  readonly weightHh: tf.Tensor;
  /** `[4 * hidden]`: the sum of PyTorch's two. */
  readonly bias?: tf.Tensor;
}

// A type and not an interface, so that `tf.tidy` may return it.
/** What `lstm` gives. */
export type LstmResult = Readonly<{
  /** `[n, steps, hidden]`. */
  y: tf.Tensor;
  /** After the last step. It is a constant to the tape, so back-propagation stops between one call and the next. */
  state: Readonly<Record<keyof LstmState, tf.Tensor>>;
}>;

/** One LSTM layer over x `[n, steps, in]`, from `state` or else from zeros. */
export function lstm(x: tf.Tensor, weights: LstmWeights, state?: LstmState): LstmResult {
  checkArguments(x, weights, state);
  const { weightIh, weightHh, bias } = weights;
  return tf.tidy(() => {
    const { h, c } = state ?? zeroState(shapeOf(x)[0], shapeOf(weightHh)[1]);
    const inputs = { x, weightIh, weightHh, bias, h, c };
    const [y, lastH, lastC, gates, cells] = lstmKernel(inputs, { trace: isRecording() });
    if (gates && cells) {
      differentiable('lstm', y, { inputs, save: { x, weightIh, weightHh, h, c, y, gates, cells }, gradient });
    }
    return { y, state: { h: lastH, c: lastC } };
  });
}

function checkArguments(x: tf.Tensor, { weightIh, weightHh, bias }: LstmWeights, state?: LstmState): void {
  const op = 'lstm';
  const { h, c } = state ?? {};
  checkFloats(op, { x, weightIh, weightHh, bias, h, c });
  checkAxes(op, 'x', x, ['batch', 'steps', 'in']);
  checkAxes(op, 'weightHh', weightHh, ['4 * hidden', 'hidden']);
  const [[n, , features], [, hidden]] = [shapeOf(x), shapeOf(weightHh)];
  const gates = `four gates for each of ${hidden} hidden units`;
  checkShapes(op, { weightHh }, [4 * hidden, hidden], gates);
  checkShapes(op, { weightIh }, [4 * hidden, features], `${gates}, by the features of x ${formatShape(x.shape)}`);
  checkShapes(op, { bias }, [4 * hidden], gates);
  checkShapes(op, { h, c }, [n, hidden], `one row of hidden units for each sequence of x ${formatShape(x.shape)}`);
}

function zeroState(n: number, hidden: number): LstmState {
  const zeros = withoutTape(() => tf.fill([n, hidden], 0));
  return { h: zeros, c: zeros };
}

type Saved = Readonly<Record<'x' | 'weightIh' | 'weightHh' | 'h' | 'c' | 'y' | 'gates' | 'cells', tf.Tensor>>;

function gradient(dy: tf.Tensor, { x, weightIh, weightHh, h, c, y, gates, cells }: Saved): InputGradients {
  const [dSums, dc] = lstmGrad({ dy, gates, cells, c, weightHh }, {});
  const weightGradient = (input: tf.Tensor): tf.Tensor => tf.matMul(asRows(dSums), asRows(input), true, false);
  return {
    x: () => tf.reshape(tf.matMul(asRows(dSums), weightIh), x.shape),
    weightIh: () => weightGradient(x),
    weightHh: () => tf.tidy(() => weightGradient(delayed(y, h))),
    bias: () => sumRows(dSums),
    h: () => tf.matMul(stepOf(dSums, 0), weightHh),
    c: () => dc,
  };
}

/** The h that each step started from. */
function delayed(y: tf.Tensor, first: tf.Tensor): tf.Tensor {
  const [n, steps, hidden] = shapeOf(y);
  if (steps === 1) return first;
  return tf.tidy(() => tf.concat([tf.reshape(first, [n, 1, hidden]), tf.slice(y, 0, [n, steps - 1, hidden])], 1));
}
