// Fine-tunes a ResNet to tell which Unicode group an emoji belongs to.
import { categoryBlock, dataBlock, randomSplitter, setSeed } from '@onecycle/core';
import { augTransforms, imageBlock, resize } from '@onecycle/vision';
import { EMOJI_CREDIT, EMOJI_FOLDER, listEmoji } from './emoji-data.js';
import { trainAndShip } from './train-and-ship.js';

console.log(EMOJI_CREDIT);
setSeed(42);

const emoji = dataBlock({
  blocks: [imageBlock(), categoryBlock()],
  getItems: listEmoji,
  getX: ({ path }) => path,
  getY: ({ group }) => group,
  splitter: randomSplitter({ validPct: 0.2, stratify: true }),
  itemTfms: [resize(64)],
  batchTfms: augTransforms(),
});
const dls = await emoji.dataloaders(EMOJI_FOLDER, { bs: 32 });

await trainAndShip(dls, {
  name: 'emoji',
  pathOf: ({ path }) => path,
  nameOf: ({ name }) => name,
});
