// Trains without a Learner: a module, a loader, a loss, gradients and an optimizer.
import {
  accuracy,
  adam,
  arrayDataset,
  crossEntropyLoss,
  DataLoader,
  Linear,
  lossAndGrads,
  Module,
  setSeed,
  type Tensor,
  tf,
  tidy,
  toTensor,
} from '@onecycle/core';
import { spirals } from './spirals.js';

class Classifier extends Module {
  readonly hidden = new Linear(2, 64);
  readonly output = new Linear(64, 3);

  protected forward(x: Tensor): Tensor {
    return this.output.call(tf.relu(this.hidden.call(x)));
  }
}

setSeed(42);
const points = spirals(1500);
const data = {
  x: { data: Float32Array.from(points.flatMap(({ position }) => position)), shape: [points.length, 2] },
  y: { data: Int32Array.from(points, ({ arm }) => arm), shape: [points.length] },
};
const loader = new DataLoader(arrayDataset(data), { bs: 64, shuffle: true });

using model = new Classifier();
using opt = adam(model.parameters(), { lr: 1e-2 });
const lossFunc = crossEntropyLoss();

for (let epoch = 0; epoch < 10; epoch++) {
  for await (const batch of loader) {
    tidy(() => {
      const { x, y } = loader.toTensors(batch);
      const { grads } = lossAndGrads(model, () => lossFunc(model.call(x), y as Tensor));
      opt.step(grads);
    });
  }
  const score = tidy(() => accuracy(model.call(toTensor(data.x)), toTensor(data.y)).dataSync()[0]);
  console.log(`epoch ${epoch}: training accuracy ${score.toFixed(3)}`);
}
