import { execFileSync } from 'node:child_process';
import { copyFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inTemporaryFolder } from './measure.js';
import { writePhotos } from './memory.js';

const JOB = fileURLToPath(new URL('cache-job.js', import.meta.url));
const DISTINCT_PHOTOS = 50;

/** What reading `images` photos costs, and ten times as many, with a cache of `mb` and with none. Each has its own process. */
export async function costOfImages(images = 400, mb = 256): Promise<object> {
  return inTemporaryFolder(async (folder) => {
    const photos = await writePhotos(folder, DISTINCT_PHOTOS);
    for (let index = DISTINCT_PHOTOS; index < 10 * images; index++)
      await copyFile(photos[index % DISTINCT_PHOTOS], join(folder, `class${index % 4}_${index}.jpg`));
    const run = (count: number, cacheMb: number): object => ({
      images: count,
      cache_mb: cacheMb,
      ...(JSON.parse(
        execFileSync(process.execPath, [JOB, folder, `${count}`, `${cacheMb}`], { encoding: 'utf8' }),
      ) as object),
    });
    return { runs: [images, 10 * images].flatMap((count) => [run(count, 0), run(count, mb)]) };
  });
}
