import {
  categoryBlock,
  Conv2d,
  dataBlock,
  Flatten,
  indexSplitter,
  Learner,
  Linear,
  multiCategoryBlock,
  Sequential,
  setNoticeHandler,
  setSeed,
} from '@onecycle/core';
import { TabularDataLoaders, tabularLearner } from '@onecycle/tabular';
import { awdLstm, languageModelLearner, textClassifierLearner, TextDataLoaders } from '@onecycle/text';
import { imageBlock, maskBlock, resize } from '@onecycle/vision';
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import sharp from 'sharp';
import { afterAll } from 'vitest';
import { BIN, customers } from '../bench/load.js';

export const HOSTILE = '<img src=x onerror=alert(1)>\u001b[31m\u009b';

/** A folder that lasts for one test file, and the command, run in it. */
export function workspace() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'onecycle-test-')));
  afterAll(() => rmSync(folder, { recursive: true }));
  const at = (name) => join(folder, name);
  function write(name, contents) {
    mkdirSync(dirname(at(name)), { recursive: true });
    writeFileSync(at(name), contents);
    return at(name);
  }
  function onecycle(args, { bin = BIN, ...options } = {}) {
    const result = spawnSync(process.execPath, [bin, ...args.split(' ')], {
      cwd: folder,
      encoding: 'utf8',
      ...options,
    });
    return {
      ...result,
      json: () =>
        result.stdout
          .trim()
          .split('\n')
          .map((line) => JSON.parse(line)),
    };
  }
  return { folder, at, write, onecycle };
}

export const csvOf = (rows) =>
  [Object.keys(rows[0]), ...rows.map(Object.values)].map((cells) => `${cells.join(',')}\n`).join('');

export const square = (background, side = 8) =>
  sharp({ create: { width: side, height: side, channels: 3, background } })
    .png()
    .toBuffer();

/** 32×8, whose left quarter is blue, and the rest red. */
export const flag = async () =>
  sharp(await square('blue'))
    .extend({ right: 24, background: 'red' })
    .png()
    .toBuffer();

export const reviews = (count) =>
  Array.from({ length: count }, (_, index) => ({
    review: `the ${['film', 'book', 'play'][index % 3]} was ${index % 2 ? 'good and fine' : 'bad and dull'}`,
    mood: index % 2 ? 'glad' : 'sad',
  }));

async function exported(makeLearner, path, epochs) {
  setSeed(1);
  setNoticeHandler(() => undefined);
  const learn = await makeLearner();
  learn.progress = false;
  await learn.fitOneCycle(epochs, { lrMax: 3e-2 });
  await learn.export(path);
  return learn;
}

const TINY = { pretrained: false, config: { embSz: 8, nHid: 8, nLayers: 1 }, dropMult: 0 };

/** Tiny models of each kind, made with the libraries. Each gives its learner, whose answers the command must repeat. */
export const models = {
  table: (path) =>
    exported(
      async () =>
        tabularLearner(await TabularDataLoaders.fromTable(customers(200), { yNames: 'churned', bs: 16 }), {
          layers: [16],
        }),
      path,
      5,
    ),
  text: (path) =>
    exported(
      async () =>
        textClassifierLearner(await TextDataLoaders.fromTable(reviews(60), { labelCol: 'mood', bs: 8 }), awdLstm, TINY),
      path,
      5,
    ),
  language: (path) =>
    exported(
      async () =>
        languageModelLearner(
          await TextDataLoaders.fromTable(reviews(100), { isLm: true, bs: 2, seqLen: 16 }),
          awdLstm,
          TINY,
        ),
      path,
      1,
    ),
  /** Red is the class `HOSTILE`. */
  image: (path, { multi = false } = {}) =>
    exported(
      async () => {
        const [red, blue] = await Promise.all([square('red'), square('blue')]);
        const label = (index) => (index % 2 ? HOSTILE : 'blue');
        const dls = await dataBlock({
          blocks: [imageBlock(), multi ? multiCategoryBlock() : categoryBlock()],
          getX: (index) => (index % 2 ? red : blue),
          getY: (index) => (multi ? [label(index), 'square'] : label(index)),
          splitter: indexSplitter([]),
          itemTfms: [resize(4)],
        }).dataloaders([0, 1, 2, 3], { bs: 2 });
        return new Learner(dls, new Sequential([new Flatten(), new Linear(48, dls.nOut)]));
      },
      path,
      10,
    ),
  /** The same for each pixel. */
  mask: (path) =>
    exported(
      async () => {
        const [red, blue] = await Promise.all([square('red'), square('blue')]);
        const dls = await dataBlock({
          blocks: [imageBlock(), maskBlock({ codes: ['blue', HOSTILE] })],
          getX: (index) => (index % 2 ? red : blue),
          getY: (index) => ({ data: new Uint8Array(64).fill(index % 2), shape: [8, 8] }),
          splitter: indexSplitter([]),
          itemTfms: [resize(8)],
        }).dataloaders([0, 1, 2, 3], { bs: 2 });
        return new Learner(dls, new Conv2d(3, 2, 1));
      },
      path,
      30,
    ),
};

export function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const found = [process.env.CHROMIUM ?? '', ...onPath].find((path) => existsSync(path));
  const howToEnable = 'Install Chromium, or name it in CHROMIUM.';
  if (!found && process.env.ONECYCLE_TEST_REQUIRE?.split(',').includes('chromium'))
    throw new Error(`chromium is required. ${howToEnable}`);
  if (!found) console.warn(`Skipping the tests that need chromium. ${howToEnable}`);
  return found;
}
