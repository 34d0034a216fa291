import { OnecycleError } from '@onecycle/core';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

/** Every rank calls the same function with an array of the same length, which gets the result. All of them block. */
export interface Addon {
  /** Starts MPI, and writes this process's rank and the number of ranks. */
  start(place: Int32Array): void;
  finish(): void;
  /**
   * The highest of each value. It alone sleeps while it waits, so it comes before each of the others. After `mostSeconds`
   * it throws, and so does every later call.
   */
  highest(values: Int32Array, mostSeconds: number): void;
  sum(values: Float32Array): void;
  /** The array has a slot for each rank, in which that rank has put its bytes. */
  gather(slots: Uint8Array): void;
  /** From rank 0. */
  broadcast(bytes: Uint8Array): void;
}

const inPackage = (path: string): string => fileURLToPath(new URL(`../${path}`, import.meta.url));
const ADDON = inPackage(`build/${process.platform}-${process.arch}.node`);
const SCRIPT = inPackage('scripts/build-addon.js');

export const TO_REBUILD = `To build it against the MPI that starts the job, run:\n  node "${SCRIPT}"`;

/** Builds it if need be: a cluster's MPI is often at hand only within a job. */
export function loadAddon(): Addon {
  if (!existsSync(ADDON)) {
    const { status, stderr } = spawnSync(process.execPath, [SCRIPT], { encoding: 'utf8' });
    if (status !== 0) throw new OnecycleError('NO_TEAM', `${stderr.trim()}\n${TO_REBUILD}`);
  }
  try {
    return createRequire(import.meta.url)(ADDON) as Addon;
  } catch (cause) {
    const found = `onecycle's MPI addon did not load: ${(cause as Error).message}`;
    throw new OnecycleError('NO_TEAM', `${found}\n${TO_REBUILD}`, { cause });
  }
}
