import * as tf from '@tensorflow/tfjs-core';
import { absGradient } from '../corrections/abs.js';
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
  absGradient,
  einsumGradient,
];

/** Makes tfjs's ops differentiable: registers its own gradients, then ours where those are wrong or missing. */
export function registerGradients(): void {
  // Asks the registry, since loading the whole of tfjs later on puts its own gradients back.
  if (corrections.every((gradient) => tf.getGradient(gradient.kernelName) === gradient)) return;
  for (const gradient of [...stockGradients, ...corrections]) tf.registerGradient(gradient);
}
