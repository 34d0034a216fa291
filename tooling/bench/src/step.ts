import {
  adam,
  AdaptiveAvgPool2d,
  crossEntropyLoss,
  Flatten,
  Linear,
  lossAndGrads,
  ready,
  Sequential,
  type Tensor,
  tf,
  tidy,
} from '@onecycle/core';
import { resnet18 } from '@onecycle/vision';
import { rounded } from './measure.js';
import { BATCH, type StepFigures, timeSteps } from './step-timing.js';

/** One training step of ResNet-18 with Adam, and on TensorFlow the same step in tfjs-layers. */
export async function stepTimes(runs = 7): Promise<object> {
  const { name: engine, device } = await ready();
  const { rows, size, classes } = BATCH;
  const images = tf.randomNormal([rows, size, size, 3], 0, 1, 'float32', 1);
  const labels = tf.randomUniformInt([rows], 0, classes, 1);
  try {
    const onecycle = ourSteps(runs, images, labels);
    if (engine !== 'tensorflow') return { engine, device, onecycle };
    const layers = (await import('./step-layers.js')).layersSteps(runs, images, labels);
    return {
      engine,
      device,
      onecycle,
      tfjs_layers: layers,
      speed_up: rounded(layers.median_ms / onecycle.median_ms, 2),
    };
  } finally {
    tf.dispose([images, labels]);
  }
}

function ourSteps(runs: number, images: Tensor, labels: Tensor): StepFigures {
  const head = [new AdaptiveAvgPool2d(1), new Flatten(), new Linear(resnet18.nFeatures, BATCH.classes)];
  using model = new Sequential([resnet18.body(3), ...head]).train();
  const parameters = model.parameters();
  using optimizer = adam(parameters, { wd: 0 });
  const loss = crossEntropyLoss();
  const count = parameters.reduce((sum, { value }) => sum + value.size, 0);
  return timeSteps(runs, count, () =>
    tidy(() => {
      optimizer.step(lossAndGrads(model, () => loss(model.call(images), labels)).grads);
      parameters[parameters.length - 1].value.dataSync();
    }),
  );
}
