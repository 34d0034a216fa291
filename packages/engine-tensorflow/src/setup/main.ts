import { parseArgs } from 'node:util';
import { EngineError, messageOf } from '../errors.js';
import { install } from './install.js';

const USAGE = `usage: onecycle-setup-tensorflow [--gpu] [--force]
Fetches TensorFlow with pip, and compiles tfjs-node-gpu's binding against it, in onecycle's cache folder.
  --gpu    with the CUDA libraries, for an NVIDIA card
  --force  builds again, in place of what is there`;

function explain(error: unknown): string {
  if (error instanceof EngineError) return error.message;
  const isBadFlag = (error as NodeJS.ErrnoException).code?.startsWith('ERR_PARSE_ARGS');
  return `${messageOf(error)}\n${isBadFlag ? USAGE : 'Set ONECYCLE_HOME to a folder that is writable and has room.'}`;
}

// Ctrl-C also reaches the running step, whose failure then removes the draft.
process.on('SIGINT', () => (process.exitCode = 130));

try {
  const flag = { type: 'boolean', default: false } as const;
  const { gpu, force, help } = parseArgs({ options: { gpu: flag, force: flag, help: flag } }).values;
  console.log(help ? USAGE : `TensorFlow is set up in ${install(gpu ? 'gpu' : 'cpu', { force })}`);
} catch (error) {
  console.error(explain(error));
  process.exitCode = 1;
}
