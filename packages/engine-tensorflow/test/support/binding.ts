import { describe } from 'vitest';
import { installations, isBuilt, setupCommand } from '../../dist/installations.js';

const isRequired = (process.env.ONECYCLE_TEST_REQUIRE ?? '').split(',').some((name) => name.trim() === 'tensorflow');

/** Tests that need the binding. Without it they are skipped aloud, or fail if ONECYCLE_TEST_REQUIRE asks for them. */
export function describeWithBinding(name: string, tests: () => void) {
  if (installations().some(isBuilt)) return void describe(name, tests);
  const reason = `TensorFlow is not set up. To run these tests: ${setupCommand('cpu')}`;
  if (isRequired) throw new Error(`ONECYCLE_TEST_REQUIRE asks for "${name}", but ${reason}`);
  process.stderr.write(`Skipped "${name}": ${reason}\n`);
  describe.skip(name, tests);
}
