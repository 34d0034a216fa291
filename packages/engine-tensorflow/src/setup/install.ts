import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { EngineError } from '../errors.js';
import { bindingIn, type Device, isBuilt, ownInstallation } from '../installations.js';
import { setupSteps } from './steps.js';
import { findTools, runStep } from './tools.js';

const DRAFT = '.draft-';
const ABANDONED_AFTER_MS = 24 * 60 * 60 * 1000;

/** Builds in a draft folder and renames it, so that an installation is whole or absent. Returns its folder. */
export function install(device: Device, { force }: { force: boolean }): string {
  const installation = ownInstallation(device);
  const { folder } = installation;
  if (isBuilt(installation) && !force) return folder;
  if (process.platform !== 'linux') {
    throw new EngineError('SETUP_FAILED', 'The binding is built on Linux only. On Windows, use WSL 2.');
  }
  const steps = setupSteps(device, findTools());
  const parent = dirname(folder);
  mkdirSync(parent, { recursive: true });
  removeAbandonedDrafts(parent);
  const draft = mkdtempSync(join(parent, DRAFT));
  try {
    const built = join(draft, basename(folder));
    mkdirSync(dirname(bindingIn(built)), { recursive: true });
    for (const step of steps) runStep(step, built);
    // Another set-up may have finished meanwhile.
    if (isBuilt(installation) && !force) return folder;
    remove(folder);
    renameSync(built, folder);
    return folder;
  } finally {
    remove(draft);
  }
}

/** A set-up that was killed leaves its draft behind. */
function removeAbandonedDrafts(parent: string): void {
  for (const name of readdirSync(parent).filter((entry) => entry.startsWith(DRAFT))) {
    const changed = statSync(join(parent, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (Date.now() - changed > ABANDONED_AFTER_MS) remove(join(parent, name));
  }
}

function remove(folder: string): void {
  rmSync(folder, { recursive: true, force: true });
}
