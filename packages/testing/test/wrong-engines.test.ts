import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { beforeAll, expect, it } from 'vitest';

let tests;
const failed = (title) => tests.filter(({ fullName, status }) => status === 'failed' && fullName.includes(title));

beforeAll(async () => {
  const run = promisify(execFile)(
    process.execPath,
    [
      '../../node_modules/vitest/vitest.mjs',
      'run',
      '--reporter=json',
      '--testNamePattern=scaledAdd|ScaledAdd|inear|sign',
    ],
    { cwd: new URL('wrong-engine/', import.meta.url) },
  );
  const { stdout } = await run.catch((failure) => failure);
  tests = JSON.parse(stdout).testResults[0].assertionResults;
});

it('fails a fused kernel that is off by a thousandth, against PyTorch and against the plain definition', () => {
  expect(failed('scaledAdd equals PyTorch')).not.toEqual([]);
  expect(failed('ScaledAdd equals its plain definition')).not.toEqual([]);
});

it('fails a value that its gradient does not belong to', () => {
  expect(failed('finite differences of the fused ops linear')).toHaveLength(1);
});

it('fails a standard op that is wrong for one type, and passes it for the other', () => {
  expect(failed('sign').map(({ fullName }) => fullName)).toEqual([expect.stringContaining('int32')]);
});
