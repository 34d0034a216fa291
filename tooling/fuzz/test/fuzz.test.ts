import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Random } from '../src/random.js';
import { supervise } from '../src/supervise.js';

const folder = mkdtempSync(join(tmpdir(), 'onecycle-test-'));
afterAll(() => rmSync(folder, { recursive: true }));

// Without sanitizers or a watchdog: this only keeps the targets in step with the product.
test.each(readdirSync(new URL('../src/targets', import.meta.url)))(
  '%s makes cases that are accepted, and cases that are refused',
  async (file) => {
    const target = await import(`../src/targets/${file}`);
    await target.prepare?.(folder);
    const outcomes = new Set();
    for (let index = 0; outcomes.size < 2 && index < 200; index++) {
      try {
        await target.generate(new Random(1, index), join(folder, 'input'))();
        outcomes.add('accepted');
      } catch (error) {
        if (!target.isRefusal(error)) throw error;
        outcomes.add('refused');
      }
    }
    expect(outcomes.size).toBe(2);
  },
);

test.each([
  ['slip', /TypeError: a slip/],
  ['crash', /SIGKILL/],
  ['loop', /takes more than 1 s/],
  ['greed', /needs more than 200 MiB/],
])('%s is a finding, whose input is kept, and the run goes on', (fault, output) => {
  const limits = { seconds: fault === 'loop' ? 1 : 60, megabytes: 200 };
  const plan = { seed: 1, seconds: 600, cases: 3, env: { FAULT: fault }, limits, keepIn: folder };
  const { accepted, findings } = supervise(new URL('faulty-target.js', import.meta.url), plan);
  expect({ accepted, findings }).toMatchObject({
    accepted: 2,
    findings: [{ index: 1, output: expect.stringMatching(output) }],
  });
  expect(readFileSync(findings[0].input, 'utf8')).toBe('faulty');
});
