/** The programs that the set-up runs. */
import { spawnSync } from 'node:child_process';
import { EngineError } from '../errors.js';

export interface Tools {
  readonly python: string;
  readonly compiler: string;
}

const runs = (program: string, ...args: string[]): boolean => spawnSync(program, args).status === 0;

function firstThatRuns(chosen: string | undefined, usual: readonly string[]): string | undefined {
  return (chosen ? [chosen] : usual).find((program) => runs(program, '--version'));
}

/** Checks for all of them before anything is downloaded, and names all that are missing at once. */
export function findTools(): Tools {
  const python = firstThatRuns(process.env.PYTHON, ['python3', 'python']);
  const compiler = firstThatRuns(process.env.CXX, ['c++', 'g++', 'clang++']);
  const missing = [
    !python && 'Python: install Python 3.10 to 3.13 (apt install python3 python3-pip), or set PYTHON to one.',
    python && !runs(python, '-m', 'pip', '--version') && `pip: run ${python} -m ensurepip, or apt install python3-pip.`,
    !compiler && 'A C++ compiler: install g++ or clang++ (apt install g++), or set CXX to one.',
    !runs('npm', '--version') && 'npm: it comes with Node.js; put it on PATH.',
    !runs('tar', '--version') && 'tar: install it (apt install tar).',
  ].filter((cause) => typeof cause === 'string');
  if (python && compiler && missing.length === 0) return { python, compiler };
  throw new EngineError('SETUP_FAILED', 'Setting up TensorFlow needs:', ...missing.map((cause) => `- ${cause}`));
}

export interface Step {
  readonly doing: string;
  readonly command: readonly [program: string, ...args: string[]];
  readonly fix: string;
}

/** The program's own output goes to standard error, where it explains a failure. */
export function runStep({ doing, command: [program, ...args], fix }: Step, cwd: string): void {
  console.error(`${doing}...`);
  const { status, signal, error } = spawnSync(program, args, { cwd, stdio: ['ignore', 2, 2] });
  if (status === 0) return;
  const cause = error?.message ?? `${program} ended with ${signal ?? `status ${status}`}`;
  throw new EngineError('SETUP_FAILED', `${doing} failed: ${cause}.`, fix);
}
