import { afterEach, expect, test, vi } from 'vitest';
import * as oc from '../src/index.js';
import { Progress } from '../src/learner/progress.js';
import { smallLearner } from './helpers.js';

afterEach(() => vi.restoreAllMocks());

async function shown({ interactive, columns = 80, secondsPerBatch, cbs = [] }) {
  let [now, text] = [0, ''];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const learn = await smallLearner();
  const progress = new Progress({ interactive, columns, write: (part) => (text += part) }, learn.recorder);
  await learn.fit(2, { cbs: [progress, { beforeBatch: () => void (now += 1000 * secondsPerBatch) }, ...cbs] });
  return text;
}

test('a log gets the table alone', async () => {
  const row = (epoch) => `    ${epoch}(     \\d\\.\\d{4}){3}      00:07\\n`;
  expect(await shown({ interactive: false, secondsPerBatch: 1 })).toMatch(
    new RegExp(`^epoch  trainLoss  validLoss   accuracy       time\\n${row(0)}${row(1)}$`),
  );
});

test('a log gets a plain line a minute during a long epoch', async () => {
  const text = await shown({ interactive: false, secondsPerBatch: 30 });
  expect(text).toMatch(/^ {2}… epoch 0 train 2\/5 {2}loss \d\.\d{4} {2}01:30 left$/m);
  expect(text.match(/…/g)).toHaveLength(6);
  expect(text.replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
});

test('a terminal gets a bar that fits its width, and is cleared at the end', async () => {
  const frames = (await shown({ interactive: true, columns: 50, secondsPerBatch: 1 })).split('\r\x1b[K');
  expect(frames).toContainEqual(expect.stringMatching(/^epoch 1 train █{8}░{12} 2\/5 {2}loss/));
  expect(frames.filter((frame) => !frame.endsWith('\n') && frame.length >= 50)).toEqual([]);
  expect(frames.at(-1)).toBe('');
});

test('the row of an epoch that stops the fit is still shown', async () => {
  const text = await shown({ interactive: false, secondsPerBatch: 1, cbs: [{ afterEpoch: () => oc.cancel('fit') }] });
  expect(text.trimEnd().split('\n')).toHaveLength(2);
});

test('in an epoch that resumes, the time left follows from the batches that were timed', () => {
  let [now, text] = [0, ''];
  vi.spyOn(performance, 'now').mockImplementation(() => now);
  const progress = new Progress({ interactive: true, columns: 80, write: (part) => (text += part) });
  const state = { task: 'fit', training: true, epoch: 0, iter: 90, dl: { length: 100 } };
  progress.beforeTrain();
  progress.beforeBatch(state);
  now += 2000;
  progress.afterBatch(state);
  expect(text).toMatch(/91\/100 .* 00:18 left$/);
});
