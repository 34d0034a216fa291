import * as tf from '@tensorflow/tfjs-core';
import type { Handle } from '../runtime/binding.js';
import { Scratch } from '../runtime/ops.js';
import { fused } from './kernel.js';

/** `ResourceHandle::ANONYMOUS_NAME`: a variable of this name lives as long as its handle. */
const ANONYMOUS = 'cd2c89b7-88b7-44c8-ad83-06c2a9158347';
const FLOAT = { dtype: { dtype: 'float32' } } as const;

const scaledAdd = fused('ScaledAdd', ({ x, y }, { a, b }) => [tf.add(scaled(x, a), scaled(y, b))]);

// TensorFlow's Adam works on variables. They copy on write, so the tensors that they start from stay as they are.
const adamStep = fused('AdamStep', ({ param, grad, avg, sqrAvg }, { lr, mom, sqrMom, eps, wd, step }) => {
  using scratch = new Scratch();
  const variableOf = (value: tf.Tensor): Handle => {
    const variable = scratch.handle('VarHandleOp', [], {
      ...FLOAT,
      shape: { shape: value.shape },
      shared_name: ANONYMOUS,
    });
    scratch.effect('AssignVariableOp', [variable, value], FLOAT);
    return variable;
  };
  const variables = [scaled(param, 1 - lr * wd), avg, sqrAvg].map(variableOf);

  // Its own debiasing leaves eps out, so that is turned off with powers of zero, and folded into lr and eps.
  const debias = Math.sqrt(1 - sqrMom ** step);
  const hypers = [0, 0, (lr * debias) / (1 - mom ** step), mom, sqrMom, eps * debias];
  scratch.effect('ResourceApplyAdam', [...variables, ...hypers.map((value) => tf.scalar(value)), grad]);
  const [newParam, newAvg, newSqrAvg] = variables.map((variable) =>
    scratch.tensor('ReadVariableOp', [variable], FLOAT),
  );
  return [newParam, newAvg, newSqrAvg];
});

export const optimizerKernels = [scaledAdd, adamStep];

function scaled(x: tf.Tensor, factor: number): tf.Tensor {
  return factor === 1 ? x : tf.mul(x, factor);
}
