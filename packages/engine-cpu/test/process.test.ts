import { describe, expect, it } from 'vitest';
import { runModule, runNode } from './support/child.js';

const useEngine = `
  import * as tf from '@tensorflow/tfjs-core';
  import { engine } from '@onecycle/engine-cpu';
  await engine.activate();
  console.log(tf.sum(tf.matMul(tf.ones([256, 256]), tf.ones([256, 256]))).arraySync());`;

describe('a process that uses the engine', () => {
  it('loads neither tfjs nor the addon at import', () => {
    const { stdout } = runModule(`
      import { createRequire } from 'node:module';
      const engine = await import('@onecycle/engine-cpu');
      console.log(JSON.stringify([Object.keys(engine), Object.keys(createRequire(process.cwd() + '/').cache)]));`);
    expect(JSON.parse(stdout)).toEqual([['configure', 'engine'], []]);
  });

  it.each([
    ['by itself', '', 0],
    ['at process.exit', 'process.exit(7)', 7],
  ])('ends quietly %s', (_, ending, status) => {
    expect(runModule(useEngine + ending, { ONECYCLE_THREADS: '4' })).toEqual({
      status,
      stdout: `${256 ** 3}`,
      stderr: '',
    });
  });

  it('computes in several worker threads, and survives their end at any moment', () => {
    const { status, stdout, stderr } = runNode(['test/support/workers.js'], { ONECYCLE_THREADS: '3' });
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(JSON.parse(stdout)).toEqual([1, 2, 3, 4].map((value) => value * 128 ** 3));
  });

  it('holds its memory flat over thousands of steps of varying size, with the event loop stopped', () => {
    const { stdout } = runNode(['--max-semi-space-size=1', 'test/support/long-run.js']);
    const { early, late, tensors } = JSON.parse(stdout);
    // Each step allocates over a megabyte.
    expect(late - early).toBeLessThan(16 * 2 ** 20);
    expect(tensors).toBe(1);
  });

  it('frees the memory of a long-lived tensor only once', () => {
    const { stdout } = runNode([
      '--expose-gc',
      '--input-type=module',
      '--eval',
      `
      import * as tf from '@tensorflow/tfjs-core';
      import { engine } from '@onecycle/engine-cpu';
      import { setTimeout } from 'node:timers/promises';
      await engine.activate();
      const old = [tf.fill([1000], 1)];
      await setTimeout(200);
      old.pop().dispose();
      const successor = tf.fill([1000], 2);
      for (let round = 0; round < 5; round++) {
        gc();
        await setTimeout(10);
      }
      tf.fill([1000], 3);
      console.log(successor.dataSync()[0]);`,
    ]);
    expect(stdout).toBe('2');
  });

  it('takes back the memory of a tensor that was dropped without dispose', () => {
    const { stdout } = runNode([
      '--expose-gc',
      '--input-type=module',
      '--eval',
      `
      import * as tf from '@tensorflow/tfjs-core';
      import { engine } from '@onecycle/engine-cpu';
      import { setTimeout } from 'node:timers/promises';
      await engine.activate();
      const dropOne = () => tf.backend().floats(tf.fill([1000], 1)).byteOffset;
      const first = dropOne();
      let isReused = false;
      for (let round = 0; round < 50 && !isReused; round++) {
        gc();
        await setTimeout(10);
        isReused = dropOne() === first;
      }
      console.log(isReused);`,
    ]);
    expect(stdout).toBe('true');
  });
});
