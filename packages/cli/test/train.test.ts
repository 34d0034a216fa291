import { hubFile } from '@onecycle/hub';
import { resnet18 } from '@onecycle/vision';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, test } from 'vitest';
import { BIN, customers } from '../bench/load.js';
import { share } from '../src/flags.js';
import { batchSizeFor, taskOf } from '../src/train/choices.js';
import { checkOutputs } from '../src/train/outputs.js';
import { csvOf, reviews, square, workspace } from './helpers.js';

const { folder, at, write, onecycle } = workspace();
const OFFLINE = { env: { ...process.env, HF_HUB_OFFLINE: '1' } };
write('customers.csv', csvOf(customers(300)));

describe('a table', () => {
  test('needs only a label, and the choices are stated', () => {
    const { status, stderr, json } = onecycle(
      'train tabular customers.csv --label churned --json --report report.html',
    );
    expect(status).toBe(0);
    const [result, ...more] = json();
    expect([Object.keys(result), more]).toEqual([['metrics', 'trainLoss', 'validLoss', 'epochSeconds', 'engine'], []]);
    expect(result.metrics.accuracy).toBeGreaterThan(0.9);
    expect(stderr).toMatch(/task +classification of "churned" into 2 classes: "no", "yes"/);
    expect(stderr).toMatch(/split +240 rows to train on, 60 to validate on, at random/);
    expect(stderr).toMatch(new RegExp(`batch +16\\n +epochs +${result.epochSeconds.length}\\n +rate +0.005`));
    expect(stderr).not.toContain('catNames');
    expect(readFileSync(at('report.html'), 'utf8')).toContain('accuracy');
    expect(['model.safetensors', 'model.safetensors.checkpoint'].map((name) => existsSync(at(name)))).toEqual([
      true,
      false,
    ]);
  });

  test('of a quantity follows is_valid, and leaves out dropped columns and rows without a target', () => {
    const rows = customers(100).map((row, index) => ({
      ...row,
      bill: index ? 1000 * row.age : '',
      is_valid: index >= 90,
    }));
    write('bills.csv', csvOf(rows));
    const { stderr, json } = onecycle(
      'train tabular bills.csv --label Bill --drop PLAN,churned --out new/bills.st --json',
    );
    expect(stderr).toContain('1 row without a target');
    expect(stderr).toContain('89 rows to train on, 10 to validate on, by the column "is_valid"');
    expect(json()[0].metrics.rmse).toBeLessThan(5000);
    expect(onecycle('predict new/bills.st - --json', { input: '{"age":50}' }).json()).toEqual([
      { input: 'standard input, line 1', value: expect.closeTo(50_000, -4) },
    ]);
  });

  test('trains in float32, with one notice, where --precision bf16 cannot be had', () => {
    const env = { ...process.env, ONECYCLE_INSTRUCTION_SET: 'baseline' };
    const command = 'train tabular customers.csv --label churned --epochs 1 --out half.st --precision bf16';
    const { status, stderr } = onecycle(command, { env });
    expect([status, stderr.match(/has no bf16/g)?.length]).toEqual([0, 1]);
    expect(stderr).toMatch(/precision +fp32/);
  });

  test('that diverges says so, and leaves nothing behind', () => {
    const { status, stderr } = onecycle('train tabular customers.csv --label churned --lr 1e30 --out wild.st');
    expect([status, existsSync(at('wild.st')), existsSync(at('wild.st.checkpoint'))]).toEqual([1, false, false]);
    expect(stderr).toContain('lower --lr');
  });
});

test('texts train without a download, and a run that is stopped resumes to the very same model', async () => {
  const rows = reviews(100).map((row) => ({ ...row, review: `${row.review} . `.repeat(10) }));
  write('reviews.csv', csvOf([...rows, { review: 'not yet read', mood: '' }]));
  const command = 'train text reviews.csv --label mood --arch awd-lstm --epochs 2 --bs 4 --json';
  const whole = onecycle(`${command} --out whole.st`, OFFLINE);
  expect(whole.stderr).toContain('2 of a language model, 1 of the head, then 2 of the whole model');
  expect(whole.stderr).toContain('1 row without a label, first at line 102');
  expect(whole.json()[0].metrics.accuracy).toBeGreaterThan(0.9);

  const child = spawn(process.execPath, [BIN, ...command.split(' '), '--out', 'parts.st'], { cwd: folder, ...OFFLINE });
  child.stderr.on('data', (chunk) => String(chunk).includes('The head') && child.kill('SIGKILL'));
  await once(child, 'close');
  expect(existsSync(at('parts.st'))).toBe(false);
  expect(onecycle(`${command} --out parts.st`).stderr).toContain('Add --resume to go on with it');
  expect(onecycle(`${command} --out parts.st --resume --seed 1`).stderr).toMatch(
    /another run[^]*delete parts\.st\.checkpoint\.\n/,
  );
  expect(onecycle(`${command} --out parts.st --resume`).stderr).toContain('This fit has been done');
  expect(readFileSync(at('parts.st')).equals(readFileSync(at('whole.st')))).toBe(true);
  expect(existsSync(at('parts.st.checkpoint'))).toBe(false);
});

