import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';

/** tfjs's JavaScript backend has no fused kernel, so every op runs its plain definition. */
export const plainEngine = {
  name: 'the plain definitions',
  async activate() {
    // Quiets the advice to install tfjs-node, and makes tfjs check each kernel for leaks.
    tf.env().set('IS_TEST', true);
    await tf.setBackend('cpu');
    return { name: this.name, device: 'cpu' };
  },
};
