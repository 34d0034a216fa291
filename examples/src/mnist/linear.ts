// A linear model of MNIST in the plain loop, with pictures of its data, its training and its mistakes.
import { crossEntropyLoss, DataLoader, Linear, randomSplitter, setSeed, sgd, subsetSampler } from '@onecycle/core';
import { ClassificationInterpretation, plotClassDistribution, plotLoss } from '@onecycle/interpret';
import { readDigits } from './digits.js';
import { pass } from './pass.js';

setSeed(42);
const digits = await readDigits('train');
const split = randomSplitter({ validPct: 0.3 })(Array.from({ length: digits.length }));
const train = new DataLoader(digits, { bs: 64, shuffle: true, sampler: subsetSampler(split.train) });
const valid = new DataLoader(digits, { bs: 64, sampler: subsetSampler(split.valid) });

using model = new Linear(784, 10);
using opt = sgd(model.parameters(), { lr: 0.1 });
const lossFunc = crossEntropyLoss();
const losses = { train: [] as number[], valid: [] as number[] };
for (let epoch = 0; epoch < 10; epoch++) {
  losses.train.push((await pass(model, train, lossFunc, opt)).loss);
  const { loss, accuracy } = await pass(model, valid, lossFunc);
  losses.valid.push(loss);
  console.log(`epoch ${epoch}: validation accuracy ${accuracy.toFixed(4)}`);
}

const interp = await ClassificationInterpretation.fromModel(model, valid);
const pictures = {
  classes: await plotClassDistribution({ train, valid }),
  losses: plotLoss(losses),
  confusion: interp.plotConfusionMatrix(),
  errors: interp.plotErrorsPerClass(),
};
for (const [name, picture] of Object.entries(pictures)) {
  console.log(picture);
  await picture.save(`pictures/mnist-linear-${name}.png`);
}
