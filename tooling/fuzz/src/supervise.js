import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { BUILD } from './paths.js';

const RUNNER = fileURLToPath(new URL('runner.js', import.meta.url));
const MOST_FINDINGS = 8;
const OUTPUT_LINES = 14;
/** For one case: CPU time, and the resident size of the whole process. */
const LIMITS = { seconds: 3, megabytes: 1024 };

/** Tries a target's cases in another process. A finding of any kind ends that process, and the next goes on after it. */
export function supervise(
  target,
  { seed, seconds, first = 0, cases = 1e9, env = {}, limits = LIMITS, keepIn = BUILD },
) {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-fuzz-'));
  const job = { target, seed, seconds, first, end: first + cases, limits, folder };
  const result = { accepted: 0, refused: 0, turnedAway: 0, findings: [] };
  try {
    while (job.first < job.end && result.findings.length < MOST_FINDINGS) {
      const { log, output } = runOnce(job, env);
      for (const { outcome } of log) result[outcome]++;
      if (output === undefined) break;

      const index = job.first + log.length;
      const input = join(keepIn, `${basename(target.pathname, '.js')}-${seed}-${index}`);
      cpSync(join(folder, 'input'), input);
      result.findings.push({ index, input, output });
      job.first = index + 1;
      job.seconds -= log.at(-1)?.seconds ?? 0;
    }
    return result;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The outcomes of the cases that passed, and what the process said if it then failed. */
function runOnce(job, env) {
  const [logPath, inputPath] = ['log', 'input'].map((name) => join(job.folder, name));
  for (const path of [logPath, inputPath]) rmSync(path, { force: true });
  const heap = `--max-old-space-size=${Math.floor(0.75 * job.limits.megabytes)}`;
  const { status, signal, stderr } = spawnSync(process.execPath, [heap, RUNNER, JSON.stringify(job)], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
  if (status !== 0 && !existsSync(inputPath)) throw new Error(`The target did not start.\n${stderr}`);
  const log = readFileSync(logPath, 'utf8').split('\n').slice(0, -1).map(JSON.parse);
  const lines = stderr
    .trim()
    .split('\n', OUTPUT_LINES)
    .map((line) => line.slice(0, 200));
  return { log, output: status === 0 ? undefined : lines.join('\n') || `It ended with ${signal ?? status}.` };
}
