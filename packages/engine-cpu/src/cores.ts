import { readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { posix } from 'node:path';

/** A file's text, or an empty string where it cannot be read. */
type ReadFile = (path: string) => string;

/** The cores that the affinity mask and the container's CPU quota leave to this process. */
export function usableCores(): number {
  return Math.min(availableParallelism(), Math.ceil(cpuQuota(readOrEmpty)));
}

/** The tightest quota, in cores, of this process's cgroup and its ancestors; `Infinity` where there is none. */
export function cpuQuota(read: ReadFile): number {
  const quotas = cgroupFolders(read).flatMap((folder) => {
    const [limit, period] = read(`${folder}/cpu.max`).split(' ');
    const version2 = Number(limit) / Number(period);
    const version1 = Number(read(`${folder}/cpu.cfs_quota_us`)) / Number(read(`${folder}/cpu.cfs_period_us`));
    return [version2, version1];
  });
  // No limit is written as `max` or as -1.
  return Math.min(...quotas.filter((quota) => quota > 0));
}

function cgroupFolders(read: ReadFile): string[] {
  const memberships = read('/proc/self/cgroup')
    .split('\n')
    .flatMap((line) => {
      const match = /^\d+:([^:]*):(.*)$/.exec(line);
      return match ? [{ controllers: match[1].split(','), path: match[2] }] : [];
    });
  return read('/proc/self/mountinfo')
    .split('\n')
    .flatMap((line) => {
      const match = /^\S+ \S+ \S+ (\S+) (\S+) .* - (cgroup2?) \S+ (\S+)$/.exec(line);
      if (!match) return [];
      const [, root, mountPoint, type, options] = match;
      if (type === 'cgroup' && !options.split(',').includes('cpu')) return [];
      // Version 2 has one hierarchy, which lists no controllers.
      const membership = memberships.find(({ controllers }) => controllers.includes(type === 'cgroup' ? 'cpu' : ''));
      // A container sees only the part of the hierarchy under the mount's root.
      const steps = posix
        .relative(root, membership?.path ?? root)
        .split('/')
        .filter(Boolean);
      if (steps.includes('..')) return [mountPoint];
      return [mountPoint, ...steps.map((_, depth) => posix.join(mountPoint, ...steps.slice(0, depth + 1)))];
    });
}

function readOrEmpty(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}
