import { loadLearner, ready, setSeed } from '@onecycle/core';
import { ImageDataLoaders, resize, resnet18, vision, visionLearner } from '@onecycle/vision';

setSeed(1);
const dls = await ImageDataLoaders.fromFolder('squares', { itemTfms: [resize(32)], bs: 8 });
const learn = await visionLearner(dls, resnet18, { pretrained: false, ps: 0 });
// Batch norm needs this many steps to settle, and they are quicker with the convolutions frozen.
learn.freeze();
await learn.fitOneCycle(16, { lrMax: 1e-3 });
await learn.export('vision.safetensors');

const model = await loadLearner('vision.safetensors', { plugins: [vision] });
const answers = [await model.predict('squares/red/9.png'), await model.predict('squares/blue/9.png')];
console.log(JSON.stringify({ engine: (await ready()).name, labels: answers.map(({ label }) => label) }));
