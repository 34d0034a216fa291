import { availableParallelism } from 'node:os';
import { describe, expect, it } from 'vitest';
import { cpuQuota, usableCores } from '../src/cores.js';

const quotaWith = (files: Record<string, string>) => cpuQuota((path) => files[path] ?? '');

const version2 = (group: string) => ({
  '/proc/self/cgroup': `0::${group}\n`,
  '/proc/self/mountinfo':
    '24 1 8:1 / / rw shared:1 - ext4 /dev/sda1 rw\n35 24 0:30 / /sys/fs/cgroup rw,nosuid shared:9 - cgroup2 cgroup2 rw,nsdelegate\n',
});

const version1 = (root: string, quota: number) => ({
  '/proc/self/cgroup': '5:cpuset:/other\n4:cpu,cpuacct:/docker/abc\n',
  '/proc/self/mountinfo':
    '40 32 0:35 / /sys/fs/cgroup/cpuset ro - cgroup cgroup rw,cpuset\n' +
    `41 32 0:36 ${root} /sys/fs/cgroup/cpu,cpuacct ro master:2 - cgroup cgroup rw,cpu,cpuacct\n`,
  [`/sys/fs/cgroup/cpu,cpuacct${root === '/' ? '/docker/abc' : ''}/cpu.cfs_quota_us`]: `${quota}\n`,
  [`/sys/fs/cgroup/cpu,cpuacct${root === '/' ? '/docker/abc' : ''}/cpu.cfs_period_us`]: '100000\n',
});

describe('the CPU quota', () => {
  it('is read from cgroup version 2', () => {
    expect(quotaWith({ ...version2('/'), '/sys/fs/cgroup/cpu.max': '150000 100000\n' })).toBe(1.5);
    expect(quotaWith({ ...version2('/'), '/sys/fs/cgroup/cpu.max': 'max 100000\n' })).toBe(Infinity);
  });

  it('is the tightest of a group and its ancestors', () => {
    const limits = {
      '/sys/fs/cgroup/pod/cpu.max': '200000 100000\n',
      '/sys/fs/cgroup/pod/app/cpu.max': '800000 100000\n',
    };
    expect(quotaWith({ ...version2('/pod/app'), ...limits })).toBe(2);
  });

  it('is read from cgroup version 1, on a host and in a container', () => {
    expect(quotaWith(version1('/', 300_000))).toBe(3);
    expect(quotaWith(version1('/docker/abc', 50_000))).toBe(0.5);
    expect(quotaWith(version1('/', -1))).toBe(Infinity);
  });

  it('is unlimited where the files are missing or garbled', () => {
    expect(quotaWith({})).toBe(Infinity);
    expect(quotaWith({ ...version2('/'), '/sys/fs/cgroup/cpu.max': 'what\n' })).toBe(Infinity);
  });

  it('leaves at least one core, and no more than the affinity mask', () => {
    expect(usableCores()).toBeGreaterThanOrEqual(1);
    expect(usableCores()).toBeLessThanOrEqual(availableParallelism());
  });
});
