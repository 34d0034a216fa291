import { type Exports, need } from '../plugins/first-party.js';
import {
  batchSizeFor,
  blockFor,
  chooseArch,
  clamp,
  describeSplit,
  describeTask,
  metricsFor,
  rangeOf,
} from './choices.js';
import { noteFiles } from './file-notices.js';
import { byFolder, folderLabels } from './folders.js';
import type { Job, TrainFlags } from './job.js';

const ARCHITECTURES = ['resnet18', 'resnet34', 'resnet50', 'resnet101', 'resnet152'] as const;
const SIZES = { least: 64, most: 224, step: 32 };
const SAMPLE = 15;
const HIDDEN_UNITS = 512;

/** The median of the shorter side, over some of the files. A damaged one is reported later. */
async function typicalSide({ Image }: Exports<'vision'>, files: readonly string[]): Promise<number> {
  const some = files.filter((_, index) => index % Math.ceil(files.length / SAMPLE) === 0);
  const opened = await Promise.allSettled(some.map((file) => Image.open(file)));
  const sides = opened.flatMap((each) =>
    each.status === 'fulfilled' ? Math.min(each.value.width, each.value.height) : [],
  );
  return sides.sort((a, b) => a - b).at(sides.length / 2) ?? SIZES.most;
}

export async function prepare(source: string, flags: TrainFlags): Promise<Job> {
  const vision = await need('vision', 'Training on images');
  const arch = chooseArch(ARCHITECTURES, flags);
  const files = await vision.getImageFiles(source);
  const side = await typicalSide(vision, files);
  const { size = clamp(SIZES.step * Math.ceil(side / SIZES.step), SIZES.least, SIZES.most), task, validPct } = flags;
  // Tiny images are mostly digits, letters and signs, whose mirror image means something else.
  const doFlip = side >= SIZES.least;

  const dls = await vision.ImageDataLoaders.fromFolder(source, {
    itemTfms: [vision.resize(size)],
    batchTfms: vision.augTransforms({ doFlip }),
    yBlock: task && blockFor(task),
    bs: flags.bs ?? batchSizeFor(files.length, 32),
    validPct,
    stratify: task !== 'regression',
    // It decodes every file now, so that none can stop the run half way.
    skipBadItems: true,
  });
  noteFiles(dls);
  const described = describeTask(dls, 'images', flags);
  const { quick, epochs, lr } = flags;
  const yRange = task === 'regression' ? rangeOf(folderLabels(dls.items.train)) : undefined;
  // fitHead needs two hidden units for each class.
  const linFtrs = [Math.max(HIDDEN_UNITS, 2 * dls.nOut)];
  const options = { metrics: metricsFor(dls), linFtrs, ...(yRange && { yRange }) };
  const learn = await vision.visionLearner(dls, vision[arch], options);
  const more = `${epochs ?? 3} of the later layers too${epochs ? '' : ', given 50 images a class or more'}`;
  const augmented = `augmented ${doFlip ? 'with' : 'without'} mirroring`;
  return {
    learn,
    settings: {
      task: described,
      split: describeSplit(dls, 'image', byFolder(dls.items)),
      model: `${arch}, pretrained on ImageNet`,
      size: `${size}×${size}, ${quick ? 'not augmented' : augmented}`,
      batch: String(dls.train.bs),
      ...(quick
        ? { epochs: '1 of the head alone' }
        : {
            epochs: `1 of the head, then ${more}`,
            rate: String(lr ?? 'by how well the head does'),
          }),
    },
    train(callbacksOf) {
      const cbs = callbacksOf('model');
      return quick ? learn.fitHead({ cbs }) : learn.autoTune(epochs, { lr, cbs });
    },
  };
}
