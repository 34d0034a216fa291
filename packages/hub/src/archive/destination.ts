import { closeSync, linkSync, mkdirSync, openSync, readdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep, win32 } from 'node:path';
import { codeOf, HubError, quote } from '../errors.js';

export interface UnpackLimits {
  maxUnpackedBytes: number;
  maxEntries: number;
}

/** What macOS adds beside the one folder that a user compresses. */
const FINDER_LITTER = /^(__MACOSX$|\.DS_Store$|\._)/;

/**
 * The folder that an archive of any format unpacks into, and the one place that decides what may be written there.
 * Symbolic links are made last, so nothing is ever written through one. Owners and modes are not kept.
 * The calls are synchronous: data sets are mostly small files, for which the thread pool costs more than the write.
 */
export class Destination {
  private readonly folders = new Set<string>();
  private readonly symlinks: { name: string; path: string; target: string }[] = [];
  private descriptor: number | undefined;
  private bytes = 0;
  private entries = 0;

  constructor(
    private readonly root: string,
    private readonly limits: UnpackLimits,
  ) {
    this.makeFolder(root);
  }

  addFolder(name: string): void {
    this.makeFolder(this.admit(name));
  }

  /** Starts the file that `write` appends to. A later entry of the same name replaces it, as in `tar`. */
  addFile(name: string, size: number): void {
    const path = this.admit(name);
    this.countBytes(size);
    this.close();
    this.descriptor = this.create(path, () => openSync(path, 'wx'));
  }

  write(chunk: Uint8Array): void {
    if (this.descriptor !== undefined) writeFileSync(this.descriptor, chunk);
  }

  addHardLink(name: string, target: string): void {
    const path = this.admit(name);
    if (leavesFolder(target)) throw escapingLink(name, target);
    const existing = resolve(this.root, target);
    // tar stores a file that was listed twice as a link to itself.
    if (existing !== path) this.create(path, () => linkSync(existing, path));
  }

  addSymlink(name: string, target: string): void {
    const path = this.admit(name);
    // With every parent a real folder, no link can lie behind another.
    this.makeFolder(dirname(path));
    this.symlinks.push({ name, path, target });
  }

  countBytes(size: number): void {
    this.bytes += size;
    if (this.bytes > this.limits.maxUnpackedBytes)
      throw tooLarge(`${this.limits.maxUnpackedBytes} bytes`, 'maxUnpackedBytes');
  }

  /** Makes the links, and returns the folder with the contents: the archive's only top-level folder, if it has one. */
  finish(): string {
    this.close();
    const contents = this.soleFolder() ?? this.root;
    for (const { name, path, target } of this.symlinks) {
      const resolved = resolve(dirname(path), target);
      if (isRooted(target) || !isWithin(contents, resolved)) throw escapingLink(name, target);
      // Rewritten, so that `..` comes only first and cannot climb out of a folder that another link leads to.
      symlinkSync(relative(dirname(path), resolved) || '.', path);
    }
    return contents;
  }

  close(): void {
    const { descriptor } = this;
    this.descriptor = undefined;
    if (descriptor !== undefined) closeSync(descriptor);
  }

  private soleFolder(): string | undefined {
    const top = readdirSync(this.root, { withFileTypes: true }).filter(({ name }) => !FINDER_LITTER.test(name));
    if (top.length !== 1 || !top[0].isDirectory()) return undefined;
    const folder = join(this.root, top[0].name);
    return this.symlinks.every(({ path }) => isWithin(folder, path)) ? folder : undefined;
  }

  private admit(name: string): string {
    if (++this.entries > this.limits.maxEntries) throw tooLarge(`${this.limits.maxEntries} entries`, 'maxEntries');
    if (leavesFolder(name)) throw unsafeEntry(name, 'would be written outside the folder');
    return resolve(this.root, name);
  }

  private create<T>(path: string, make: () => T): T {
    this.makeFolder(dirname(path));
    try {
      return make();
    } catch (error) {
      if (codeOf(error) !== 'EEXIST' || this.folders.has(path)) throw error;
      rmSync(path);
      return make();
    }
  }

  private makeFolder(path: string): void {
    if (this.folders.has(path)) return;
    mkdirSync(path, { recursive: true });
    this.folders.add(path);
  }
}

/** Windows' rules apply everywhere, so that an archive is refused on every system or on none. */
function isRooted(path: string): boolean {
  return win32.isAbsolute(path) || /^[a-z]:/i.test(path);
}

function leavesFolder(path: string): boolean {
  return isRooted(path) || path.split(/[/\\]/).includes('..');
}

function isWithin(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return !isAbsolute(route) && route.split(sep)[0] !== '..';
}

export function unsafeEntry(name: string, problem: string): HubError {
  return new HubError('UNSAFE_ARCHIVE', `its entry ${quote(name)} ${problem}. Pack it again without that entry`);
}

function escapingLink(name: string, target: string): HubError {
  return unsafeEntry(name, `links to ${quote(target)}, outside the folder`);
}

function tooLarge(limit: string, option: string): HubError {
  return new HubError('TOO_LARGE', `it holds more than ${limit}. If you trust it, raise the option ${option}`);
}
