import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const script = (name) => fileURLToPath(new URL(`scripts/${name}.js`, import.meta.url));

/** Runs Node in a new process, with none of the engine settings of this one. */
export function node(args, env = {}) {
  const unset = { ONECYCLE_ENGINE: '', ONECYCLE_DEVICE: '' };
  return spawnSync(process.execPath, args, { env: { ...process.env, ...unset, ...env }, encoding: 'utf8' });
}

export function jsonFrom({ status, stdout, stderr }) {
  if (status !== 0) throw new Error(stderr);
  return JSON.parse(stdout);
}

/** Says what is skipped and how to enable it; or fails, if `ONECYCLE_TEST_REQUIRE` lists it. */
function available(name, isThere, howToEnable) {
  if (isThere) return true;
  if (process.env.ONECYCLE_TEST_REQUIRE?.split(',').includes(name))
    throw new Error(`${name} is required. ${howToEnable}`);
  console.warn(`Skipping the tests that need ${name}. ${howToEnable}`);
  return false;
}

export function hasTensorflow() {
  const { status, stderr } = node([script('engine')], { ONECYCLE_ENGINE: 'tensorflow' });
  return available('tensorflow', status === 0, stderr);
}

export function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)));
  const found = [process.env.CHROMIUM ?? '', ...onPath].find((path) => existsSync(path));
  return available('chromium', found, 'Install Chromium, or name it in CHROMIUM.') ? found : undefined;
}

export const largestDifference = (a, b) =>
  a.length === b.length && a.length > 0 ? Math.max(...a.map((value, index) => Math.abs(value - b[index]))) : Infinity;
