/** What the contract promises beyond ordinary values. */
import {
  alias,
  batchNorm,
  crossEntropy,
  dropout,
  embedding,
  linear,
  lstm,
  maxPool2d,
  warp,
  withTape,
} from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { describe, expect } from 'vitest';
import { itTidily } from './leak-free.js';
import { ints, random } from './noise.js';

const valuesOf = (tensor?: tf.Tensor): number[] => Array.from(tensor?.dataSync() ?? []);
const shareOf = (isTrue: tf.Tensor): number => tf.mean(tf.cast(isTrue, 'float32')).dataSync()[0];

export function describeEdgeCases(): void {
  describe("dropout's mask", () => {
    const isKept = (p: number, seed: number): tf.Tensor => tf.greater(dropout(tf.ones([40_000]), { p, seed }), 0);

    itTidily('keeps a share of 1 - p', () => {
      for (const p of [0.05, 0.5, 0.9]) expect(Math.abs(shareOf(isKept(p, 1)) - (1 - p))).toBeLessThan(0.01);
    });

    itTidily('repeats for one seed, and is independent for the next', () => {
      expect(shareOf(tf.equal(isKept(0.5, 7), isKept(0.5, 7)))).toBe(1);
      expect(Math.abs(shareOf(tf.equal(isKept(0.5, 7), isKept(0.5, 8))) - 0.5)).toBeLessThan(0.01);
    });

    itTidily('reads the low 32 bits of the seed', () => {
      expect(shareOf(tf.equal(isKept(0.5, -1), isKept(0.5, 2 ** 33 - 1)))).toBe(1);
    });

    itTidily('keeps everything at p = 0', () => {
      const x = random([70]);
      expect(valuesOf(dropout(x, { p: 0, seed: 1 }))).toEqual(valuesOf(x));
    });

    itTidily('drops an infinity to zero', () => {
      expect(new Set(valuesOf(dropout(tf.fill([70], Infinity), { p: 0.5, seed: 1 })))).toEqual(new Set([0, Infinity]));
    });
  });

  describe('lstm', () => {
    const weights = (): { weightIh: tf.Tensor; weightHh: tf.Tensor } => ({
      weightIh: random([12, 1], 1),
      weightHh: random([12, 3], 2),
    });

    itTidily('carries a NaN to the later steps of its own row, and to no other', () => {
      const { y, state } = lstm(tf.tensor([1, NaN, 1, 1, 1, 1], [2, 3, 1]), weights());
      const countsOfNaN = (x: tf.Tensor): number[] => valuesOf(tf.sum(tf.cast(tf.isNaN(x), 'float32'), -1));
      expect(countsOfNaN(y)).toEqual([0, 3, 3, 0, 0, 0]);
      expect(countsOfNaN(state.c)).toEqual([3, 0]);
    });

    itTidily('has gates of exactly 0 and 1, and no gradient, far into saturation', () => {
      const x = tf.tensor([1e30, 1e30, -1e30], [1, 3, 1]);
      withTape((tape) => {
        const { y, state } = lstm(x, { weightIh: tf.ones([4, 1]), weightHh: tf.ones([4, 1]) });
        expect(valuesOf(y)).toEqual([Math.tanh(1), Math.tanh(2), 0].map((value): unknown => expect.closeTo(value, 6)));
        expect(valuesOf(tf.abs(state.c))).toEqual([0]);
        expect(valuesOf(tf.abs(tape.gradients(tf.sum(y), [x])[0] as tf.Tensor))).toEqual([0, 0, 0]);
      });
    });

    itTidily('goes on from its state as if the sequence were whole', () => {
      const x = random([2, 5, 1]);
      const [early, late] = tf.split(x, [3, 2], 1);
      const first = lstm(early, weights());
      const joined = tf.concat([first.y, lstm(late, weights(), first.state).y], 1);
      const whole = valuesOf(lstm(x, weights()).y);
      expect(valuesOf(joined)).toEqual(whole.map((value): unknown => expect.closeTo(value, 6)));
    });

    itTidily('gives a state that is a constant to the tape, even after one step', () => {
      const x = random([2, 1, 1]);
      withTape((tape) => {
        const { h, c } = lstm(x, weights()).state;
        expect(tape.gradients(tf.sum(tf.add(h, c)), [x])).toEqual([undefined]);
      });
    });

    itTidily('keeps nothing but its results when no tape records', () => {
      const [x, given] = [random([2, 4, 1]), weights()];
      const countBefore = tf.memory().numTensors;
      lstm(x, given);
      expect(tf.memory().numTensors - countBefore).toBe(3);
    });
  });

  describe('edge cases', () => {
    itTidily('crossEntropy refuses a target outside the classes', () => {
      expect(() => crossEntropy(random([2, 3]), ints([0, 3]))).toThrow(/target.* 3\b/);
      expect(() => crossEntropy(random([2, 3]), ints([-1, 0]))).toThrow(/target.* -1\b/);
    });

    itTidily('crossEntropy allows classes that are masked out with -Infinity', () => {
      const logits = tf.tensor([[0, -Infinity, 0]]);
      withTape((tape) => {
        const losses = crossEntropy(logits, ints([2]));
        expect(valuesOf(losses)).toEqual([expect.closeTo(Math.LN2, 6)]);
        const [gradient] = tape.gradients(losses, [logits]);
        expect(valuesOf(gradient)).toEqual([0.5, 0, -0.5].map((value): unknown => expect.closeTo(value, 6)));
      });
    });

    itTidily('embedding refuses an id outside the rows', () => {
      for (const id of [3, -1, 2 ** 31 - 1]) {
        const lookUp = (): tf.Tensor => embedding(random([3, 2]), ints([0, id]));
        expect(lookUp).toThrow(`id ${id} is outside the 3 rows`);
        expect(lookUp).toThrow(expect.objectContaining({ code: 'ID_OUT_OF_RANGE' }));
      }
    });

    itTidily('embedding takes ids that were cut and cast from floats', () => {
      const [, ids] = tf.split(tf.cast(tf.tensor([0, 2, 1, 0], [2, 2]), 'int32'), 2, 1);
      expect(embedding(tf.tensor([[10], [11], [12]]), ids).arraySync()).toEqual([[[12]], [[10]]]);
    });

    itTidily('embedding of no ids is empty, with a gradient of zero', () => {
      const weight = random([2, 3]);
      withTape((tape) => {
        const y = embedding(weight, tf.zeros([0], 'int32'));
        expect(y.shape).toEqual([0, 3]);
        expect(valuesOf(tape.gradients(tf.sum(y), [weight])[0])).toEqual([0, 0, 0, 0, 0, 0]);
      });
    });

    itTidily('embedding keeps even a NaN out of the gradient of the padding', () => {
      const weight = random([2, 1]);
      withTape((tape) => {
        const loss = tf.sum(tf.mul(embedding(weight, ints([0, 1]), { padIndex: 1 }), [[2], [NaN]]));
        expect(valuesOf(tape.gradients(loss, [weight])[0])).toEqual([2, 0]);
      });
    });

    itTidily('an alias outlives its tensor, and is a constant to the tape', () => {
      const twin = tf.tidy(() => alias(tf.add([1, 2], 1)));
      tf.fill([2], NaN);
      const [gradient] = withTape((tape) => tape.gradients(tf.sum(tf.mul(twin, alias(twin))), [twin]));
      expect(valuesOf(gradient)).toEqual([2, 3]);
    });

    itTidily('batchNorm turns a constant channel into its offset', () => {
      const { y, variance } = batchNorm(tf.fill([8, 1], 3), { scale: tf.ones([1]), offset: tf.fill([1], 0.25) });
      expect(valuesOf(variance)).toEqual([0]);
      expect(valuesOf(y)).toEqual(Array(8).fill(expect.closeTo(0.25, 3)));
    });

    itTidily('a NaN shows in the output, so that a diverged model is noticed', () => {
      const x = tf.tensor([1, NaN, 2, 0], [1, 2, 2, 1]);
      const [one, zero] = [tf.ones([1]), tf.zeros([1])];
      expect(valuesOf(maxPool2d(x, { size: 2 }))).toEqual([NaN]);
      expect(valuesOf(batchNorm(x, { scale: one, offset: zero, relu: true }).y)).toEqual([NaN, NaN, NaN, NaN]);
      expect(valuesOf(linear(tf.reshape(x, [1, 4]), tf.ones([1, 4])))).toEqual([NaN]);
      expect(valuesOf(crossEntropy(tf.reshape(x, [1, 4]), ints([0])))).toEqual([NaN]);
    });

    itTidily('warp stays within the image when the matrix divides by zero', () => {
      const singular = tf.tensor([1, 0, 0, 0, 1, 0, 0, 0, 0], [1, 3, 3]);
      for (const padMode of ['reflection', 'border', 'zeros'] as const) {
        const y = warp(tf.ones([1, 3, 3, 1]), singular, { padMode });
        expect(valuesOf(y).filter((value) => value !== 0 && value !== 1 && !Number.isNaN(value))).toEqual([]);
      }
    });
  });
}
