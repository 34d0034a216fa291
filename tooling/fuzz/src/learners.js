// Tiny, untrained learners, whose files hold nearly every part that a plugin registers.
import * as core from '@onecycle/core';
import * as tabular from '@onecycle/tabular';
import * as text from '@onecycle/text';
import * as vision from '@onecycle/vision';
import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { inPackages } from './paths.js';

core.setNoticeHandler(() => {});

const quiet = { progress: false };
const rows = Array.from({ length: 10 }, (_, row) => ({
  text: `The film was ${'really '.repeat(row % 3)}${row % 2 ? 'superb' : 'awful'}`,
  label: row % 2 ? 'good' : 'bad',
  size: row % 4 ? row * 1.5 : null,
  price: row / 3,
  day: `2020-03-1${row}`,
}));
const photo = await sharp({ create: { width: 12, height: 16, channels: 3, background: 'teal' } })
  .png()
  .toBuffer();

const tinyBody = {
  name: 'tiny',
  nFeatures: 4,
  body: (nIn) =>
    new core.Sequential([new core.Conv2d(nIn, 4, 3, { padding: 1 }), new core.MaxPool2d(2), new core.ReLU()]),
  split: (body) => [body.parameters()],
};
const recurrent = { embSz: 4, nHid: 6, nLayers: 2 };
const attending = { nLayers: 1, nHeads: 2, dModel: 4, dHead: 2, dInner: 4 };

const loaders = (plan) => core.dataBlock(plan).dataloaders(rows, { bs: 4 });

async function points() {
  const blocks = [core.transformBlock(), core.multiCategoryBlock()];
  const dls = await loaders({ blocks, getX: (row) => [row.text.length, 1], getY: (row) => [row.label] });
  return new core.Learner(dls, new core.Sequential([new core.LinBnDrop(2, 2, { p: 0.1 })]), quiet);
}

async function images() {
  const dls = await loaders({
    blocks: [vision.imageBlock(), core.categoryBlock()],
    getX: () => photo,
    getY: (row) => row.label,
    itemTfms: [vision.resize(12, { method: 'pad' }), vision.randomResizedCrop(10)],
    batchTfms: [...vision.augTransforms({ size: 8 }), vision.normalize()],
  });
  return vision.visionLearner(dls, tinyBody, { pretrained: false, linFtrs: [4] });
}

async function masks() {
  const blocks = [vision.imageBlock(), vision.maskBlock({ codes: ['sky', 'road'] })];
  const dls = await loaders({
    blocks,
    getX: () => photo,
    getY: () => ({ data: new Int32Array(192), shape: [16, 12] }),
  });
  return vision.unetLearner(dls, tinyBody, { pretrained: false });
}

async function table() {
  const dls = await tabular.TabularDataLoaders.fromTable(rows, { yNames: 'price', bs: 4 });
  return tabular.tabularLearner(dls, { layers: [4] });
}

const texts = (learner, arch, config, options) => async () => {
  const dls = await text.TextDataLoaders.fromTable(rows, { bs: 4, seqLen: 8, ...options });
  return learner(dls, arch, { pretrained: false, config, ...quiet });
};
const { languageModelLearner: generating, textClassifierLearner: classifying } = text;
const subwords = text.subwordTokenizer(
  JSON.parse(readFileSync(inPackages('text/test/fixtures/hub/bert/tokenizer.json'))),
);

const seeded = (make, input) => ({ make: () => (core.setSeed(1), make()), input });

export const learners = {
  points: seeded(points, [1, 2]),
  images: seeded(images, photo),
  masks: seeded(masks, photo),
  table: seeded(table, rows[1]),
  awdLstm: seeded(texts(classifying, text.awdLstm, recurrent), rows[2].text),
  awdQrnn: seeded(texts(generating, text.awdQrnn, recurrent, { isLm: true }), rows[2].text),
  transformer: seeded(
    texts(classifying, text.transformer, { ...attending, ctxLen: 8 }, { tokenizer: subwords }),
    rows[2].text,
  ),
  transformerXl: seeded(
    texts(generating, text.transformerXl, { ...attending, memLen: 8 }, { isLm: true }),
    rows[2].text,
  ),
};

const stored = ({ recipe: { part, config } }) => ({
  plugin: part.plugin.name,
  id: part.id,
  version: part.version,
  config,
});

/** Parts whose weights would make a seed slow. */
export const LARGE_RECIPES = [vision.resnet152, vision.xresnet18].map((arch) => ({ children: [stored(arch.body(3))] }));
