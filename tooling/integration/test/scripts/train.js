// Trains a ResNet on a folder for two steps, exports it, and prints the engine and the losses.
import { ready, setSeed } from '@onecycle/core';
import { augTransforms, ImageDataLoaders, resize, resnet18, visionLearner } from '@onecycle/vision';

const [folder, file] = process.argv.slice(2);
setSeed(1);
const dls = await ImageDataLoaders.fromFolder(folder, {
  itemTfms: [resize(64)],
  batchTfms: augTransforms(),
  bs: 6,
  stratify: true,
});
const learn = await visionLearner(dls, resnet18, { pretrained: false, progress: false });
await learn.fit(1, { lr: 1e-5 });
await learn.export(file);
console.log(JSON.stringify({ engine: (await ready()).name, losses: learn.recorder.losses }));
