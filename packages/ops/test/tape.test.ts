import { batchNorm, conv2d, linear, warp, withoutTape, withTape, type Tape } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { afterEach, beforeAll, describe, expect, it } from 'vitest';
import { usePlainBackend } from './plain-backend.js';
import { itTidily, random } from './tensors.js';

beforeAll(usePlainBackend);

afterEach(() => {
  const { gradientDepth, kernelDepth, activeTape, scopeStack } = tf.engine().state;
  expect({ gradientDepth, kernelDepth, scopeStack }).toEqual({ gradientDepth: 0, kernelDepth: 0, scopeStack: [] });
  expect(activeTape).toBeFalsy();
});

function gradientsOf(loss: () => tf.Tensor, sources: tf.Tensor[]) {
  return withTape((tape) => tape.gradients(loss(), sources)).map((gradient) => gradient?.arraySync());
}

/** The identity, which calls `listener` when the backward pass reaches it. */
function onBackward(x: tf.Tensor, listener: () => void) {
  return tf.customGrad(() => ({
    value: tf.clone(x),
    gradFunc: (dy) => {
      listener();
      return dy;
    },
  }))(x);
}

function fail(): never {
  throw new Error('on purpose');
}

describe('gradients', () => {
  itTidily('add up over every use of a tensor', () => {
    const x = tf.tensor([1, 2]);
    expect(gradientsOf(() => tf.sum(tf.add(tf.mul(x, x), tf.add(x, x))), [x])).toEqual([[4, 6]]);
  });

  itTidily('reach intermediate tensors, even disposed ones, and the loss itself', () => {
    const x = tf.scalar(3);
    const gradients = withTape((tape) => {
      const square = tf.square(x);
      const loss = tf.mul(square, 5);
      square.dispose();
      return tape.gradients(loss, [loss, square, x]);
    });
    expect(gradients.map((gradient) => gradient?.arraySync())).toEqual([1, 5, 30]);
  });

  itTidily('are undefined for a source that the loss does not depend on', () => {
    const [x, unused, sideTracked] = [tf.scalar(3), tf.scalar(1), tf.scalar(2)];
    const loss = () => (tf.exp(sideTracked), tf.square(x));
    expect(gradientsOf(loss, [unused, x, sideTracked])).toEqual([undefined, 6, undefined]);
    expect(gradientsOf(loss, [])).toEqual([]);
  });

  itTidily('treat masks and indices as constants', () => {
    const x = tf.tensor([-1, 2]);
    const masked = () => tf.sum(tf.mul(x, tf.cast(tf.greater(x, 0), 'float32')));
    expect(gradientsOf(masked, [x])).toEqual([[0, 1]]);
    expect(gradientsOf(() => tf.sum(tf.gather(x, tf.argMin(x))), [x])).toEqual([[1, 0]]);
  });

  itTidily("treat batch norm's statistics as constants", () => {
    const x = random([4, 2]);
    const loss = () => tf.sum(batchNorm(x, { scale: tf.ones([2]), offset: tf.zeros([2]) }).variance);
    expect(gradientsOf(loss, [x])).toEqual([undefined]);
  });

  itTidily('survive the scopes that their inputs were made in', () => {
    const [x, weight] = [tf.tensor([[1, 2]]), tf.tensor([[3, 4]])];
    const loss = () => tf.tidy(() => tf.sum(tf.square(tf.tidy(() => linear(tf.mul(x, 2), weight)))));
    expect(gradientsOf(loss, [x, weight])).toEqual([[[264, 352]], [[88, 176]]]);
  });

  itTidily("belong to the caller's scope, each with a handle of its own", () => {
    const [a, b] = [tf.scalar(1), tf.scalar(2)];
    const [da, db] = tf.tidy(() => {
      const gradients = withTape((tape) => tape.gradients(tf.add(a, b), [a, b]));
      gradients[0]?.dispose();
      expect(gradients[1]?.arraySync()).toBe(1);
      return gradients.map((gradient) => () => gradient?.isDisposed);
    });
    expect([da(), db()]).toEqual([true, true]);
  });

  itTidily('of the fused ops are the same under tf.grads', () => {
    const inputs = [random([2, 4, 4, 2], 1), random([3, 3, 2, 3], 2), random([3], 3), random([3], 4)];
    const loss = (...[x, filter, scale, offset]: tf.Tensor[]) =>
      tf.sum(tf.square(batchNorm(conv2d(x, filter), { scale, offset, relu: true }).y));
    const expected = gradientsOf(() => loss(...inputs), inputs);
    expect(
      tf
        .grads(loss)(inputs)
        .map((gradient) => gradient.arraySync()),
    ).toEqual(expected);
  });
});

describe('recording', () => {
  itTidily('pauses inside withoutTape, also when that throws', () => {
    const x = tf.scalar(3);
    const loss = () => {
      expect(() => withoutTape(fail)).toThrow('on purpose');
      const constant = withoutTape(() => tf.square(x));
      return tf.mul(x, constant);
    };
    expect(gradientsOf(loss, [x])).toEqual([9]);
  });

  it('need not be on for withoutTape', () => {
    expect(withoutTape(() => 7)).toBe(7);
  });

  itTidily('ends with the call of gradients', () => {
    const x = random([3]);
    withTape((tape) => {
      tape.gradients(tf.sum(x), [x]);
      const before = tf.memory().numTensors;
      tf.square(x).dispose();
      expect(tf.memory().numTensors).toBe(before);
    });
  });

  itTidily('allows a second tape inside withoutTape', () => {
    const x = tf.scalar(3);
    const slope = () => withoutTape(() => withTape((inner) => inner.gradients(tf.square(x), [x])[0]!));
    expect(gradientsOf(() => tf.mul(x, slope()), [x])).toEqual([6]);
  });
});

