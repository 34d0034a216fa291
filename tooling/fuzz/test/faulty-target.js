// A target whose case 1 has the fault that FAULT names.
import { writeFileSync } from 'node:fs';
import { Random } from '../src/random.js';

function hold(bytes) {
  for (;;) bytes[0]++;
}

const faults = {
  slip: () => Promise.reject(new TypeError('a slip')),
  crash: () => process.kill(process.pid, 'SIGKILL'),
  loop: () => hold(Buffer.alloc(1)),
  greed: () => hold(Buffer.alloc(250 * 2 ** 20, 1)),
};

export function generate(random, path) {
  const isFaulty = random.below(1e9) === new Random(1, 1).below(1e9);
  writeFileSync(path, isFaulty ? 'faulty' : 'sound');
  return isFaulty ? faults[process.env.FAULT] : () => {};
}

export const isRefusal = () => false;
