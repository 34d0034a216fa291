// One network on MNIST, trained twice: in the plain loop, and through the Learner.
import {
  accuracy,
  DataLoader,
  DataLoaders,
  Learner,
  Linear,
  LogSoftmax,
  nllLoss,
  ReLU,
  Sequential,
  setSeed,
  sgd,
} from '@onecycle/core';
import { small } from '../arguments.js';
import { readDigits } from './digits.js';
import { pass } from './pass.js';

const toPlusMinusOne = (pixel: number): number => 2 * pixel - 1;
const train = new DataLoader(await readDigits('train', toPlusMinusOne), { bs: 64, shuffle: true });
const test = new DataLoader(await readDigits('test', toPlusMinusOne), { bs: 1000 });
const [epochs, lr, lossFunc] = [small ? 10 : 77, 0.01, nllLoss()];

function network(): Sequential {
  setSeed(42);
  return new Sequential([
    new Linear(784, 128),
    new ReLU(),
    new Linear(128, 50),
    new ReLU(),
    new Linear(50, 10),
    new LogSoftmax(),
  ]);
}

using model = network();
using opt = sgd(model.parameters(), { lr });
for (let epoch = 0; epoch < epochs; epoch++) await pass(model, train, lossFunc, opt);
console.log(`The plain loop: test accuracy ${(await pass(model, test, lossFunc)).accuracy.toFixed(4)}`);

using learn = new Learner(new DataLoaders(train, test), network(), { lossFunc, optFunc: sgd, metrics: [accuracy] });
await learn.fit(epochs, { lr });
console.log(`The Learner: test accuracy ${(await learn.validate()).metrics.accuracy.toFixed(4)}`);
