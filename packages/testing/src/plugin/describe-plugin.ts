import { describe, it } from 'vitest';
import { checksOf } from './checks.js';
import type { Plugin } from './core.js';
import type { DescribePluginOptions } from './options.js';

/** The first check of a case loads the engine and trains, which Vitest's five seconds may not cover. */
const TIMEOUT = 120_000;

/** Declares the Vitest tests that every plugin must pass. */
export function describePlugin(plugin: Plugin, options: DescribePluginOptions): void {
  const checks = checksOf(plugin, options);
  // One at a time: the random streams and the count of tensors belong to the whole process.
  describe(plugin.name, { concurrent: false, timeout: TIMEOUT }, () => {
    for (const { name, title, faults } of checks) {
      it.skipIf(options.skip?.includes(name))(`${title} [${name}]`, async () => {
        const found = await faults();
        if (found.length > 0) throw new Error(found.join('\n'));
      });
    }
  });
}
