import { describe, expect, test } from 'vitest';
import { furthestApart, jobs } from './helpers.js';
import { hasMpi } from './mpirun.js';

const { run } = jobs();
const start = (name, fate, ranks = 2) => run('interrupted', { ranks, name, args: fate?.split(' ') });

async function endsWith(message, ...job) {
  const { status, stderr, results } = await start(...job);
  expect(stderr).toMatch(message);
  expect([status === 0, results]).toEqual([false, []]);
}

describe.skipIf(!hasMpi())('a job', () => {
  test('ends when a rank throws or is killed, and resumes to the same weights', async () => {
    await endsWith(/The disk is on fire/, 'broken', 'throws language 3');
    await endsWith(/Resuming at batch 3 of epoch 0[^]*rank 1 .* signal 9/, 'broken', 'SIGKILL language 9');
    await endsWith(/Resuming at batch \d of epoch 1[^]*Saved points/, 'broken', 'SIGTERM points 3');
    const resumed = await start('broken');
    expect(resumed.stderr).toMatch(/This fit has been done[^]*Resuming at batch 4 of epoch 0/);

    const [whole] = (await start('whole')).results;
    expect(resumed.results[1]).toEqual(resumed.results[0]);
    expect(resumed.results[0].language).toEqual(whole.language);
    // The checkpoint fell within an accumulation, and holds the mean of the ranks' sums.
    expect(furthestApart(resumed.results[0].points, whole.points)).toBeLessThan(1e-6);
  });

  test('ends when a rank leaves in silence, and resumes in one process', async () => {
    await endsWith(/rank 1 at the end of the script/, 'shrunk', 'exits language 3');
    const { status, stderr } = await start('shrunk', undefined, 1);
    expect(stderr).toContain('Resuming at batch 3 of epoch 0');
    expect(status, stderr).toBe(0);
  });

  test('ends when a rank throws while rank 0 is busy for good', () =>
    endsWith(/Rank 1 on .+ failed: The disk is on fire/, 'unheard', 'throwsUnheard'));
});
