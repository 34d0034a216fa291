import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const packageFolder = fileURLToPath(new URL('../..', import.meta.url));

export function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'onecycle-tensorflow-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function runNode(args: string[], env: NodeJS.ProcessEnv = {}) {
  const settings = { ...process.env, ONECYCLE_DEVICE: undefined, TF_CPP_MIN_LOG_LEVEL: undefined, ...env };
  return spawnSync(process.execPath, args, { cwd: packageFolder, env: settings, encoding: 'utf8' });
}

/** What an expression gives in a new process, or the code and message that it throws; and what that process logged. */
export function evaluate(expression: string, env: NodeJS.ProcessEnv = {}) {
  const script = `
    import { engine, hasUsableGpu, tensorflowEngine } from './dist/index.js';
    const loaded = () => process.report.getReport().sharedObjects.some((path) => path.includes('libtensorflow'));
    const result = await (async () => ${expression})().catch(({ code, message }) => ({ code, message }));
    console.log(JSON.stringify(result));`;
  const { stdout, stderr } = runNode(['--input-type=module', '-e', script], env);
  return { result: JSON.parse(stdout), stderr };
}
