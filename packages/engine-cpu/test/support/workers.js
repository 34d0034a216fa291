// Four workers multiply matrices without end. Two are terminated in mid-work, and two still run when the process exits.
import { engine } from '@onecycle/engine-cpu';
import * as tf from '@tensorflow/tfjs-core';
import { once } from 'node:events';
import { isMainThread, parentPort, Worker, workerData } from 'node:worker_threads';

if (isMainThread) {
  const workers = [1, 2, 3, 4].map((value) => new Worker(new URL(import.meta.url), { workerData: value }));
  const messages = await Promise.all(workers.map((worker) => once(worker, 'message')));
  await Promise.all(workers.slice(2).map((worker) => worker.terminate()));
  console.log(JSON.stringify(messages.flat()));
  process.exit(0);
}

await engine.activate();
const multiply = () =>
  tf.tidy(() => tf.sum(tf.matMul(tf.fill([128, 128], workerData), tf.ones([128, 128]))).arraySync());
const first = multiply();
parentPort.postMessage(first);
while (multiply() === first);
throw new Error('A product changed.');
