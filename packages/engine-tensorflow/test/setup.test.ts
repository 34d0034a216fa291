import { mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { bindingIn, ownInstallation } from '../dist/installations.js';
import { emptyFolder, runNode } from './support/child.js';

/** Runs the command with only these shell scripts on PATH. */
function setUp(programs: Record<string, string>, { home = emptyFolder(), flags = [] as string[] } = {}) {
  const path = emptyFolder();
  for (const [name, script] of Object.entries(programs)) {
    writeFileSync(join(path, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  return { home, ...runNode(['bin/setup.js', ...flags], { PATH: path, ONECYCLE_HOME: home, PYTHON: '', CXX: '' }) };
}

const working = { python3: 'true', 'c++': 'true', npm: 'true', tar: 'true' };
const offline = { ...working, python3: 'if [ "$3" = install ]; then echo "$@"; exit 7; fi' };

describe.runIf(process.platform === 'linux')('the set-up command', () => {
  it('names every missing tool at once', () => {
    const { status, stderr } = setUp({});
    expect(status).toBe(1);
    expect(stderr).toMatch(/- Python: .*\n- A C\+\+ compiler: .*\n- npm: .*\n- tar: /);
  });

  it('notices a Python without pip', () => {
    expect(setUp({ ...working, python3: '[ "$1" = --version ]' }).stderr).toContain('python3 -m ensurepip');
  });

  it('names the step that failed, and leaves nothing behind', () => {
    const { status, stderr, home } = setUp(offline);
    expect(status).toBe(1);
    expect(stderr).toContain('Fetching TensorFlow 2.21 failed: python3 ended with status 7');
    expect(readdirSync(join(home, 'tensorflow'))).toEqual([]);
  });

  it('asks pip for CUDA with --gpu', () => {
    expect(setUp(offline, { flags: ['--gpu'] }).stderr).toContain('tensorflow[and-cuda]==2.21.*');
  });

  it('keeps no binding that does not load', () => {
    const { stderr, home } = setUp(working);
    expect(stderr).toContain('Loading the binding failed');
    expect(readdirSync(join(home, 'tensorflow'))).toEqual([]);
  });

  it('needs no tool the second time, and keeps the old build when a forced one fails', () => {
    const home = emptyFolder();
    const binding = bindingIn(join(home, 'tensorflow', basename(ownInstallation('cpu').folder)));
    mkdirSync(dirname(binding), { recursive: true });
    writeFileSync(binding, '');
    expect(setUp(offline, { home, flags: ['--force'] }).status).toBe(1);
    expect(setUp({}, { home })).toMatchObject({ status: 0, stdout: expect.stringContaining(home), stderr: '' });
  });

  it('explains a cache folder that cannot be made', () => {
    const home = join(emptyFolder(), 'home');
    symlinkSync(process.execPath, home);
    expect(setUp(working, { home }).stderr).toContain('Set ONECYCLE_HOME');
  });

  it('answers an unknown flag with its usage', () => {
    expect(setUp({}, { flags: ['--cuda'] })).toMatchObject({ status: 1, stderr: expect.stringContaining('usage:') });
  });
});
