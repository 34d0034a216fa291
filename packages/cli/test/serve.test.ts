import { once } from 'node:events';
import { request } from 'node:http';
import { json } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { customers, loadCheck, MALFORMED_ROWS, startServing } from '../bench/load.js';
import { Model } from '../src/model/model.js';
import { LIMITS } from '../src/serve/limits.js';
import { startServer } from '../src/serve/server.js';
import { HOSTILE, models, square, workspace } from './helpers.js';

const { at, write } = workspace();
const [learners, servers] = [{}, {}];
const start = (model, options) => startServer(model, { name: 'model', host: '127.0.0.1', port: 0, ...options });
beforeAll(async () => {
  for (const kind of ['table', 'text', 'image', 'language']) {
    learners[kind] = await models[kind](at(`${kind}.st`));
    servers[kind] = await start(await Model.open(at(`${kind}.st`)));
  }
});
afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())));

function begin({ url }, { path = '/predict', method = 'POST', type = 'application/json', ...headers } = {}) {
  const sent = request(url + path, { method, agent: false, headers: { 'content-type': type, ...headers } }).on(
    'error',
    () => undefined,
  );
  const reply = once(sent, 'response').then(async ([response]) => [
    response.statusCode,
    await json(response).catch(() => undefined),
  ]);
  return { sent, reply };
}
function ask(server, body, options) {
  const { sent, reply } = begin(server, options);
  sent.end(body);
  return reply;
}
const refusal = (status, words) => [status, { error: expect.stringContaining(words) }];
const ROW = '{"plan":"basic","age":60}';

describe('the API', () => {
  test('answers a row, or a list with errors in their place', async () => {
    const { label, probs } = await learners.table.predict(JSON.parse(ROW));
    const answer = { label, probs: Array.from(probs, (prob) => expect.closeTo(prob, 5)) };
    expect(await ask(servers.table, ROW)).toEqual([200, answer]);
    expect(await ask(servers.table, `[{"plan":"basic"},${ROW}]`)).toEqual([
      200,
      [{ error: expect.stringContaining('"age"') }, answer],
    ]);
  });

  test('takes a text in any of its forms', async () => {
    for (const [body, type] of [
      ['{"review":"good and fine"}'],
      ['{"text":"good and fine"}'],
      ['"good and fine"'],
      ['good and fine', 'text/plain'],
    ])
      expect(await ask(servers.text, body, { type })).toMatchObject([200, { label: 'glad' }]);
  });

  test('takes an image as bytes or in a form, and never as a path', async () => {
    const bytes = await square('red');
    expect(await ask(servers.image, bytes, { type: 'image/png' })).toMatchObject([200, { label: HOSTILE }]);
    const body = new FormData();
    body.append('photo', new Blob([bytes]));
    expect(await (await fetch(`${servers.image.url}/predict`, { method: 'POST', body })).json()).toMatchObject({
      label: HOSTILE,
    });
    const path = write('red.png', bytes);
    expect(await ask(servers.image, JSON.stringify(path))).toEqual(refusal(415, 'never opened'));
    expect(await ask(servers.image, path, { type: 'image/png' })).toEqual(refusal(422, `(${path.length} bytes)`));
  });

  test('continues a text, within the cap on words', async () => {
    const { text, tokens } = await learners.language.predictor.predict('the film', { nWords: 7, seed: 3 });
    expect(await ask(servers.language, '"the film"', { path: '/predict?nWords=7&seed=3' })).toEqual([
      200,
      { text, tokens },
    ]);
  });

  test.each([
    ['table', '{"plan":', {}, 400, 'not JSON'],
    ['table', '', {}, 400, 'empty'],
    ['table', Buffer.from([0x22, 0xff, 0x22]), {}, 400, 'not UTF-8'],
    ['table', '['.repeat(20) + ']'.repeat(20), {}, 400, 'nests'],
    ['table', 'null', {}, 422, 'A row is an object'],
    ['table', '{"plan":"plus","age":1e308}', {}, 422, 'output is'],
    ['table', `[${Array(1001).fill('{}')}]`, {}, 413, '1000 at most'],
    ['table', ROW, { 'content-encoding': 'gzip' }, 415, 'uncompressed'],
    ['table', ROW, { path: '/predict?nWords=1' }, 400, 'no option'],
    ['table', undefined, { method: 'GET' }, 405, 'POST'],
    ['table', undefined, { method: 'GET', path: '/package.json' }, 404, 'routes'],
    ['table', ROW, { host: 'example.test' }, 403, 'loopback'],
    ['table', ROW, { origin: 'http://example.test' }, 403, 'Another site'],
    ['table', ROW, { origin: 'null' }, 403, 'Another site'],
    ['text', '{"text":"good"}', { type: 'application/x-www-form-urlencoded' }, 415, 'text/plain'],
    ['text', '{"text":{}}', {}, 422, 'not a text'],
    ['text', JSON.stringify(['a'.repeat(20_000), 'b']), {}, 413, 'characters'],
    ['image', 'x', { type: 'multipart/form-data' }, 400, 'malformed'],
    ['language', '"a"', { path: '/predict?nWords=201' }, 400, 'from 1 to 200'],
    ['language', '["a","b"]', {}, 413, '1 at most'],
  ])('refuses a bad request to the %s model (%#)', async (kind, body, options, status, words) => {
    expect(await ask(servers[kind], body, options)).toEqual(refusal(status, words));
  });

  test('refuses a body that is too large before it has all come, whether or not it says its length', async () => {
    for (const headers of [{ 'content-length': 1e9 }, {}]) {
      const { sent, reply } = begin(servers.table, { connection: 'keep-alive', ...headers });
      sent.write(' '.repeat(LIMITS.jsonBytes + 1));
      expect(await reply).toEqual(refusal(413, '1,048,576 bytes'));
      sent.destroy();
    }
  });

  test('says when its port is taken', async () => {
    const port = Number(new URL(servers.table.url).port);
    await expect(start(await Model.open(at('table.st')), { port })).rejects.toThrow('the port is in use');
  });
});