describe('the work of the backward pass', () => {
  itTidily('leaves out what leads to no source', () => {
    const [x, weight] = [random([3]), random([3], 1)];
    gradientsOf(() => tf.sum(tf.mul(onBackward(x, fail), weight)), [weight]);
    expect(() => gradientsOf(() => tf.sum(tf.mul(onBackward(x, fail), weight)), [x])).toThrow('on purpose');
  });

  itTidily('frees each layer once it has passed it', () => {
    const x = random([100]);
    const buffers: number[] = [];
    const layer = (input: tf.Tensor) => onBackward(tf.tanh(input), () => buffers.push(tf.memory().numDataBuffers));
    gradientsOf(() => tf.tidy(() => tf.sum(layer(layer(layer(layer(x)))))), [x]);
    expect(buffers.map((count) => buffers[0] - count)).toEqual([0, 1, 2, 3]);
  });

  itTidily('frees what is off the path before it starts', () => {
    const [frozen, weight] = [random([100]), random([100], 1)];
    const buffersWith = (depth: number) => {
      let buffers = 0;
      const body = (x: tf.Tensor, layers: number): tf.Tensor => (layers ? body(tf.tanh(x), layers - 1) : x);
      const head = (x: tf.Tensor) =>
        onBackward(tf.sum(tf.mul(x, weight)), () => (buffers = tf.memory().numDataBuffers));
      tf.tidy(() => gradientsOf(() => tf.tidy(() => head(body(frozen, depth))), [weight]));
      return buffers;
    };
    expect(buffersWith(8)).toBe(buffersWith(1));
  });
});

// `itTidily` and `afterEach` hold the assertions on what is left behind.
describe('nothing is left behind when', () => {
  const forward = (x: tf.Tensor) => tf.sum(tf.tanh(conv2d(tf.exp(x), random([2, 2, 1, 1]))));
  const image = () => random([1, 3, 3, 1]);

  itTidily('the body never asks for gradients', () => {
    expect(withTape(() => forward(image())).shape).toEqual([]);
  });

  itTidily('the body throws, before or after gradients', () => {
    const x = image();
    expect(() => withTape(() => (forward(x), fail()))).toThrow('on purpose');
    expect(() => withTape((tape) => (tape.gradients(forward(x), [x]), fail()))).toThrow('on purpose');
  });

  itTidily('a kernel throws', () => {
    expect(() => withTape(() => tf.tidy(() => tf.reshape(forward(image()), [7])))).toThrow('must match');
  });

  itTidily('a gradient throws half way', () => {
    const x = image();
    expect(() => gradientsOf(() => forward(onBackward(tf.tanh(x), fail)), [x])).toThrow('on purpose');
  });
});

describe('the tape refuses', () => {
  const refusal = (code: string, words: string) =>
    expect.objectContaining({ name: 'OpError', code, message: expect.stringContaining(words) });

  itTidily('a second call, and a call after the body', () => {
    const x = tf.scalar(1);
    const twice = (tape: Tape) => [tape.gradients(x, [x]), tape.gradients(x, [x])];
    expect(() => withTape(twice)).toThrow(refusal('TAPE_MISUSE', 'Call gradients once'));
    expect(() => withTape((tape) => tape).gradients(x, [x])).toThrow(refusal('TAPE_MISUSE', 'inside the body'));
  });

  it('to hide ops from a tape that is recording', () => {
    expect(() => withTape(() => withTape(() => 0))).toThrow(refusal('TAPE_MISUSE', 'inside withoutTape'));
  });

  itTidily('a loss of several numbers', () => {
    const x = random([2, 3]);
    expect(() => gradientsOf(() => tf.exp(x), [x])).toThrow(refusal('BAD_SHAPE', 'shape [2, 3]. Reduce it'));
  });

  itTidily('to take a missing gradient for zero', () => {
    const [x, matrices] = [random([1, 2, 2, 1]), random([1, 3, 3])];
    expect(() => gradientsOf(() => tf.sum(tf.cumprod(x)), [x])).toThrow(refusal('NO_GRADIENT', 'Cumprod'));
    expect(() => gradientsOf(() => tf.sum(warp(x, matrices)), [matrices])).toThrow(
      refusal('NO_GRADIENT', "warp has no gradient for its input 'matrices'"),
    );
  });

  itTidily('the second derivative of a fused op', () => {
    const x = random([1, 2]);
    const slope = tf.grad((input) => tf.sum(tf.square(linear(input, random([3, 2])))));
    expect(() => gradientsOf(() => tf.sum(slope(x)), [x])).toThrow(refusal('NO_GRADIENT', 'second derivative'));
  });

  itTidily('a gradient of the wrong shape', () => {
    const x = random([3]);
    const careless = tf.customGrad(() => ({ value: tf.sum(x), gradFunc: (dy) => dy }));
    expect(() => gradientsOf(() => careless(x), [x])).toThrow(refusal('BAD_GRADIENT', 'must be float32 [3]'));
  });
});
