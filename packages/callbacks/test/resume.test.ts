import * as oc from '@onecycle/core';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import * as cb from '../src/index.js';
import { leftIn, notices, scratchFolder, smallLearner, tensorCount } from './helpers.js';
import { atHook, runScript } from './scenario.js';

let straight;
async function uninterrupted() {
  const folder = scratchFolder();
  return (straight ??= { result: await runScript(cb, folder), left: leftIn(folder) });
}

const crash = () => {
  throw new Error('crash');
};
const handlers = () => ['SIGINT', 'SIGTERM'].map((signal) => process.listenerCount(signal));

test('the scenario stops early, lowers its rate, and logs each epoch once', async () => {
  const { result, left } = await uninterrupted();
  expect(result.history.map(({ epochs }) => epochs.length)).toEqual([1, 2, 4, 1]);
  expect(new Set(result.history[2].hypers.lr).size).toBe(2);
  expect(left.rows.match(/^\d/gm).join('')).toBe('00101230');
});

test('a run that fails again and again, all along its way, ends as one that never did', async () => {
  const { result, left } = await uninterrupted();
  const [folder, before, listening, random] = [scratchFolder(), tensorCount(), handlers(), new oc.Random(5)];
  let [last, crashes] = [undefined, -1];
  while (!last && ++crashes < 60) {
    const cbs = [atHook(4 + random.integer(8), crash)];
    last = await runScript(cb, folder, { cbs, everyMinutes: 0 }).catch(
      (error) => void expect(error.message).toBe('crash'),
    );
  }
  expect(crashes).toBeGreaterThan(12);
  expect(last).toEqual(result);
  expect(leftIn(folder)).toEqual(left);
  expect([tensorCount(), handlers()]).toEqual([before, listening]);

  // Once it is done, it trains no more and changes nothing.
  expect(await runScript(cb, folder, { cbs: [atHook(1, crash)] })).toEqual(result);
  expect(leftIn(folder)).toEqual(left);
});

describe.skipIf(process.platform === 'win32')('in a process of its own', () => {
  async function child(folder, ...args) {
    const script = join(import.meta.dirname, 'child.js');
    const running = spawn(process.execPath, [script, folder, ...args], { stdio: ['ignore', 'ignore', 'pipe'] });
    let stderr = '';
    running.stderr.on('data', (text) => (stderr += text));
    const [code, signal] = await once(running, 'close');
    return { ended: signal ?? code, stderr };
  }
  const leftovers = (folder) => readdirSync(folder, { recursive: true }).filter((name) => /partial-/.test(name));

  test('SIGKILL, also in the middle of a write, loses nothing and leaves no litter', async () => {
    const { result, left } = await uninterrupted();
    const [folder, random] = [scratchFolder(), new oc.Random(11)];
    // The last of these falls in saveModel's write, which is outside the folder of the checkpoints.
    for (const [where, count] of [
      ['write', 2],
      ['write', 1],
      ['hook', 12 + random.integer(6)],
      ['write', 5],
    ]) {
      const { ended, stderr } = await child(folder, 'SIGKILL', where, count);
      expect(ended, stderr).toBe('SIGKILL');
      expect(leftovers(folder)).toHaveLength(where === 'write' ? 1 : 0);
    }
    expect(dirname(leftovers(folder)[0])).toBe('.');
    expect((await child(folder)).ended).toBe(0);
    expect(JSON.parse(readFileSync(join(folder, 'result.json'), 'utf8'))).toEqual(result);
    expect(leftIn(folder)).toEqual(left);
  });

  test('SIGINT and SIGTERM save the last finished batch, and then end the process', async () => {
    const { result, left } = await uninterrupted();
    const folder = scratchFolder();
    for (const [args, resumed] of [
      [['SIGINT', 'echoed'], /^onecycle: Saved .*fit-0/],
      [['SIGTERM', 'validation'], /Resuming at batch 1 of epoch 0/],
      [['SIGINT', 'write', 4], /Resuming at batch 4 of epoch 0/],
      [['SIGINT', 'hook', 14 + new oc.Random(2).integer(6)], /Resuming after epoch 0, from .*fit-1/],
    ]) {
      const { ended, stderr } = await child(folder, ...args);
      expect([ended, stderr]).toEqual([args[0], expect.stringMatching(resumed)]);
      expect(leftovers(folder)).toEqual([]);
    }
    expect(await runScript(cb, folder)).toEqual(result);
    expect(leftIn(folder)).toEqual(left);
  });

  test('a second SIGINT does not wait', async () => {
    expect(await child(scratchFolder(), 'SIGINT', 'twice')).toEqual({ ended: 'SIGINT', stderr: '' });
  });
});

describe('the checkpoint of another run', () => {
  const fit = async (folder, { nEpoch = 1, lr = 0.01, resume, frozen, ...options } = {}) => {
    const learn = await smallLearner({ splitSeed: 1, ...options });
    if (frozen) learn.freeze();
    return learn.fitOneCycle(nEpoch, { lrMax: lr, cbs: [cb.checkpoint(folder, { resume })] });
  };

  test('is refused, with what differs and the way out, and is left as it was', async () => {
    const folder = scratchFolder();
    await fit(folder);
    const bytes = readFileSync(join(folder, 'fit-0.safetensors'));
    for (const [change, words] of [
      [{ nEpoch: 2 }, 'number of epochs (1, and now 2).'],
      [{ splitSeed: 2 }, 'data or its split.'],
      [{ count: 40 }, 'number of training items (24, and now 32);'],
      [{ bs: 4 }, 'batch size (6, and now 4);'],
      [{ lr: 0.02 }, 'optimizer, rates or schedule.'],
      [{ optFunc: oc.sgd }, 'optimizer, rates or schedule.'],
      [{ frozen: true }, 'frozen layers.'],
      [{ seed: 2 }, 'seed (1, and now 2).'],
    ]) {
      const { message } = await fit(folder, change).catch((error) => error);
      expect(message).toContain(`is of another run. What differs: the ${words}`);
      expect(message).toContain(`To start afresh, delete ${folder}`);
    }
    expect(readFileSync(join(folder, 'fit-0.safetensors'))).toEqual(bytes);
  });

  test('is replaced with resume: false, as are its later fits, and nothing else', async () => {
    const folder = scratchFolder();
    await fit(folder);
    for (const name of ['fit-1.safetensors', 'notes.txt']) writeFileSync(join(folder, name), 'x');
    expect(await fit(folder, { nEpoch: 2, resume: false })).toHaveLength(2);
    expect(readdirSync(folder)).toEqual(['fit-0.safetensors', 'notes.txt']);
    expect(notices).toEqual([]);
  });

  test('or one that is damaged or has a gap, is not trained over', async () => {
    const folder = scratchFolder();
    for (const name of ['fit-0', 'fit-1']) writeFileSync(join(folder, `${name}.safetensors`), 'rubbish');
    await expect(fit(folder)).rejects.toThrow(/fit-0.safetensors[^]*To start afresh/);
    rmSync(join(folder, 'fit-0.safetensors'));
    await expect(fit(folder)).rejects.toThrow(/is missing, but a later fit's file is there/);
    await expect(fit(join(folder, 'fit-1.safetensors'))).rejects.toThrow(/Cannot write the folder/);
  });
});
