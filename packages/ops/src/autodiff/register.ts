import * as tf from '@tensorflow/tfjs-core';
import { broadcastingGradients } from '../corrections/broadcasting.js';
import { dilatedConvGradients } from '../corrections/dilated-conv.js';
import { einsumGradient } from '../corrections/einsum.js';
import { indexingGradients } from '../corrections/indexing.js';
import { reductionGradients } from '../corrections/reductions.js';
import { resamplingGradients } from '../corrections/resampling.js';
import { stockGradients } from './stock-gradients.js';

const corrections = [
  ...broadcastingGradients,
  ...dilatedConvGradients,
  ...indexingGradients,
  ...reductionGradients,
  ...resamplingGradients,
  einsumGradient,
];

let registered = false;

/** Makes tfjs's ops differentiable: registers its own gradients, then ours where those are wrong or missing. */
export function registerGradients(): void {
  if (registered) return;
  for (const gradient of [...stockGradients, ...corrections]) tf.registerGradient(gradient);
  registered = true;
}
