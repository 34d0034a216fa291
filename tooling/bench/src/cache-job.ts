// Two epochs of a loader alone, for `cache.ts`.
import { setSeed } from '@onecycle/core';
import { getImageFiles, ImageDataLoaders, resize } from '@onecycle/vision';
import { crc32 } from 'node:zlib';
import { peakMb, rounded } from './measure.js';

const [folder, images, cacheMb] = process.argv.slice(2);
setSeed(1);
const files = (await getImageFiles(folder)).slice(0, Number(images));
const options = { itemTfms: [resize(224)], bs: 32, cacheMb: Number(cacheMb) };
const { train, valid } = await ImageDataLoaders.fromNameRe(files, /(\d\.jpg)$/, options);

let checksum = 0;
async function epoch(): Promise<number> {
  const start = performance.now();
  for (const dl of [train, valid]) for await (const { x } of dl) checksum = crc32(x.data, checksum);
  return rounded((performance.now() - start) / 1000, 2);
}
console.log(JSON.stringify({ epoch_s: [await epoch(), await epoch()], peak_mb: peakMb(), checksum }));
