import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const packageFolder = fileURLToPath(new URL('../..', import.meta.url));

/** Runs Node.js in the package's folder, with none of the engine's settings but those given. */
export function runNode(args: string[], env: Record<string, string> = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: packageFolder,
    env: { ...process.env, ONECYCLE_THREADS: '', ONECYCLE_INSTRUCTION_SET: '', ...env },
    encoding: 'utf8',
    timeout: 100_000,
  });
  return { status, stdout: stdout.trim(), stderr };
}

export const runModule = (code: string, env?: Record<string, string>) =>
  runNode(['--input-type=module', '--eval', code], env);
