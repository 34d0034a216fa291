import fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { packageFolder, runModule, runNode } from './support/child.js';

const platform = `${process.platform}-${process.arch}`;
let copy: string;
const inCopy = (name: string) => path.join(copy, name);
const addonFile = () => inCopy(`dist/${platform}.node`);

// The package as it is published: sources, but no addon.
beforeEach(() => {
  copy = fs.realpathSync(fs.mkdtempSync(path.join(tmpdir(), 'engine-cpu-')));
  const filter = (file: string) => !/\.(node|stamp)$/.test(file);
  for (const name of ['package.json', 'dist', 'native', 'scripts', 'node_modules/node-api-headers']) {
    fs.cpSync(path.join(packageFolder, name), inCopy(name), { recursive: true, dereference: true, filter });
  }
});
afterEach(() => fs.rmSync(copy, { recursive: true }));

function installPrebuilt() {
  const folder = inCopy(`node_modules/@onecycle/engine-cpu-${platform}`);
  fs.mkdirSync(folder, { recursive: true });
  fs.copyFileSync(path.join(packageFolder, `dist/${platform}.node`), path.join(folder, 'index.node'));
}

const runInCopy = (code: string) =>
  runModule(`import { engine, configure } from '${pathToFileURL(inCopy('dist/index.js'))}'; ${code}`).stdout;

describe('loading the addon', () => {
  const failure = () => runInCopy('await engine.activate().catch((error) => console.log(error.code, error.message))');

  it('fails with every cause, and the command that mends it', () => {
    expect(failure().split('\n')).toEqual([
      `ADDON_NOT_LOADED onecycle's CPU engine could not load its native addon for ${platform}.`,
      `- Prebuilt package @onecycle/engine-cpu-${platform}: not found`,
      `- Build from source ${addonFile()}: not found`,
      'To build it, install a C++ compiler (g++ or clang++), and run:',
      `  node "${inCopy('scripts/build-addon.js')}"`,
    ]);
  });

  it("passes on the system's reason for a damaged file", () => {
    fs.writeFileSync(addonFile(), 'not a library');
    expect(failure()).toMatch(/Build from source .*: .*(too short|invalid|not a mach-o|not valid)/i);
  });

  it('takes a prebuilt package', () => {
    installPrebuilt();
    expect(runInCopy('console.log(configure({ threads: 2 }).threads)')).toBe('2');
  });
});

describe('building the addon', () => {
  const build = (compiler: string, ...args: string[]) =>
    runNode([inCopy('scripts/build-addon.js'), ...args], { CXX: compiler });

  /** Writes its output file and logs the call, or fails while there is a file named `broken`. */
  function fakeCompiler() {
    const script = `cd "${copy}"; [ -e broken ] && echo oops >&2 && exit 1; for out; do :; done; echo $$ > "$out"; echo >> calls`;
    fs.writeFileSync(inCopy('compiler'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    return inCopy('compiler');
  }
  const calls = () => fs.statSync(inCopy('calls')).size;
  const editHeader = () => fs.appendFileSync(inCopy('native/kernels.h'), '\n');

  it('without a compiler fails a build, but not an install', () => {
    const stderr = expect.stringContaining('There is no C++ compiler named "no-such-compiler"');
    expect(build('no-such-compiler')).toMatchObject({ status: 1, stderr });
    expect(build('no-such-compiler', '--on-install')).toMatchObject({ status: 0, stderr });
  });

  it('is not tried on install where a prebuilt package loads', () => {
    installPrebuilt();
    expect(build('no-such-compiler', '--on-install')).toMatchObject({ status: 0, stderr: '' });
  });

  it('is skipped until a source changes', () => {
    build(fakeCompiler());
    const oneBuild = calls();
    build(fakeCompiler());
    expect(calls()).toBe(oneBuild);
    editHeader();
    build(fakeCompiler());
    expect(calls()).toBe(2 * oneBuild);
  });

  it('does without bfloat16 where the compiler is too old for it', () => {
    const script = `case "$*" in *bf16* | *AVX512_PAIRS*) exit 1; esac; exec "${fakeCompiler()}" "$@"`;
    fs.writeFileSync(inCopy('old-compiler'), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    expect(build(inCopy('old-compiler')).status).toBe(0);
    expect(fs.existsSync(addonFile())).toBe(true);
  });

  it('leaves the last addon in place when it fails', () => {
    build(fakeCompiler());
    const [addon, files] = [fs.readFileSync(addonFile()), fs.readdirSync(inCopy('dist'))];
    editHeader();
    fs.writeFileSync(inCopy('broken'), '');
    expect(build(fakeCompiler())).toMatchObject({ status: 1, stderr: expect.stringContaining('oops') });
    expect([fs.readFileSync(addonFile()), fs.readdirSync(inCopy('dist'))]).toEqual([addon, files]);
  });
});
