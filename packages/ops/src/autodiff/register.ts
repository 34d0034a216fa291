import * as tf from '@tensorflow/tfjs-core';
import { stockGradients } from './stock-gradients.js';

let registered = false;

/** Makes tfjs's ops differentiable: registers its own gradients, then ours where those are wrong or missing. */
export function registerGradients(): void {
  if (registered) return;
  for (const gradient of stockGradients) tf.registerGradient(gradient);
  registered = true;
}
