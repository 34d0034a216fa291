import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { loadAddon } from '../src/loader.js';
import { Pool, type Block } from '../src/memory/pool.js';
import { forAll } from './support/harness.js';

const addon = loadAddon();
const floatsPerMiB = 2 ** 18;

function watchedPool() {
  const released: Float32Array[] = [];
  const releasePages = (array: Float32Array) => {
    released.push(array);
    addon.releasePages(array);
  };
  return {
    pool: new Pool({ ...addon, releasePages }),
    releasedMiB: () => released.reduce((sum, { length }) => sum + length, 0) / floatsPerMiB,
  };
}

describe('the pool', () => {
  it('hands out aligned blocks that never overlap, and merges all that comes back', () =>
    forAll(
      fc.array(fc.tuple(fc.nat(3000), fc.option(fc.nat(), { freq: 3 })), { maxLength: 200, size: 'max' }),
      50,
      (steps) => {
        const { pool } = watchedPool();
        const live: { block: Block; mark: number }[] = [];
        const giveBack = ({ block, mark }: (typeof live)[number]) => {
          expect(block.values.every((value) => value === mark)).toBe(true);
          pool.free(block);
        };
        steps.forEach(([count, victim], mark) => {
          const block = pool.allocate(count);
          expect([block.values.length, addon.floatsToCacheLine(block.values)]).toEqual([count, 0]);
          block.values.fill(mark);
          live.push({ block, mark });
          if (victim !== null) giveBack(live.splice(victim % live.length, 1)[0]);
        });
        live.forEach(giveBack);
        expect(live.every(({ block }) => block.segment.isEmpty)).toBe(true);
      },
    ));

  it('keeps its pages through steady work', () => {
    const { pool, releasedMiB } = watchedPool();
    for (let step = 0; step < 500; step++)
      [16, 8, 8].map((size) => pool.allocate(size * floatsPerMiB)).forEach((block) => pool.free(block));
    expect(releasedMiB()).toBe(0);
  });

  it('releases the pages of a past peak, and only the free ones', () => {
    const { pool, releasedMiB } = watchedPool();
    const [peak, survivor] = [pool.allocate(20 * floatsPerMiB), pool.allocate(5000)];
    peak.values.fill(1);
    survivor.values.fill(7);
    pool.free(peak);
    for (let step = 0; step < 600; step++) pool.free(pool.allocate(floatsPerMiB));
    expect(releasedMiB()).toBeGreaterThanOrEqual(19);
    expect(survivor.values).toEqual(new Float32Array(5000).fill(7));
  });

  it('drops empty segments that a larger tensor has outgrown', () => {
    const { pool, releasedMiB } = watchedPool();
    for (const size of [40, 50]) pool.free(pool.allocate(size * floatsPerMiB));
    expect(releasedMiB()).toBe(40);
  });

  it.each([-1, 0.5, NaN, 2 ** 31])('refuses %d elements', (count) => {
    expect(() => watchedPool().pool.allocate(count)).toThrow(/cannot have .* elements/);
  });
});
