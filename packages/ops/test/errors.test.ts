import * as ops from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { beforeAll, expect } from 'vitest';
import { usePlainBackend } from './plain-backend.js';
import { ints, itTidily } from './tensors.js';

beforeAll(usePlainBackend);

const of = (...shape: number[]) => tf.zeros(shape);
const images = () => of(2, 5, 5, 3);
const adam = { lr: 0.1, mom: 0.9, sqrMom: 0.99, eps: 1e-5, wd: 0, step: 1 };
const adamState = () => ({ param: of(3), grad: of(3), avg: of(3), sqrAvg: of(3) });

// prettier-ignore
const mistakes: Record<string, [call: () => unknown, message: string][]> = {
  BAD_SHAPE: [
    [() => ops.conv2d(of(5, 5, 3), of(3, 3, 3, 4)), 'conv2d: x has shape [5, 5, 3]. Give it the 4 axes [batch, height, width, channels].'],
    [() => ops.conv2d(of(2, 3, 5, 5), of(3, 3, 3, 4)), 'x has shape [2, 3, 5, 5], but a filter of shape [3, 3, 3, 4] with groups 1 takes 3 channels. Channels go last'],
    [() => ops.conv2d(images(), of(3, 3, 3, 4), { bias: of(3) }), 'bias has shape [3]. Give it the shape [4]'],
    [() => ops.conv2d(images(), of(3, 3, 3, 4), { dilation: 3 }), 'window of [3, 3] dilated by [3, 3] does not fit in x of shape [2, 5, 5, 3]'],
    [() => ops.conv2d(images(), of(0, 3, 3, 4)), 'filter has shape [0, 3, 3, 4], which is empty'],
    [() => ops.maxPool2d(images(), { size: 6 }), 'maxPool2d: a window of [6, 6] does not fit'],
    [() => ops.adaptiveAvgPool2d(of(2, 0, 5, 3), 1), 'adaptiveAvgPool2d: x has shape [2, 0, 5, 3], which is empty'],
    [() => ops.batchNorm(of(0, 3), { scale: of(3), offset: of(3) }), 'batchNorm: x has shape [0, 3], which is empty'],
    [() => ops.batchNorm(images(), { scale: of(4), offset: of(3) }), 'scale has shape [4]. Give it the shape [3], one value for each channel of x [2, 5, 5, 3]'],
    [() => ops.batchNorm(images(), { scale: of(3), offset: of(3), residual: of(2, 3, 3, 3) }), 'residual has shape [2, 3, 3, 3]. Give it the shape [2, 5, 5, 3]'],
    [() => ops.fixedBatchNorm(images(), { scale: of(3), offset: of(3), mean: of(3), variance: of(1) }), 'variance has shape [1]'],
    [() => ops.linear(of(2, 7), of(4, 5)), "weight of shape [4, 5] takes 5 features. Make the layer's input size 7"],
    [() => ops.linear(of(), of(4, 5)), 'x has shape []. Give it a last axis that holds the features'],
    [() => ops.lstm(of(2, 5), { weightIh: of(12, 5), weightHh: of(12, 3) }), 'lstm: x has shape [2, 5]. Give it the 3 axes [batch, steps, in].'],
    [() => ops.lstm(of(2, 0, 5), { weightIh: of(12, 5), weightHh: of(12, 3) }), 'lstm: x has shape [2, 0, 5], which is empty'],
    [() => ops.lstm(of(2, 4, 5), { weightIh: of(12, 5), weightHh: of(9, 3) }), 'weightHh has shape [9, 3]. Give it the shape [12, 3]'],
    [() => ops.lstm(of(2, 4, 5), { weightIh: of(12, 6), weightHh: of(12, 3) }), 'weightIh has shape [12, 6]. Give it the shape [12, 5]'],
    [() => ops.lstm(of(2, 4, 5), { weightIh: of(12, 5), weightHh: of(12, 3) }, { h: of(7, 3), c: of(7, 3) }), 'h has shape [7, 3]. Give it the shape [2, 3]'],
    [() => ops.embedding(of(4), ints([0])), 'embedding: weight has shape [4]. Give it the 2 axes [rows, width].'],
    [() => ops.layerNorm(of(2, 7), { scale: of(5), offset: of(5) }), 'scale has shape [5]. Give it the shape [7]'],
    [() => ops.crossEntropy(of(2, 3), ints([[0], [1]])), 'target has shape [2, 1]. Give it the shape [2]'],
    [() => ops.warp(images(), of(2, 2, 3)), 'matrices has shape [2, 2, 3]. Give it the shape [2, 3, 3]'],
    [() => ops.scaledAdd(1, of(3), 1, of(1)), 'y has shape [1]. Give it the shape [3]'],
    [() => ops.adamStep({ ...adamState(), grad: of(4) }, adam), 'grad has shape [4]. Give it the shape [3]'],
  ],
  BAD_DTYPE: [
    [() => ops.linear(ints([[1]]), of(1, 1)), 'linear: x is int32. Cast it to float32.'],
    [() => ops.embedding(of(4, 2), of(3)), 'embedding: ids is float32. Cast it to int32.'],
    [() => ops.crossEntropy(of(2, 3), of(2)), 'target is float32. Give it class indices, as int32.'],
  ],
  BAD_OPTION: [
    [() => ops.conv2d(images(), of(3, 3, 3, 4), { stride: 0 }), 'stride is 0. It must be an integer of at least 1'],
    [() => ops.conv2d(images(), of(3, 3, 3, 4), { padding: [1, 0.5] }), 'padding is [1, 0.5]'],
    [() => ops.conv2d(images(), of(3, 3, 3, 4), { padding: 'same' as never }), 'padding is same. It must be an integer'],
    [() => ops.conv2d(images(), of(3, 3, 1, 4), { groups: 3 }), "groups is 3. It must be a positive integer that divides the filter's 4"],
    [() => ops.avgPool2d(images(), { size: 3, padding: 2 }), 'padding is [2, 2]. It must be at most half of the size, [3, 3]'],
    [() => ops.crossEntropy(of(1, 3), ints([0]), { smoothing: 2 }), 'smoothing is 2. It must be from 0 to 1'],
    [() => ops.embedding(of(4, 2), ints([0]), { padIndex: 4 }), 'padIndex is 4. It must be a row of the weight, from 0 to 3'],
    [() => ops.embedding(of(4, 2), ints([0]), { padIndex: -1 }), 'padIndex is -1. It must be a row of the weight, from 0 to 3'],
    [() => ops.embedding(of(4, 2), ints([0]), { padIndex: 0.5 }), 'padIndex is 0.5. It must be a row of the weight, from 0 to 3'],
    [() => ops.dropout(of(3), { p: 1, seed: 0 }), 'p is 1. It must be at least 0, and below 1'],
    [() => ops.dropout(of(3), { p: 0.5, seed: 0.37 }), 'seed is 0.37. It must be an integer'],
    [() => ops.warp(images(), of(2, 3, 3), { padMode: 'wrap' as never }), 'padMode is wrap. It must be one of reflection, border, zeros'],
    [() => ops.adamStep(adamState(), { ...adam, step: 0 }), 'step is 0. It must be at least 1'],
  ],
  ID_OUT_OF_RANGE: [
    [() => ops.embedding(of(4, 2), ints([0, 4])), 'id 4 is outside the 4 rows of the weight, 0 to 3'],
  ],
  TARGET_OUT_OF_RANGE: [
    [() => ops.crossEntropy(of(2, 3), ints([0, 3])), 'target 3 is outside the 3 classes of the logits, 0 to 2'],
  ],
};

for (const [code, cases] of Object.entries(mistakes)) {
  for (const [call, message] of cases) {
    itTidily(`${code}: ${message}`, () => {
      expect(call).toThrow(ops.OpError);
      expect(call).toThrow(expect.objectContaining({ code, message: expect.stringContaining(message) }));
    });
  }
}
