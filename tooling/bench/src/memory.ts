import { accuracy, loadLearner, Random, tf } from '@onecycle/core';
import { augTransforms, ImageDataLoaders, resize, resnet18, vision, visionLearner } from '@onecycle/vision';
import { join } from 'node:path';
import sharp from 'sharp';
import { inTemporaryFolder, residentMb, rounded } from './measure.js';

const PREDICTIONS = 2000;

class Readings {
  readonly tensors: number[] = [];
  readonly resident_mb: number[] = [];

  take(): void {
    this.tensors.push(tf.memory().numTensors);
    this.resident_mb.push(residentMb());
  }
}

/** JPEGs of many sizes, since that is what fragments a heap. */
export async function writePhotos(folder: string, count: number): Promise<string[]> {
  const random = new Random(1);
  const paths = Array.from({ length: count }, (_, index) => join(folder, `class${index % 4}_${index}.jpg`));
  for (const path of paths) {
    const noise = Uint8Array.from({ length: 16 * 16 * 3 }, () => random.integer(256));
    await sharp(noise, { raw: { width: 16, height: 16, channels: 3 } })
      .resize(300 + random.integer(300), 300 + random.integer(300))
      .toFile(path);
  }
  return paths;
}

const loadersOf = (paths: string[], cacheMb?: number): ReturnType<typeof ImageDataLoaders.fromNameRe> =>
  ImageDataLoaders.fromNameRe(paths, /(.+)_/, { itemTfms: [resize(128)], batchTfms: augTransforms(), bs: 32, cacheMb });

/** The tensor count and the resident memory after each epoch, and after each tenth of 2,000 predictions by the export. */
export async function memoryOverTime(epochs = 10, images = 320): Promise<object> {
  const [training, predicting] = [new Readings(), new Readings()];
  await inTemporaryFolder(async (folder) => {
    const paths = await writePhotos(folder, images);
    const file = join(folder, 'model.safetensors');
    {
      // The cache would hide a leak while it fills, and has a benchmark of its own.
      const dls = await loadersOf(paths, 0);
      using learn = await visionLearner(dls, resnet18, { metrics: [accuracy], pretrained: false });
      await learn.fit(epochs, { cbs: [{ afterEpoch: () => training.take() }] });
      await learn.export(file);
    }
    using model = await loadLearner(file, { plugins: [vision] });
    for (let done = 1; done <= PREDICTIONS; done++) {
      await model.predict(paths[done % paths.length]);
      if (done % (PREDICTIONS / 10) === 0) predicting.take();
    }
  });
  return { images, training, predicting };
}

/** The time of one epoch on this many photos, with the usual cache. */
export function costOfPhotos(images = 320): Promise<object> {
  return inTemporaryFolder(async (folder) => {
    const dls = await loadersOf(await writePhotos(folder, images));
    using learn = await visionLearner(dls, resnet18, { pretrained: false });
    const [{ seconds }] = await learn.fit(1);
    return { images, epoch_s: [rounded(seconds, 2)] };
  });
}
