// Runs the scenario, and sends itself a signal: node child.js <folder> [signal] [where] [count]
import { writeFileSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import * as cb from '../dist/index.js';
import { atHook, runScript } from './scenario.js';

const [folder, signal, where, count] = process.argv.slice(2);
const send = () => void process.kill(process.pid, signal);
const places = {
  hook: () => atHook(Number(count), send),
  /** As a launcher does that passes on the terminal's signal. */
  echoed: () => ({ afterStep: ({ task }) => (task === 'fit' ? void [send(), setImmediate(send)] : undefined) }),
  /** In a validation that takes a minute. */
  validation: () => ({ beforeValidate: ({ task }) => (task === 'fit' ? (send(), sleep(60_000)) : undefined) }),
  twice: () => ({
    beforeTrain: ({ task }) => (task === 'fit' ? (send(), setInterval(send, 600), sleep(60_000)) : undefined),
  }),
  /** With part of a file written. */
  async write() {
    const handle = await open(import.meta.filename);
    const handles = Object.getPrototypeOf(handle);
    await handle.close();
    const { sync } = handles;
    let left = Number(count);
    handles.sync = async function () {
      if (--left !== 0) return sync.call(this);
      if (signal === 'SIGKILL') await this.truncate(100);
      send();
      await sleep(20);
    };
    return {};
  },
};

const result = await runScript(cb, folder, { cbs: where ? [await places[where]()] : [] });
writeFileSync(join(folder, 'result.json'), JSON.stringify(result));
