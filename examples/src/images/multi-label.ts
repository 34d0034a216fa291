// Says which of six kinds of things a photo of a room holds: any number of them.
import { accuracyMulti, dataBlock, f1ScoreMulti, multiCategoryBlock, rocAucMulti, setSeed } from '@onecycle/core';
import { URLs } from '@onecycle/hub';
import { showResults, writeReport } from '@onecycle/interpret';
import { augTransforms, imageBlock, resize, resnet18, visionLearner } from '@onecycle/vision';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { dataOr, small } from '../arguments.js';

interface Coco {
  readonly images: readonly { id: number; file_name: string }[];
  readonly annotations: readonly { image_id: number; category_id: number }[];
  readonly categories: readonly { id: number; name: string }[];
}

setSeed(42);
const folder = await dataOr(URLs.cocoTiny);
const { images, annotations, categories } = JSON.parse(await readFile(join(folder, 'train.json'), 'utf8')) as Coco;
const holds = (image: number, category: number): boolean =>
  annotations.some((box) => box.image_id === image && box.category_id === category);

const dls = await dataBlock({
  blocks: [imageBlock(), multiCategoryBlock({ vocab: categories.map(({ name }) => name) })],
  getX: (image: Coco['images'][number]) => join(folder, 'train', image.file_name),
  getY: (image) => categories.filter(({ id }) => holds(image.id, id)).map(({ name }) => name),
  itemTfms: [resize(small ? 32 : 128)],
  batchTfms: augTransforms(),
}).dataloaders(small ? images.slice(0, 20) : images, { bs: 16 });

using learn = await visionLearner(dls, resnet18, { metrics: [accuracyMulti(), f1ScoreMulti(), rocAucMulti()] });
await learn.fineTune(small ? 0 : 5, { baseLr: 1e-2 });
await (await showResults(learn)).save('pictures/rooms.png');
await writeReport(learn, 'pictures/rooms.html', { title: 'Things in rooms', k: small ? 1 : 12 });

const [{ file_name: name }] = dls.items.valid;
const { labels } = await learn.predict(join(folder, 'train', name));
console.log(`${name} holds: ${labels.join(', ') || 'none of them'}. For more, open pictures/rooms.html`);