describe('a pretrained transformer', () => {
  const command = 'train text moods.csv --label mood --arch bert --json';
  beforeAll(() => {
    cpSync(new URL('../../text/test/fixtures/hub/bert', import.meta.url), at('bert'), { recursive: true });
    write('moods.csv', csvOf([...reviews(80), { review: 'not yet read', mood: '' }]));
  });

  test('is fine-tuned, and predicts', () => {
    const { stderr, json } = onecycle(`${command} --lr 0.01 --out bert.st`, OFFLINE);
    expect(stderr).toContain('first at line 82. They are left out');
    expect(json()[0]).toMatchObject({ metrics: { accuracy: 1 }, epochSeconds: { length: 5 } });
    expect(onecycle('predict bert.st - --json', { input: 'the play was good and fine' }).json()[0].label).toBe('glad');
  });

  test('has only its head fitted by --quick, and a report', () => {
    const { json } = onecycle(`${command} --quick --out head.st --report head.html`, OFFLINE);
    expect(json()[0]).toMatchObject({ metrics: { accuracy: 1 }, epochSeconds: { length: 1 } });
    expect(readFileSync(at('head.html'), 'utf8')).toContain('dull');
  });
});

test('texts need a download by default, and are told of the way without', () => {
  write('some.csv', csvOf(reviews(20)));
  const { status, stderr } = onecycle('train text some.csv --label mood', {
    env: { ...OFFLINE.env, ONECYCLE_HOME: at('empty') },
  });
  expect([status, stderr]).toEqual([1, expect.stringMatching(/all-MiniLM-L6-v2[^]*add --arch awd-lstm/)]);
});

test('texts predict a quantity, on its own scale', () => {
  write(
    'prices.csv',
    csvOf(reviews(60).map(({ review, mood }) => ({ review, price: mood === 'glad' ? 900.5 : 500.5 }))),
  );
  expect(
    onecycle('train text prices.csv --label price --arch awd-lstm --out prices.st --json').json()[0].metrics.rmse,
  ).toBeLessThan(100);
});

test('a folder of texts has a class for each subfolder', () => {
  reviews(20).forEach(({ review, mood }, index) =>
    write(`letters/${index < 16 ? 'train' : 'valid'}/${mood}/${index}.txt`, review),
  );
  write('letters/unsup/0.txt', 'no label');
  const { status, stderr } = onecycle('train text letters --arch awd-lstm --epochs 1 --out letters.st');
  expect(status).toBe(0);
  expect(stderr).toContain('into 2 classes: "glad", "sad"');
  expect(stderr).toContain('16 texts to train on, 4 to validate on, from the folder valid');
});

test('images train, without the file that is damaged', async ({ skip }) => {
  await hubFile(resnet18.pretrained.repo, 'model.safetensors').catch((error) => {
    if (process.env.ONECYCLE_TEST_REQUIRE?.split(',').includes('hub')) throw error;
    console.warn(`Skipped, as the weights cannot be fetched: ${error.message}`);
    skip();
  });
  for (const color of ['red', 'blue'])
    for (let index = 0; index < 5; index++) write(`photos/${color}/${index}.png`, await square(color));
  write('photos/red/cut.png', (await square('red')).subarray(0, 40));
  const { stderr, json } = onecycle('train image photos --epochs 1 --out photos.st --json');
  expect(stderr).toMatch(/Skipped 1 unreadable item: ".*cut\.png"/);
  expect(stderr).toMatch(/8 images to train on, 2 to validate on, at random[^]*size +64×64/);
  expect(json()[0]).toMatchObject({ metrics: { accuracy: expect.any(Number) }, epochSeconds: { length: 2 } });

  const [quick] = onecycle('train image photos --quick --out quick.st --json').json();
  expect(quick).toMatchObject({ metrics: { accuracy: 1 }, epochSeconds: { length: 1 } });
});

describe('what cannot work is refused before training', () => {
  test.each([
    ['tabular customers.csv', 'Name the column to predict with --label. customers.csv has "plan", "age", "churned".'],
    [
      'tabular customers.csv --label churned --out customers.csv/model',
      'cannot be written: part of its path is a file',
    ],
    ['tabular customers.csv --label churned --valid-pct 0 --report r.html', '--report needs items to validate on'],
    ['tabular customers.csv --label churned --epochs 1.5', 'It must be a whole number'],
    ['tabular customers.csv --valid a --valid-pct 0.1', 'cannot be used with'],
    ['tabular customers.csv --size 64', "unknown option '--size'"],
    ['image photos --quick --epochs 2', 'cannot be used with'],
    ['text customers.csv --arch lstm', 'Give one of: minilm, distilbert, awd-lstm;'],
    ['image photos --arch vgg', 'Give one of: resnet18,'],
  ])('%s', (args, message) => {
    const { status, stdout, stderr } = onecycle(`train ${args}`);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain(message);
    expect(stderr).not.toMatch(/^\s+at |trainLoss/m);
  });

  test('outputs that would be lost, or would destroy something', () => {
    const check = (flags) => () => checkOutputs(at('customers.csv'), { out: at('m.st'), ...flags });
    expect(check({ out: at('customers.csv') })).toThrow('it is the data');
    expect(check({ out: folder })).toThrow('it is a folder');
    expect(check({ report: at('report.pdf') })).toThrow('end its name in .html');
    expect(check({ out: at('a.html'), report: at('a.html') })).toThrow('the same file');
  });
});

test('the choices', () => {
  expect(
    [
      ['a', 'b'],
      [true, false],
      ['0', '1', '1', '0'],
      [0.5, 1, 1, 1],
      [1, 2, 3, 4, 5],
    ]
      .map(taskOf)
      .map((task) => task[0])
      .join(''),
  ).toBe('cccrr');
  expect([3, 20, 200, 1e6].map((items) => batchSizeFor(items, 64))).toEqual([3, 8, 16, 64]);
  expect(['0.25', '25', '25%', '0'].map(share)).toEqual([0.25, 0.25, 0.25, 0]);
  for (const text of ['1', '100', '-1', '', '0,2']) expect(() => share(text)).toThrow('a share below 1');
});
