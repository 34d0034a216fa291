// A thread that ends the process when a case takes too long or too much memory, even within a loop or a kernel.
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { Worker, workerData } from 'node:worker_threads';

const TICK_MS = 50;
/** A deadlock uses no CPU time. */
const MOST_TICKS = 120_000 / TICK_MS;

export function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Gives the function to call as each case begins. */
export async function startWatchdog(limits) {
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const worker = new Worker(new URL(import.meta.url), { workerData: { limits, counter } });
  await once(worker, 'online');
  worker.unref();
  return () => Atomics.add(counter, 0, 1);
}

function stop(reason) {
  writeSync(2, `The case ${reason}.\n`);
  process.kill(process.pid, 'SIGKILL');
}

function watch({ limits: { seconds, megabytes }, counter }) {
  let current;
  setInterval(() => {
    const count = Atomics.load(counter, 0);
    if (count !== current?.count) current = { count, start: cpuSeconds(), ticks: 0 };
    if (process.memoryUsage.rss() > megabytes * 2 ** 20) stop(`needs more than ${megabytes} MiB`);
    if (cpuSeconds() - current.start > seconds) stop(`takes more than ${seconds} s`);
    if (++current.ticks > MOST_TICKS) stop('waits for ever');
  }, TICK_MS);
}

if (workerData?.counter) watch(workerData);
