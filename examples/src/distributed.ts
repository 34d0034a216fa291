// The emoji classifier in several processes: mpirun -np 2 node examples/dist/main.js distributed
import { accuracy, categoryBlock, dataBlock, isLeader, randomSplitter, setSeed, team } from '@onecycle/core';
import { distributedTrainer } from '@onecycle/mpi';
import { augTransforms, imageBlock, resize, resnet18, visionLearner } from '@onecycle/vision';
import { small } from './arguments.js';
import { EMOJI_CREDIT, EMOJI_FOLDER, listEmoji } from './emoji-data.js';

const cbs = [distributedTrainer()];
setSeed(42);

const emoji = (await listEmoji(EMOJI_FOLDER)).filter((_, index) => !small || index % 100 === 0);
const dls = await dataBlock({
  blocks: [imageBlock(), categoryBlock()],
  getX: ({ path }: (typeof emoji)[number]) => path,
  getY: ({ group }) => group,
  splitter: randomSplitter({ validPct: 0.2, stratify: true }),
  itemTfms: [resize(small ? 32 : 64)],
  batchTfms: augTransforms(),
}).dataloaders(emoji, { bs: 32 });

using learn = await visionLearner(dls, resnet18, { metrics: [accuracy], pretrained: !small, cbs });
await learn.fineTune(small ? 0 : 3, { baseLr: 1e-2 });
await learn.export('models/emoji.safetensors');

// Every rank validates its part, and gets the scores of the whole. What a script prints itself is its own affair.
const { metrics } = await learn.validate();
if (isLeader()) console.log(`Accuracy ${metrics.accuracy.toFixed(3)}, from a team of ${team().size}.\n${EMOJI_CREDIT}`);
