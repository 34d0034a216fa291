import {
  type HostArray,
  init,
  lossAndGrads,
  Parameter,
  getRandomState,
  setRandomState,
  type Tensor,
  tf,
  tidy,
  toHostArray,
} from '@onecycle/core';
import type { Subject } from '../items/subject.js';
import { largestSize, share } from '../support/numbers.js';
import { type FeatureMap, runWatched } from './feature-maps.js';

/** Where in an image the evidence for one output lies: activations times their gradients, summed over the channels. */
export function gradCam(subject: Subject, row: HostArray, size: number[], output: number, map?: FeatureMap): HostArray {
  return tidy(() => {
    const x = subject.viewer.toTensor([row]);
    const { activations, gradient } = gradientAt(subject, x, output, map?.call);
    // Grad-CAM averages each channel's gradient, which is sound only where the model itself forgets the place next.
    const weights = map?.isPooled ? tf.mean(gradient, [1, 2], true) : gradient;
    // A pixel counts by how far it is from the usual one, as the background need not be zero.
    const evidence = tf.mul(weights, map ? activations : tf.sub(activations, tf.mean(activations)));
    const shape = map ? [map.height, map.width] : size;
    const { data } = toHostArray(tf.relu(tf.sum(tf.reshape(evidence, [...shape, -1]), -1)));
    const hottest = largestSize(data);
    return { data: Float32Array.from(data, (value) => share(value, hottest)), shape };
  });
}

/** The output of one call of a layer, or else the input, with the gradient of the score there. */
function gradientAt(
  subject: Subject,
  x: Tensor,
  output: number,
  call: number | undefined,
): { activations: Tensor; gradient: Tensor } {
  const randomState = getRandomState();
  // Gradients are given for parameters, so one stands in for the activations.
  const probe = new Probe();
  setRandomState(randomState);
  try {
    const { grads } = lossAndGrads([probe], () => {
      const input = call === undefined ? probe.standIn(x) : x;
      const raw = runWatched(subject, input, (seen) => (seen.call === call ? probe.standIn(seen.output) : undefined));
      return tf.sum(tf.mul(tf.reshape(raw, [-1]), contrast(subject, raw.size, output)));
    });
    return { activations: tf.clone(probe.value), gradient: [...grads.values()][0] };
  } finally {
    probe.dispose();
  }
}

class Probe extends Parameter {
  override readonly persistent = false;

  constructor() {
    super([], init.constant(0));
  }

  standIn(tensor: Tensor): Tensor {
    this.assign(tensor);
    return this.value;
  }
}

/** Softmax ignores whatever raises all classes alike, so a class is taken against their mean. */
function contrast({ task }: Subject, outputs: number, chosen: number): Float32Array {
  const common = task === 'classes' ? 1 / outputs : 0;
  return Float32Array.from({ length: outputs }, (_, output) => Number(output === chosen) - common);
}
