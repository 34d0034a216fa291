import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { expect, test, vi } from 'vitest';
import { hubFile } from '../src/index.js';
import { digest, failure, filesIn, noise, pathToSupply, quiet, useSandbox } from './support/sandbox.js';
import { ranged, serve, stalling, status, whole, type Reply } from './support/servers.js';

const sandbox = useSandbox();
const body = noise(5000);
const get = (options = {}) => hubFile('owner/net', 'model.safetensors', { ...quiet, ...options });
const tokens = (server) => server.requests.map((request) => request.headers.authorization);

async function serveHub(...replies: Reply[]) {
  const hub = await serve(...replies);
  vi.stubEnv('HF_ENDPOINT', hub.url);
  return hub;
}

test('a mirror with no ETag and only the resolve route gets one plain GET', async () => {
  const hub = await serveHub(whole(body));
  const path = await get();
  expect(await get()).toBe(path);
  expect(path).toBe(join(sandbox.cache, 'hub/owner--net/main/model.safetensors'));
  expect(readFileSync(path)).toEqual(body);
  expect(hub.requests.map(({ method, url }) => `${method} ${url}`)).toEqual([
    'GET /owner/net/resolve/main/model.safetensors',
  ]);
  expect(tokens(hub)).toEqual([undefined]);
});

test("the endpoint's path is kept, and revision and file are escaped", async () => {
  const hub = await serveHub(whole(body));
  vi.stubEnv('HF_ENDPOINT', `${hub.url}/mirror/`);
  await hubFile('net', 'onnx/a b#1.bin', { ...quiet, revision: 'refs/pr/1' });
  expect(hub.requests[0].url).toBe('/mirror/net/resolve/refs%2Fpr%2F1/onnx/a%20b%231.bin');
  expect(filesIn(sandbox.cache)).toEqual(['hub/net/refs%2Fpr%2F1/onnx/a b#1.bin']);
});

test('the token follows a redirect within its origin, and never leaves it or comes back', async () => {
  vi.stubEnv('HF_TOKEN', 'hf_secret\n');
  const storage = await serve((request, response) => status(302, { location: `${hub.url}/back` })(request, response));
  const hub = await serveHub(status(307, { location: '/moved' }), status(302, { location: storage.url }), whole(body));
  await get();
  expect(tokens(hub)).toEqual(['Bearer hf_secret', 'Bearer hf_secret', undefined]);
  expect(tokens(storage)).toEqual([undefined]);
});

test('a refusal suggests HF_TOKEN, and no error shows it', async () => {
  await serveHub(status(401));
  for (const [token, code] of Object.entries({ hf_secret: 'HTTP_ERROR', 'hf_secret\nx': 'BAD_OPTION' })) {
    vi.stubEnv('HF_TOKEN', token);
    const error = await failure(get(), code);
    expect(error.message).toContain('HF_TOKEN');
    expect(inspect(error)).not.toContain('hf_secret');
  }
});

test('the SHA-256 announced beside a redirect is verified, also across a cut', async () => {
  const storage = await serve(whole(noise(5000, 'other')), ranged(body, {}, 3000));
  const announced = { 'x-linked-etag': `"${digest('sha256', body)}"`, 'x-linked-size': 5000 };
  await serveHub(status(302, { location: storage.url, ...announced }));
  await failure(get(), 'CHECKSUM_MISMATCH');
  expect(filesIn(sandbox.cache)).toEqual([]);
  expect(readFileSync(await get())).toEqual(body);
  expect(storage.requests[2].headers.range).toBe('bytes=3000-');
});

test("the caller's SHA-256 is not overruled by the server's", async () => {
  await serveHub(whole(body, { 'x-linked-etag': `"${digest('sha256', body)}"` }));
  await failure(get({ sha256: digest('sha256', 'other') }), 'CHECKSUM_MISMATCH');
});

test('a Git object id, or a plain ETag, is not taken for a checksum', async () => {
  await serveHub(whole(body, { 'x-linked-etag': `"${'a'.repeat(40)}"`, etag: `"${'b'.repeat(64)}"` }));
  expect(readFileSync(await get())).toEqual(body);
});

test.each(['1', 'true', 'ON', 'Yes'])(
  'HF_HUB_OFFLINE=%s sends nothing, and uses a file put in place',
  async (value) => {
    const hub = await serveHub(whole(body));
    vi.stubEnv('HF_HUB_OFFLINE', value);
    const error = await failure(get(), 'OFFLINE');
    expect(error.message).toContain(`${hub.url}/owner/net/resolve/main/model.safetensors`);
    const path = pathToSupply(error);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, '<html>the page about the file</html>');
    expect((await failure(get(), 'OFFLINE')).message).toContain('HTML page');
    writeFileSync(path, body);
    expect(await get()).toBe(path);
    expect(hub.requests).toEqual([]);
  },
);

test('HF_HUB_OFFLINE=0 is online', async () => {
  await serveHub(whole(body));
  vi.stubEnv('HF_HUB_OFFLINE', '0');
  expect(readFileSync(await get())).toEqual(body);
});

test('HF_HUB_DOWNLOAD_TIMEOUT sets the stall timeout', async () => {
  await serveHub(stalling(body));
  vi.stubEnv('HF_HUB_DOWNLOAD_TIMEOUT', '1');
  const error = await failure(get({ retries: 0, signal: AbortSignal.timeout(25_000) }), 'INTERRUPTED');
  expect(error.message).toContain('stalled');
});

test.each([
  ['repo', '../net', 'f', 'main'],
  ['repo', 'a/b/c', 'f', 'main'],
  ['repo', 'a--b', 'f', 'main'],
  ['file', 'a/b', '../../f', 'main'],
  ['file', 'a/b', '/f', 'main'],
  ['file', 'a/b', '..\\f', 'main'],
  ['file', 'a/b', undefined, 'main'],
  ['revision', 'a/b', 'f', '..'],
  ['HF_ENDPOINT', 'a/b', 'f', 'main'],
])('a bad %s is named (%s, %s, %s)', async (name, repo, file, revision) => {
  expect((await failure(hubFile(repo, file, { revision }), 'BAD_OPTION')).message).toMatch(RegExp(`^${name} must`));
});
