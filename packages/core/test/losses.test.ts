import { beforeAll, describe, expect, test } from 'vitest';
import * as oc from '../src/index.js';
import { expectClose, floats, reference } from './helpers.js';

const { tf } = oc;
beforeAll(() => oc.ready());

describe.each(reference('losses'))(
  '$name $options on $pred.shape',
  ({ name, options, pred, target, loss, grad, perItem }) => {
    test("has fastai's value, gradient and loss per item", () => {
      oc.tidy(() => {
        const lossFunc = oc[name](options);
        const y = tf.tensor(target.data, target.shape, /^(bce|mse|l1)/.test(name) ? 'float32' : 'int32');
        using parameter = new oc.Parameter(pred.shape, () => floats(pred).data);
        const result = oc.lossAndGrads([parameter], () => lossFunc(parameter.value, y));
        expectClose(result.loss.dataSync(), loss.data, 1e-6, 'value');
        expectClose(result.grads.get(parameter).dataSync(), grad.data, 1e-6, 'gradient');
        expectClose(lossFunc.perItem(parameter.value, y).dataSync(), perItem.data, 2e-6, 'per item');
      });
    });
  },
);

const classLosses = ['crossEntropyLoss', 'nllLoss', 'labelSmoothingCrossEntropy', 'focalLoss'];

test.each(classLosses)('%s refuses a target outside the classes', (name) => {
  oc.tidy(() => {
    for (const bad of [3, -1]) {
      expect(() => oc[name]()(tf.zeros([2, 3]), tf.tensor([0, bad], [2], 'int32'))).toThrow(String(bad));
    }
    expect(() => oc[name]()(tf.zeros([2, 3]), tf.tensor([0, 1.5]))).toThrow(/1\.5 is not a class index/);
    expect(() => oc[name]({ weight: [1, 2] })(tf.zeros([2, 3]), tf.tensor([0, 1]))).toThrow(
      /2 class weights.*3 classes/,
    );
  });
});

test('a batch whose every target is ignored has no loss and no gradient', () => {
  oc.tidy(() => {
    using logits = new oc.Parameter([2, 3], oc.init.normal(0, 1));
    const { loss, grads } = oc.lossAndGrads([logits], () =>
      oc.crossEntropyLoss({ ignoreIndex: 255 })(logits.value, tf.fill([2], 255, 'int32')),
    );
    expect(loss.dataSync()[0]).toBe(0);
    expectClose(grads.get(logits).dataSync(), [0, 0, 0, 0, 0, 0], 0);
  });
});

test('shapes that would broadcast to a wrong loss are refused', () => {
  oc.tidy(() => {
    expect(() => oc.mseLoss()(tf.zeros([4, 4]), tf.zeros([4]))).toThrow(/output is \[4, 4\].*target is \[4\]/);
    expect(() => oc.accuracy(tf.zeros([4, 3]), tf.zeros([4, 3]))).toThrow(/needs a target of \[4\]/);
  });
});

test('each loss knows its activation and how to decode', () => {
  oc.tidy(() => {
    const read = (loss, pred) =>
      Object.values(oc.applyReadout(tf.tensor([pred]), loss.readout)).map((tensor) => [...tensor.dataSync()]);
    const near = (values) => values.map((value) => expect.closeTo(value, 6));
    expect(read(oc.crossEntropyLoss(), [0, Math.log(3)])).toEqual([near([0.25, 0.75]), [1]]);
    expect(read(oc.nllLoss(), [Math.log(0.6), Math.log(0.4)])).toEqual([near([0.6, 0.4]), [0]]);
    expect(read(oc.bceWithLogitsLoss({ thresh: 0.6 }), [0, Math.log(3)])).toEqual([near([0.5, 0.75]), [0, 1]]);
    expect(read(oc.mseLoss(), [2, -3])).toEqual([
      [2, -3],
      [2, -3],
    ]);
  });
});

test('accuracy and error rate', () => {
  oc.tidy(() => {
    const pred = tf.tensor([
      [1, 0],
      [0, 1],
      [1, 0],
      [1, 0],
    ]);
    const target = tf.tensor([0, 1, 1, 0], [4], 'int32');
    expect([oc.accuracy(pred, target).dataSync()[0], oc.errorRate(pred, target).dataSync()[0]]).toEqual([0.75, 0.25]);
  });
});
