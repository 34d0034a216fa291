import * as tf from '@tensorflow/tfjs-core';

/**
 * A new handle on a tensor's memory, in the current scope. It is `tf.clone` without the cost of running a kernel, and
 * to the tape it is a constant.
 */
export function alias(tensor: tf.Tensor): tf.Tensor {
  tf.backend().incRef(tensor.dataId);
  return tf.engine().makeTensorFromTensorInfo(tensor);
}
