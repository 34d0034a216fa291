/** The step's network in tfjs-layers, with `same` padding, since its gradients on TensorFlow take no other. */
import * as tf from '@tensorflow/tfjs-core';
import { input, layers, type LayersModel, model, type SymbolicTensor } from '@tensorflow/tfjs-layers';
import { BATCH, type StepFigures, timeSteps } from './step-timing.js';

export function layersSteps(runs: number, images: tf.Tensor, labels: tf.Tensor): StepFigures {
  const network = resnet18();
  const optimizer = tf.train.adam(1e-3);
  const weights = network.trainableWeights.map((weight) => weight.read());
  const count = weights.reduce((sum, { size }) => sum + size, 0);
  const loss = (): tf.Scalar =>
    tf.losses.softmaxCrossEntropy(
      tf.oneHot(labels, BATCH.classes),
      network.apply(images, { training: true }) as tf.Tensor,
    );
  try {
    return timeSteps(runs, count, () =>
      tf.tidy(() => {
        optimizer.minimize(loss);
        weights[weights.length - 1].dataSync();
      }),
    );
  } finally {
    optimizer.dispose();
    network.dispose();
  }
}

function resnet18(): LayersModel {
  const images = input({ shape: [BATCH.size, BATCH.size, 3] });
  let x = through(
    normalizedConv(images, 64, 7, 2),
    layers.reLU(),
    layers.maxPooling2d({ poolSize: 3, strides: 2, padding: 'same' }),
  );
  for (const width of [64, 128, 256, 512]) x = block(block(x, width, width === 64 ? 1 : 2), width, 1);
  return model({
    inputs: images,
    outputs: through(x, layers.globalAveragePooling2d({}), layers.dense({ units: BATCH.classes })),
  });
}

function block(x: SymbolicTensor, width: number, stride: number): SymbolicTensor {
  const hidden = through(normalizedConv(x, width, 3, stride), layers.reLU());
  const shortcut = stride === 1 ? x : normalizedConv(x, width, 1, stride);
  return through(layers.add().apply([normalizedConv(hidden, width, 3, 1), shortcut]) as SymbolicTensor, layers.reLU());
}

function normalizedConv(x: SymbolicTensor, filters: number, kernelSize: number, strides: number): SymbolicTensor {
  return through(
    x,
    layers.conv2d({ filters, kernelSize, strides, padding: 'same', useBias: false }),
    layers.batchNormalization(),
  );
}

function through(x: SymbolicTensor, ...chain: layers.Layer[]): SymbolicTensor {
  return chain.reduce((value, layer) => layer.apply(value) as SymbolicTensor, x);
}
