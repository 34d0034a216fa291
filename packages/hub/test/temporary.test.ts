import { spawnSync } from 'node:child_process';
import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect, test } from 'vitest';
import { temporaryBeside, writeAtomically } from '../src/temporary.js';
import { useSandbox } from './support/sandbox.js';

const sandbox = useSandbox();

test('a write removes what killed processes left in its folder, and nothing that may be in use', async () => {
  const path = join(sandbox.folder, 'model');
  const leftBy = (pid, machine = undefined) => {
    const name = basename(temporaryBeside(path)).replace(/([\da-f]{8})-\d+-/, `${machine ?? '$1'}-${pid}-`);
    writeFileSync(join(sandbox.folder, name), 'half');
    return name;
  };
  const { pid: ended } = spawnSync(process.execPath, ['--version']);
  leftBy(ended);
  utimesSync(join(sandbox.folder, leftBy(process.pid)), 0, 0);
  const inUse = [leftBy(process.pid), leftBy(process.ppid), leftBy(ended, 'elsewhere')];

  await writeAtomically(path, (file) => file.writeFile('whole'));
  expect(readdirSync(sandbox.folder).sort()).toEqual([...inUse, 'model'].sort());
});
