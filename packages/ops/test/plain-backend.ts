import '@tensorflow/tfjs-backend-cpu';
import * as tf from '@tensorflow/tfjs-core';

/** tfjs's JavaScript backend has no fused kernel, so every op runs its plain definition. */
export async function usePlainBackend() {
  // Quiets the advice to install tfjs-node, and makes tfjs check each kernel for leaks.
  tf.env().set('IS_TEST', true);
  await tf.setBackend('cpu');
}
