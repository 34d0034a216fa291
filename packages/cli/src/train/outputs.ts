import { accessSync, constants, existsSync, mkdtempSync, rmdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { CommandError, reasonOf } from '../support/errors.js';
import type { TrainFlags } from './job.js';

function isSameFile(a: string, b: string): boolean {
  if (!existsSync(a) || !existsSync(b)) return resolve(a) === resolve(b);
  const [one, other] = [a, b].map((path) => statSync(path, { bigint: true }));
  return one.ino === other.ino && one.dev === other.dev;
}

const nearestThatExists = (path: string): string => (existsSync(path) ? path : nearestThatExists(dirname(path)));

/** Makes and removes a folder, as permissions do not tell of a full disk, or of a place that not even root can write. */
function obstacleTo(path: string): string | undefined {
  if (/[\\/]$/.test(path)) return 'it is a folder';
  try {
    const found = statSync(path, { throwIfNoEntry: false });
    if (found && !found.isFile()) return found.isDirectory() ? 'it is a folder' : 'it is not a plain file';
    if (found) accessSync(path, constants.W_OK);
    rmdirSync(mkdtempSync(join(nearestThatExists(dirname(resolve(path))), '.onecycle-')));
    return undefined;
  } catch (error) {
    return reasonOf(error);
  }
}

/** Refuses now what would otherwise fail, or destroy something, after the training. */
export function checkOutputs(source: string, { out, report }: TrainFlags): void {
  for (const [flag, path] of Object.entries({ '--out': out, '--report': report })) {
    if (path === undefined) continue;
    const obstacle = isSameFile(path, source) ? 'it is the data' : obstacleTo(path);
    if (obstacle) throw new CommandError(`${flag} ${path} cannot be written: ${obstacle}. Name another file.`);
  }
  if (report === undefined) return;
  if (!/\.html?$/i.test(report)) throw new CommandError(`--report ${report} is a web page, so end its name in .html.`);
  if (isSameFile(out, report)) throw new CommandError('--out and --report are the same file. Give each its own.');
}