describe('a model that is busy', () => {
  async function busy(limits) {
    const model = await Model.open(at('table.st'));
    const answerAll = model.answerAll.bind(model);
    let release;
    const released = new Promise((resolve) => (release = resolve));
    const calls = vi.spyOn(model, 'answerAll').mockImplementation((...args) => released.then(() => answerAll(...args)));
    const server = await start(model, { limits: { ...LIMITS, ...limits } });
    const waiting = async () => (await ask(server, undefined, { method: 'GET', path: '/health' }))[1].waiting;
    return { server, release, calls, waiting };
  }
  const eventually = (check) => vi.waitFor(check, { timeout: 20_000 });

  test('turns away what the queue cannot hold, forgets who has left, and answers the rest before it stops', async () => {
    const { server, release, calls, waiting } = await busy({ queue: 2 });
    const replies = Array.from({ length: 5 }, () => ask(server, ROW));
    await eventually(async () => expect(await waiting()).toBe(1));
    const leaver = begin(server);
    leaver.reply.catch(() => undefined);
    leaver.sent.end(ROW);
    await eventually(async () => expect(await waiting()).toBe(2));
    expect(await ask(server, ROW)).toEqual(refusal(503, 'waiting already'));
    leaver.sent.destroy();
    await eventually(async () => expect(await waiting()).toBe(1));

    const stopped = server.stop();
    release();
    expect((await Promise.all(replies)).map(([status]) => status)).toEqual(Array(5).fill(200));
    await stopped;
    expect(calls).toHaveBeenCalledTimes(5);
  });

  test('gives up on a late answer, and on a request that never arrives whole', async () => {
    const { server } = await busy({ seconds: 1 });
    onTestFinished(server.stop);
    const stalled = begin(server);
    stalled.sent.write('{');
    expect(await ask(server, ROW)).toEqual(refusal(503, 'within 1 s'));
    expect((await stalled.reply)[0]).toBe(408);
  });

  test('holds only so many bytes at once', async () => {
    const { server, release, calls } = await busy({ heldBytes: ROW.length + 1 });
    onTestFinished(server.stop);
    const first = ask(server, ROW);
    await eventually(() => expect(calls).toHaveBeenCalled());
    expect(await ask(server, ROW)).toEqual(refusal(503, 'Too many uploads'));
    release();
    expect([(await first)[0], (await ask(server, ROW))[0]]).toEqual([200, 200]);
  });
});

test('the command gives 50 clients right answers beside a careless one, and ends cleanly on SIGTERM', async () => {
  const rows = customers(100);
  const answers = await learners.table.predictAll(rows);
  const questions = rows.map((row, index) => ({ body: JSON.stringify(row), expected: answers[index] }));
  const { url, stop } = await startServing(at('table.st'));
  onTestFinished(stop);
  expect(url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/);
  const figures = await loadCheck(url, { questions, malformed: MALFORMED_ROWS, seconds: 2, samples: 2 });
  expect(figures).toMatchObject({ wrong: 0, malformed_not_refused: 0 });
  expect(figures.right).toBeGreaterThanOrEqual(50);
  expect(figures.malformed_refused).toBeGreaterThanOrEqual(MALFORMED_ROWS.length);
  expect(await stop()).toEqual({ status: 0, log: expect.stringMatching(/waiting\.\nStopping\.\n$/) });
});
