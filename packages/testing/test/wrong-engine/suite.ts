/** The suite on an engine with three planted faults. `wrong-engines.test.ts` runs it, and reads what failed. */
import { fusedKernelName } from '@onecycle/ops';
import { MathBackendCPU } from '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { describeEngine } from '../../src/index.js';

const stock = Object.fromEntries(tf.getKernelsForBackend('cpu').map((one) => [one.kernelName, one.kernelFunc]));
const kernels = {
  ...stock,
  [fusedKernelName('ScaledAdd')]: ({ inputs: { x, y }, attrs: { a, b } }) =>
    tf.tidy(() => tf.add(tf.mul(x, a * 1.001), tf.mul(y, b))),
  [fusedKernelName('Linear')]: ({ inputs: { x, weight } }) => tf.matMul(x, weight, false, true),
  Sign: (call) => (call.inputs.x.dtype === 'int32' ? stock.Identity(call) : stock.Sign(call)),
};

describeEngine({
  name: 'wrong',
  async activate() {
    tf.env().set('IS_TEST', true);
    tf.registerBackend('wrong', () => new MathBackendCPU());
    for (const [kernelName, kernelFunc] of Object.entries(kernels)) {
      tf.registerKernel({ kernelName, backendName: 'wrong', kernelFunc });
    }
    await tf.setBackend('wrong');
    return { name: 'wrong', device: 'cpu' };
  },
});
