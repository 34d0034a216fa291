import { correctedKernels } from '@onecycle/ops';
import * as tf from '@tensorflow/tfjs-core';
import { describeEngine } from '../src/index.js';
import { plainEngine } from './plain-engine.js';

const stockMatMul = tf.getKernel('BatchMatMul', 'cpu').kernelFunc;

function broadcastingMatMul({ inputs, ...call }) {
  const batch = tf.backend_util.assertAndGetBroadcastShape(inputs.a.shape.slice(0, -2), inputs.b.shape.slice(0, -2));
  const widened = (x) => tf.broadcastTo(x, [...batch, ...x.shape.slice(-2)]);
  const isTwoWay = [inputs.a, inputs.b].every(
    ({ shape }) => tf.util.sizeFromShape(shape.slice(0, -2)) < tf.util.sizeFromShape(batch),
  );
  return isTwoWay
    ? tf.tidy(() => tf.matMul(widened(inputs.a), widened(inputs.b), call.attrs.transposeA, call.attrs.transposeB))
    : stockMatMul({ inputs, ...call });
}

// The least that makes tfjs's JavaScript backend an engine.
for (const [kernelName, kernelFunc] of [...correctedKernels, ['BatchMatMul', broadcastingMatMul]]) {
  tf.unregisterKernel(kernelName, 'cpu');
  tf.registerKernel({ kernelName, backendName: 'cpu', kernelFunc });
}

describeEngine(plainEngine);
