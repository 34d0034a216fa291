import { hubFile } from '@onecycle/hub';
import { readTable } from '@onecycle/table';
import { existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { scratchFolder, start, tinyModel } from './helpers.js';

const archives = process.env.ONECYCLE_TEST_DATA;
if (!archives)
  console.warn('Skipping the examples on real data sets: ONECYCLE_TEST_DATA does not name a folder of their archives.');

const hasWeights =
  archives &&
  (await hubFile('timm/resnet18.a1_in1k', 'model.safetensors').catch((error) => {
    if (process.env.ONECYCLE_TEST_REQUIRE?.includes('hub')) throw error;
    console.warn(`Skipping the examples that need pretrained weights: ${error.message}`);
  }));

function run(example, data, cwd = scratchFolder()) {
  const { status, stdout, stderr } = start([example, data, '--small'], cwd);
  expect(status, stderr).toBe(0);
  return stdout;
}

const lastNumber = (text, before) => Number([...text.matchAll(new RegExp(`${before}([\\d.]+)`, 'g'))].at(-1)[1]);

describe.skipIf(!archives)('a small size of each example', () => {
  test('pixel-similarity', () => {
    expect(run('pixel-similarity', join(archives, 'rps.tar.gz'))).toBe(
      'train: rock 46 of 120, paper 66 of 120, scissors 114 of 120\nvalid: rock 16 of 124, paper 52 of 124, scissors 108 of 124\n',
    );
  });

  test('mnist-linear', () => {
    const cwd = scratchFolder();
    expect(lastNumber(run('mnist-linear', join(archives, 'mnist.tar.gz'), cwd), 'accuracy ')).toBeGreaterThan(0.8);
    expect(readdirSync(join(cwd, 'pictures'))).toHaveLength(4);
  });

  test('mnist-mlp, whose two ways of training agree', () => {
    const printed = run('mnist-mlp', join(archives, 'mnist.tar.gz'));
    expect(lastNumber(printed, 'loop: test accuracy ')).toBeGreaterThan(0.6);
    expect(lastNumber(printed, 'Learner: test accuracy ')).toBe(lastNumber(printed, 'loop: test accuracy '));
  });

  test.skipIf(!hasWeights)('mnist-resnet', () => {
    const cwd = scratchFolder();
    expect(run('mnist-resnet', join(archives, 'mnist_tiny.tar.gz'), cwd)).toMatch(
      /Test accuracy: [\d.]+[^]*for a [37]\./,
    );
    expect(existsSync(join(cwd, 'pictures/mnist.html'))).toBe(true);
  });

  test.skipIf(!hasWeights)('block-pets', () => {
    expect(run('block-pets', join(archives, 'pets_originals.tar.gz'))).toMatch(/held-out photos: \{\s+loss: [\d.]+/);
  });

  test.skipIf(!hasWeights)('multi-label', () => {
    expect(run('multi-label', join(archives, 'coco_tiny.tar.gz'))).toMatch(/\.jpg holds: [a-z, ]+\. /);
  });

  test.skipIf(!hasWeights)('segmentation', () => {
    const cwd = scratchFolder();
    expect(run('segmentation', join(archives, 'camvid_tiny.tar.gz'), cwd)).toMatch(
      /commonest mistake[^]*mask of 128×96/,
    );
    expect(readdirSync(join(cwd, 'pictures'))).toHaveLength(4);
  });

  test('block-table', () => {
    expect(lastNumber(run('block-table', join(archives, 'adult.csv.gz')), 'accuracy: ')).toBeGreaterThan(0.7);
  });

  test('block-text', () => {
    expect(run('block-text', join(archives, 'imdb_sample.csv.gz'))).toMatch(/perplexity: [\d.]+[^]*accuracy: [\d.]+/);
  });

  test('minilm', () => {
    const { stdout, stderr } = start(['minilm', join(archives, 'imdb_sample.csv.gz'), '--small', tinyModel('bert')]);
    expect(stdout, stderr).toMatch(/(positive|negative) \(\d+% sure\): Two hours/);
  });

  test('numbers, where both models beat the most common word', () => {
    const printed = run('numbers', join(archives, 'human_numbers.tar.gz'));
    expect(lastNumber(printed, 'word: accuracy ')).toBeLessThan(0.16);
    for (const name of ['transformer-xl', 'awd-qrnn'])
      expect(lastNumber(printed, `${name}: accuracy `)).toBeGreaterThan(0.3);
  });

  test('imdb', async () => {
    const [cwd, table] = [scratchFolder(), await readTable(join(archives, 'imdb_sample.csv.gz'))];
    for (let row = 0; row < 60; row++) {
      const { label, text } = table.row(row);
      const folder = join(cwd, 'imdb', [`train/${label.slice(0, 3)}`, `test/${label.slice(0, 3)}`, 'unsup'][row % 3]);
      mkdirSync(folder, { recursive: true });
      writeFileSync(join(folder, `${row}.txt`), text.slice(0, 600));
    }
    expect(run('imdb', 'imdb', cwd)).toMatch(/"A wonderful film." is (pos|neg)/);
  });
});
