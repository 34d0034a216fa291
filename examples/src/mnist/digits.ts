import { arrayDataset, type Dataset, parentLabel } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import { getImageFiles, Image } from '@onecycle/vision';
import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { dataOr, small } from '../arguments.js';

const PIXELS = 28 * 28;

interface Digits {
  /** From 0 to 1. */
  readonly pixels: Float32Array;
  readonly labels: Int32Array;
}

/** MNIST's own files, which hold a header and then a byte for each value. */
async function fromIdx(folder: string, prefix: string): Promise<Digits> {
  const bytes = async (name: string): Promise<Buffer> =>
    gunzipSync(await readFile(join(folder, `${prefix}-${name}-ubyte.gz`)));
  const pixels = new Float32Array((await bytes('images-idx3')).subarray(16)).map((byte) => byte / 255);
  return { pixels, labels: Int32Array.from((await bytes('labels-idx1')).subarray(8)) };
}

/** fastai's copy, with a folder of pictures for each digit. */
async function fromPictures(folder: string): Promise<Digits> {
  const files = await getImageFiles(folder);
  const pixels = new Float32Array(files.length * PIXELS);
  for (const [index, file] of files.entries())
    pixels.set((await (await Image.open(file, { color: 'grey' })).toArray()).data, index * PIXELS);
  return { pixels, labels: Int32Array.from(files, (file) => Number(parentLabel(file))) };
}

/** MNIST, by LeCun, Cortes and Burges, as rows of 784 pixels that `scale` has been applied to. */
export async function readDigits(set: 'train' | 'test', scale = (pixel: number) => pixel): Promise<Dataset> {
  const folder = await dataOr(URLs.mnist);
  const pictures = join(folder, `${set}ing`);
  const { pixels, labels } = await (existsSync(pictures)
    ? fromPictures(pictures)
    : fromIdx(folder, set === 'train' ? set : 't10k'));
  const kept = Array.from(labels.keys()).filter((index) => !small || index % 20 === 0);
  const x = new Float32Array(kept.length * PIXELS);
  kept.forEach((index, row) => x.set(pixels.subarray(index * PIXELS, (index + 1) * PIXELS).map(scale), row * PIXELS));
  return arrayDataset({
    x: { data: x, shape: [kept.length, PIXELS] },
    y: { data: Int32Array.from(kept, (index) => labels[index]), shape: [kept.length] },
  });
}
