// A baseline with no training: each hand is taken for the class whose mean image is nearest, pixel by pixel.
// The distance is the mean absolute difference; with `--rms`, the root mean square.
import { parentLabel, type Tensor, tf, tidy } from '@onecycle/core';
import { untarData } from '@onecycle/hub';
import { getImageFiles, Image } from '@onecycle/vision';
import { join } from 'node:path';
import { dataOr, localPath } from './arguments.js';

// Laurence Moroney's Rock Paper Scissors, CC BY 2.0. A local copy has train/ and valid/.
const HOST = 'https://storage.googleapis.com/download.tensorflow.org/data';
const CLASSES = ['rock', 'paper', 'scissors'];
const root = await dataOr(`${HOST}/rps.zip`);
const folders = localPath
  ? { train: join(root, 'train'), valid: join(root, 'valid') }
  : { train: root, valid: await untarData(`${HOST}/rps-test-set.zip`) };

const open = async (file: string): Promise<Tensor> => (await Image.open(file, { color: 'rgba' })).toTensor();
const meanAbsolute = (difference: Tensor): Tensor => tf.mean(tf.abs(difference));
const rootMeanSquare = (difference: Tensor): Tensor => tf.sqrt(tf.mean(tf.square(difference)));
const sizeOf = process.argv.includes('--rms') ? rootMeanSquare : meanAbsolute;
const distance = (a: Tensor, b: Tensor): number => tidy(() => sizeOf(tf.sub(a, b)).dataSync()[0]);

const means: Tensor[] = [];
for (const label of CLASSES) {
  const images = await Promise.all((await getImageFiles(join(folders.train, label))).map(open));
  means.push(tidy(() => tf.div(tf.addN(images), images.length)));
  tf.dispose(images);
}

for (const [set, folder] of Object.entries(folders)) {
  const [right, total] = [CLASSES.map(() => 0), CLASSES.map(() => 0)];
  for (const file of await getImageFiles(folder)) {
    const image = await open(file);
    const distances = means.map((mean) => distance(image, mean));
    image.dispose();
    const actual = CLASSES.indexOf(parentLabel(file));
    total[actual]++;
    if (distances[actual] === Math.min(...distances)) right[actual]++;
  }
  console.log(`${set}: ${CLASSES.map((label, at) => `${label} ${right[at]} of ${total[at]}`).join(', ')}`);
}
