import { createHash } from 'node:crypto';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';

export const CACHE_FIX = 'Set ONECYCLE_HOME to a folder that is writable and has room.';

export function cacheFolder(): string {
  const { ONECYCLE_HOME, LOCALAPPDATA, XDG_CACHE_HOME } = process.env;
  // A .env file or a Dockerfile passes the tilde on unexpanded.
  if (ONECYCLE_HOME) return resolve(ONECYCLE_HOME.replace(/^~(?=$|[/\\])/, homedir));
  if (process.platform === 'win32') return join(LOCALAPPDATA || join(homedir(), 'AppData', 'Local'), 'onecycle');
  if (process.platform === 'darwin') return join(homedir(), 'Library', 'Caches', 'onecycle');
  return join(XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : join(homedir(), '.cache'), 'onecycle');
}

/** A path that ends in a readable `name`, and that no other `identity` shares. */
export function cachePath(section: 'downloads' | 'data', identity: string, name: string): string {
  const key = createHash('sha256').update(identity).digest('hex').slice(0, 16);
  return join(cacheFolder(), section, key, portableName(name));
}

/** One path segment that every file system takes. Keeps the end, where the extension is. */
function portableName(name: string): string {
  const plain = name.replace(/[^\p{L}\p{M}\p{N}._-]+/gu, '_');
  return (
    Array.from(plain)
      .slice(-60)
      .join('')
      .replace(/^\.+|\.+$/g, '') || 'file'
  );
}
