import { accuracy, setSeed } from '@onecycle/core';
import { untarData } from '@onecycle/hub';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  augTransforms,
  getImageFiles,
  ImageDataLoaders,
  resize,
  resnet18,
  verifyImages,
  visionLearner,
} from '../src/index.js';
import { captureNotices, folderWith } from './helpers.js';
import { needWeights } from './hub-weights.js';

const archives = process.env.ONECYCLE_TEST_DATA;
if (!archives)
  console.warn('Skipping the tests on real data sets: ONECYCLE_TEST_DATA does not name a folder of their archives.');

afterEach(() => vi.unstubAllEnvs());

async function unpacked(name) {
  vi.stubEnv('ONECYCLE_HOME', folderWith());
  const folder = await untarData(join(archives, `${name}.tar.gz`));
  vi.unstubAllEnvs();
  return folder;
}

describe.skipIf(!archives)('real data', { timeout: 600_000 }, () => {
  test('pets of all sizes, with a GIF and an RGBA PNG named .jpg, train as they are', async (context) => {
    await needWeights(context, resnet18);
    const files = await getImageFiles(await unpacked('pets_originals'));
    expect([files.length, await verifyImages(files)]).toEqual([372, []]);
    setSeed(1);
    const speciesOf = (name) => (/^[A-Z]/.test(name) ? 'cat' : 'dog');
    const dls = await ImageDataLoaders.fromNameFunc(files, speciesOf, {
      itemTfms: [resize(128)],
      batchTfms: augTransforms(),
      bs: 16,
      dropLast: false,
    });
    using learn = await visionLearner(dls, resnet18, { metrics: [accuracy], progress: false });
    expect((await learn.fineTune(1)).at(-1).metrics.accuracy).toBeGreaterThan(0.85);
  });

  test("digits' folders and their label file agree", async () => {
    captureNotices();
    const folder = await unpacked('mnist_tiny');
    const [byFolder, byCsv] = [
      await ImageDataLoaders.fromFolder(folder, { color: 'grey' }),
      await ImageDataLoaders.fromCsv(folder, { color: 'grey' }),
    ];
    expect([byFolder.vocab, byFolder.items.train.length, byFolder.items.valid.length]).toEqual([['3', '7'], 709, 699]);
    expect([byCsv.vocab, byCsv.items.train.length + byCsv.items.valid.length]).toEqual([['3', '7'], 1408]);
    expect((await byCsv.train.oneBatch()).x.shape).toEqual([64, 28, 28, 1]);
  });
});
