// Trains with no pretrained weights: an XResNet, on small images and then on larger ones, with random erasing.
import {
  accuracy,
  categoryBlock,
  dataBlock,
  labelSmoothingCrossEntropy,
  randomSplitter,
  setSeed,
} from '@onecycle/core';
import { showBatch } from '@onecycle/interpret';
import { augTransforms, imageBlock, randomErasing, resize, visionLearner, xresnet18 } from '@onecycle/vision';
import { small } from '../arguments.js';
import { type Emoji, EMOJI_CREDIT, EMOJI_FOLDER, listEmoji } from '../emoji-data.js';

console.log(EMOJI_CREDIT);
setSeed(42);
const emoji = (await listEmoji(EMOJI_FOLDER)).filter((_, index) => !small || index % 100 === 0);

const [early, late] = await Promise.all(
  (small ? [16, 32] : [32, 64]).map((size) =>
    dataBlock({
      blocks: [imageBlock(), categoryBlock()],
      getX: ({ path }: Emoji) => path,
      getY: ({ group }) => group,
      // With a seed of its own, both sizes validate on the same items.
      splitter: randomSplitter({ seed: 42, stratify: true }),
      itemTfms: [resize(size)],
      batchTfms: [...augTransforms(), randomErasing({ p: 0.25 })],
    }).dataloaders(emoji, { bs: small ? 12 : 32 }),
  ),
);
await (await showBatch(late)).save('pictures/emoji-erased.png');

const options = { pretrained: false, lossFunc: labelSmoothingCrossEntropy(), metrics: [accuracy] };
using learn = await visionLearner(early, xresnet18, options);
await learn.fitOneCycle(small ? 1 : 4, { lrMax: 2e-3 });
learn.dls = late;
await learn.fitOneCycle(small ? 1 : 3, { lrMax: 1e-3 });

console.log('Each image as it is:', (await learn.validate()).metrics);
console.log('With test-time augmentation:', (await learn.tta()).scores?.metrics);
