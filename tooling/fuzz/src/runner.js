// The process in which cases run. A target is a module that exports:
//
//   prepare(folder)          optional; makes what its cases start from
//   generate(random, path)   writes a case's input to `path`, and returns the function that tries it
//   isRefusal(error)         whether the product may throw this
//   firstCheck               matches the refusals of input that got nowhere
import { openSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from './random.js';
import { cpuSeconds, startWatchdog } from './watchdog.js';

const { target: url, seed, seconds, first, end, limits, folder } = JSON.parse(process.argv[2]);
const target = await import(url);
await target.prepare?.(folder);

async function outcomeOf(attempt) {
  try {
    await attempt();
    return 'accepted';
  } catch (error) {
    if (target.isRefusal(error)) return target.firstCheck.test(error.message) ? 'turnedAway' : 'refused';
    console.error(error);
    process.exit(1);
  }
}

const log = openSync(join(folder, 'log'), 'w');
const watchCase = await startWatchdog(limits);
const start = cpuSeconds();
for (let index = first; index < end && cpuSeconds() - start < seconds; index++) {
  watchCase();
  const outcome = await outcomeOf(target.generate(new Random(seed, index), join(folder, 'input')));
  writeSync(log, `${JSON.stringify({ outcome, seconds: cpuSeconds() - start })}\n`);
}
