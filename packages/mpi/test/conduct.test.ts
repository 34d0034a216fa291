import { encodeSafetensors } from '@onecycle/hub/safetensors';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { jobs } from './helpers.js';
import { hasMpi } from './mpirun.js';

const { root, run } = jobs();

describe.skipIf(!hasMpi())('two ranks that act differently', () => {
  let job, leader, other;
  let downloads = 0;

  beforeAll(async () => {
    const weight = { data: Float32Array.of(1, 2, 3, 4), shape: [2, 2], dtype: 'float32' };
    const hub = createServer(({ method }, response) => {
      downloads += Number(method === 'GET');
      // Slow, so that a rank which did not wait would ask too.
      setTimeout(() => response.end(encodeSafetensors({ tensors: new Map([['weight', weight]]) })), 300);
    });
    await once(hub.listen(0, '127.0.0.1'), 'listening');
    const endpoint = `http://127.0.0.1:${hub.address().port}`;
    const env = {
      HF_ENDPOINT: endpoint,
      HF_HUB_OFFLINE: '',
      ONECYCLE_THREADS: '',
      NO_PROXY: '127.0.0.1',
      ONECYCLE_HOME: join(root, 'cache'),
    };
    job = await run('conduct', { ranks: 2, env }).finally(() => hub.close());
    expect(job.status, job.stderr).toBe(0);
    [leader, other] = job.results;
  });

  function agreed(name) {
    expect(other[name]).toEqual(leader[name]);
    return leader[name];
  }
  const batchesThatStepped = (name) => agreed(name).steps.map(([batch]) => batch);

  test('draw the same numbers without a seed', () => expect(agreed('unseeded')).toBeTypeOf('number'));

  test('divide the cores', () => expect(agreed('threads').shared).toBe(Math.max(1, leader.threads.alone >> 1)));

  test("start from rank 0's weights", () => {
    expect(other.ownSeeds.before).not.toEqual(leader.ownSeeds.before);
    expect([leader.ownSeeds.after, other.ownSeeds.after]).toEqual([leader.ownSeeds.before, leader.ownSeeds.before]);
  });

  test('stop, or skip, when one of them does', () => {
    expect(batchesThatStepped('stop')).toEqual([0, 1, 2, 3]);
    expect(batchesThatStepped('skip').slice(0, 5)).toEqual([0, 1, 2, 4, 5]);
    expect(batchesThatStepped('nan')).toEqual([0, 1, 2]);
    expect(agreed('earlyStop').epochs).toBe(2);
  });

  test("step at rank 0's rate", () => expect(new Set(agreed('rate').lrs)).toEqual(new Set([0.1])));

  test('keep one shuffle, though one has drawn a batch of its own', () => expect(agreed('ownDraws').epochs).toBe(2));

  test('exchange gradients once an optimizer step', () => expect(agreed('exchanges')).toBe(4));

  test('drop other values', () => expect(other.dropout).not.toEqual(leader.dropout));

  test('leave printing and saving to rank 0, which reads for both', () => {
    expect(agreed('files').loaded).toEqual(leader.files.saved);
    const filesOf = (rank) => readdirSync(join(job.folder, `rank-${rank}`)).sort();
    expect([filesOf(0), filesOf(1)]).toEqual([['best.safetensors', 'history.csv', 'saved.safetensors'], []]);
    expect(job.stderr.match(/trainLoss|Said once/g)).toEqual(['trainLoss', 'Said once']);
  });

  test('let rank 0 go first, and download pretrained weights once', () => {
    expect([leader.order, other.order, readFileSync(join(job.folder, 'order'), 'utf8')]).toEqual([0, 1, '01']);
    expect([agreed('download'), downloads]).toEqual([[1, 2, 3, 4], 1]);
  });

  test.each([
    ['throws', 1],
    ['throwsTogether', 1],
    ['leaderThrows', 0],
  ])("get one rank's error on both: %s", (name, culprit) => {
    expect(job.results[culprit][name].message).toBe('The disk is on fire.');
    expect(job.results[1 - culprit][name]).toEqual({
      code: 'RANK_FAILED',
      message: expect.stringMatching(`^Rank ${culprit} on .+ failed: The disk is on fire.$`),
    });
  });

  test.each([
    ['missingFile', 'nothing.safetensors'],
    ['otherData', 'Rank 1 differs from rank 0 in the data or its split.'],
    ['otherEpochs', 'Rank 1 differs from rank 0 in the number of epochs.'],
    ['ownChance', 'Rank 1 has other items in batch 0 than rank 0.'],
    ['outOfStep', 'rank 0 is at the start of an evaluation, and rank 1 at the start of fit.'],
    ['twice', 'cbs has distributedTrainer twice.'],
  ])('are refused: %s', (name, message) => {
    for (const rank of job.results) expect(rank[name].message).toContain(message);
  });

  test('can validate on rank 0 alone', () => {
    const [alone, shared] = agreed('onTheLeader');
    expect(alone.loss).toBeCloseTo(shared.loss, 5);
    expect(leader.afterTheOthers).toBe(33);
  });
});
