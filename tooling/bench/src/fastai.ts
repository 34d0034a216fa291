import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import type { Figures } from './task.js';

const inTooling = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));

/** `PYTHON`, or else an environment of our own, which takes a few GB to set up the first time. */
export function python(): string {
  if (process.env.PYTHON) return process.env.PYTHON;
  const [interpreter, complete] = [inTooling('.venv/bin/python'), inTooling('.venv/complete')];
  if (existsSync(complete)) return interpreter;
  console.error('Installing fastai into tooling/.venv…');
  execFileSync('python3', ['-m', 'venv', inTooling('.venv')]);
  execFileSync(interpreter, ['-m', 'pip', 'install', '-r', inTooling('requirements.txt')], { stdio: ['ignore', 2, 2] });
  writeFileSync(complete, '');
  return interpreter;
}

export function runPeer(library: 'fastai' | 'transformers', args: readonly string[]): Figures {
  const output = execFileSync(python(), [inTooling(`bench/${library}_side.py`), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 2],
  });
  return JSON.parse(output.trim().split('\n').at(-1) ?? '') as Figures;
}
