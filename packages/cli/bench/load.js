import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, request } from 'node:http';
import { createInterface } from 'node:readline';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

export const BIN = fileURLToPath(new URL('../bin/onecycle.js', import.meta.url));

/** Starts `onecycle serve` on a free port of 127.0.0.1. */
export async function startServing(model, bin = BIN) {
  const child = spawn(process.execPath, [bin, 'serve', model, '--port', '0'], { stdio: ['ignore', 'pipe', 'pipe'] });
  const exited = once(child, 'close');
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  for await (const line of createInterface(child.stdout)) {
    child.stdout.resume();
    const stop = async () => {
      child.kill('SIGTERM');
      return { status: (await exited)[0], log };
    };
    return { url: line.split(' ').at(-1), stop };
  }
  throw new Error(`The server did not start. ${log}`);
}

async function ask(url, { body, type = 'application/json' }, agent) {
  const sent = request(`${url}/predict`, { method: 'POST', agent, headers: { 'content-type': type } }).end(body);
  // A refusal may come, and the connection close, before the whole body is sent.
  const [response] = await once(
    sent.on('error', () => undefined),
    'response',
  );
  return { status: response.statusCode, reply: await json(response) };
}

const isRight = ({ label, probs }, expected) =>
  label === expected.label && expected.probs.every((prob, index) => Math.abs(prob - probs[index]) < 1e-4);

/**
 * Each client asks `questions` (`{ body, type, expected }`) in turn, one at a time, and checks every answer.
 * One more sends the `malformed` ones meanwhile, each of which must get a 4xx.
 */
export async function loadCheck(url, { questions, malformed, clients = 50, seconds = 60, samples = 12 }) {
  const agent = new Agent({ keepAlive: true });
  const tally = { right: 0, wrong: 0, malformed_refused: 0, malformed_not_refused: 0 };
  const [times, memory] = [[], []];
  let isOver = false;

  async function client(first) {
    for (let turn = first; !isOver; turn++) {
      const question = questions[turn % questions.length];
      const start = performance.now();
      const { status, reply } = await ask(url, question, agent);
      times.push(performance.now() - start);
      tally[status === 200 && isRight(reply, question.expected) ? 'right' : 'wrong']++;
    }
  }
  async function carelessClient() {
    while (!isOver) {
      for (const question of malformed) {
        const { status } = await ask(url, question, agent);
        tally[status >= 400 && status < 500 ? 'malformed_refused' : 'malformed_not_refused']++;
      }
      await sleep(100);
    }
  }
  async function watch() {
    for (let sample = 0; sample < samples && !isOver; sample++) {
      await sleep((1000 * seconds) / samples);
      memory.push((await (await fetch(`${url}/health`)).json()).memoryMb);
    }
    isOver = true;
  }
  try {
    await Promise.all([watch(), carelessClient(), ...Array.from({ length: clients }, (_, first) => client(first))]);
  } finally {
    isOver = true;
    agent.destroy();
  }
  times.sort((a, b) => a - b);
  const [median_ms, p99_ms] = [0.5, 0.99].map((share) => Number(times[Math.floor(share * times.length)].toFixed(1)));
  return { clients, seconds, ...tally, median_ms, p99_ms, memory_mb: memory };
}

export const MALFORMED_ROWS = ['{"plan":', '"a path"', '{}', '['.repeat(100_000), ' '.repeat(2 ** 20 + 1)].map(
  (body) => ({ body }),
);

/** Made-up customers, who leave if they are young or on the basic plan. */
export const customers = (count) =>
  Array.from({ length: count }, (_, index) => {
    const [plan, age] = [['basic', 'plus', 'family'][index % 3], 18.5 + ((index * 37) % 61)];
    return { plan, age, churned: plan === 'basic' || age < 30 ? 'yes' : 'no' };
  });
