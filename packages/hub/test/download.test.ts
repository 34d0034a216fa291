import { mkdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { gzipSync } from 'node:zlib';
import { describe, expect, test, vi } from 'vitest';
import { download, encodeSafetensors } from '../src/index.js';
import { digest, failure, filesIn, inProcess, noise, pathToSupply, quiet, useSandbox } from './support/sandbox.js';
import { ranged, serve, serveTcp, stalling, status, together, whole } from './support/servers.js';

const sandbox = useSandbox();
const body = noise(40_000);
const sha256 = digest('sha256', body);
const etag = { etag: '"v1"' };
const page = '<!doctype html><title>Sign in to the Wi-Fi</title>';
const get = (server, options = {}, name = 'w.bin') => download(`${server.url}/${name}`, { ...quiet, ...options });
const expectFile = (path, bytes = body) => expect(digest('sha256', readFileSync(path))).toBe(digest('sha256', bytes));
const ranges = (server) => server.requests.map((request) => request.headers.range);

describe('the cache', () => {
  test('a cached file needs no network', async () => {
    const server = await serve(whole(body));
    const path = await get(server);
    await server.close();
    expect(await get(server, { sha256 })).toBe(path);
    expect(basename(path)).toBe('w.bin');
    expectFile(path);
  });

  test('addresses with the same file name do not collide, and no name leaves the cache', async () => {
    const server = await serve((request, response) => response.end(request.url));
    const names = ['a/x', 'b/x', 'a/x?v=2', '..%2F..%2F..%2Fx', '%00%ff', '', '猫'.repeat(300)];
    for (const name of names) {
      const path = await get(server, {}, name);
      expect(readFileSync(path, 'utf8')).toBe(server.requests.at(-1)!.url);
      expect(dirname(dirname(path))).toBe(join(sandbox.cache, 'downloads'));
    }
    expect(filesIn(sandbox.cache)).toHaveLength(names.length);
  });

  test('a cached copy that fails its checks is replaced, but only by a good one', async () => {
    const server = await serve(whole(body), status(404), whole(body));
    const path = await get(server);
    writeFileSync(path, 'mine');
    expect((await failure(get(server, { sha256 }), 'HTTP_ERROR')).message).toMatch(/cached copy.*SHA-256/);
    expect(readFileSync(path, 'utf8')).toBe('mine');
    expectFile(await get(server, { sha256 }));
  });

  test('two processes at once both get the whole file', async () => {
    const server = await serve(together(body, 2));
    const script = `console.log(await hub.download('${server.url}/w.bin', { sha256: '${sha256}' }))`;
    const [first, second] = await Promise.all([inProcess(script), inProcess(script)]);
    expect(second.stdout).toBe(first.stdout);
    expectFile(first.stdout.trim());
    expect(filesIn(sandbox.cache)).toHaveLength(1);
  });

  test("a killed process's part is never taken for the file, and goes at the next download", async () => {
    const server = await serve(stalling(body), whole(body));
    const onProgress = `({ received }) => received && process.kill(process.pid, 'SIGKILL')`;
    await expect(
      inProcess(`await hub.download('${server.url}/w.bin', { onProgress: ${onProgress} })`),
    ).rejects.toThrow();
    expect(filesIn(sandbox.cache)).toHaveLength(1);
    const path = await get(server);
    expectFile(path);
    expect(filesIn(dirname(path))).toEqual(['w.bin']);
  });

  test("another machine's part is removed once it is old", async () => {
    const server = await serve(whole(body));
    const path = await get(server);
    const part = join(dirname(path), '.onecycle-partial-elsewhere-1-x');
    writeFileSync(part, 'half');
    await get(server);
    expect(filesIn(dirname(path))).toHaveLength(2);

    utimesSync(part, 0, 0);
    await get(server);
    expect(filesIn(dirname(path))).toEqual(['w.bin']);
  });

  test('a cache that cannot be written names ONECYCLE_HOME', async () => {
    writeFileSync(sandbox.cache, '');
    expect((await failure(get(await serve(whole(body))), 'FILE_SYSTEM')).message).toContain('ONECYCLE_HOME');
  });

  test.runIf(process.platform === 'linux').each([
    [{ XDG_CACHE_HOME: '' }, '.cache/onecycle'],
    [{ XDG_CACHE_HOME: 'relative' }, '.cache/onecycle'],
    [{ XDG_CACHE_HOME: '$HOME/xdg' }, 'xdg/onecycle'],
    [{ ONECYCLE_HOME: '~/own' }, 'own'],
  ])('with %o it is in %s', async (variables, folder) => {
    vi.stubEnv('HOME', sandbox.folder);
    vi.stubEnv('ONECYCLE_HOME', '');
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value.replace('$HOME', sandbox.folder));
    expect(await get(await serve(whole(body)))).toContain(join(sandbox.folder, folder, 'downloads'));
  });
});

describe('checks', () => {
  const large = noise(2 ** 20 + 100);
  const right = {
    size: large.length,
    sha256: digest('sha256', large).toUpperCase(),
    md5: digest('md5', large),
    prefixMd5: digest('md5', large.subarray(0, 2 ** 20)),
  };

  test('all pass on the right file', async () => {
    expectFile(await get(await serve(whole(large)), right), large);
  });

  test.each([{ size: 5 }, { size: 2e6 }, { sha256 }, { md5: right.prefixMd5 }, { prefixMd5: right.md5 }])(
    'a wrong %o caches nothing',
    async (check) => {
      const error = await failure(get(await serve(whole(large)), check), 'CHECKSUM_MISMATCH');
      expect(error.message).toContain(String(Object.values(check)[0]));
      expect(filesIn(sandbox.cache)).toEqual([]);
    },
  );

  test('a body without end stops at the expected size', async () => {
    const server = await serve((_, response) => response.write(body));
    await failure(get(server, { size: 100 }), 'CHECKSUM_MISMATCH');
  });

  test.each([
    [page, {}, 'HTML page'],
    [page, { sha256 }, 'HTML page'],
    [page, { size: 1e6 }, 'HTML page'],
    ['version https://git-lfs.github.com/spec/v1\n', {}, 'LFS pointer'],
    ['{"error":"quota"}', {}, 'JSON'],
    ['', {}, 'empty'],
  ])('status 200 with %j is not cached as weights (%o)', async (text, checks, kind) => {
    expect((await failure(get(await serve(whole(text)), checks), 'WRONG_CONTENT')).message).toContain(kind);
    expect(filesIn(sandbox.cache)).toEqual([]);
  });

  test.each([
    ['index.html', page, {}],
    ['page', page, { sha256: digest('sha256', page) }],
    ['config.json', '{}', {}],
    ['empty.txt', '', {}],
  ])('%s is kept when that is what was asked for', async (name, text, checks) => {
    expect(readFileSync(await get(await serve(whole(text)), checks, name), 'utf8')).toBe(text);
  });

  test('gzip encoding is undone, except for a gzip file', async () => {
    const packed = gzipSync(body);
    const server = await serve(whole(packed, { 'content-encoding': 'gzip' }));
    expectFile(await get(server, { size: body.length }));
    expectFile(await get(server, {}, 'data.tgz'), packed);
    await failure(get(await serve(whole(body, { 'content-encoding': 'br' }))), 'WRONG_CONTENT');
  });

  test.each([
    { sha256: 'abc' },
    { md5: sha256 },
    { size: -1 },
    { retries: 0.5 },
    { stallTimeoutMs: NaN },
    { sha265: sha256 },
  ])('the bad option %o is named before any request', async (option) => {
    const server = await serve(whole(body));
    expect((await failure(get(server, option), 'BAD_OPTION')).message).toContain(Object.keys(option)[0]);
    expect(server.requests).toEqual([]);
  });

  test.each(['w.bin', 'file:///w.bin', '', undefined])('%j is not an address', async (url) => {
    expect((await failure(download(url), 'BAD_OPTION')).message).toContain('https://');
  });
});

describe('a transfer that is cut off', () => {
  test.each([
    ['an ETag', etag, {}],
    ['a date', { 'last-modified': 'Mon, 01 Jan 2024 00:00:00 GMT' }, {}],
    ['a checksum', {}, { sha256 }],
  ])('resumes given %s, for as long as it advances', async (_, headers, checks) => {
    const server = await serve(ranged(body, headers, 15_000));
    expectFile(await get(server, { ...checks, retries: 1 }));
    expect(ranges(server)).toEqual([undefined, 'bytes=15000-', 'bytes=30000-']);
  });

  test('starts again where nothing would show that the file has changed', async () => {
    const server = await serve(ranged(noise(40_000, 'old'), {}, 15_000), ranged(body));
    expectFile(await get(server));
    expect(ranges(server)).toEqual([undefined, undefined]);
  });

  const shorter = noise(9000, 'new');
  const rest = (range, headers) => (_, response) =>
    response.writeHead(206, { 'content-range': `bytes ${range}`, ...headers }).end(body.subarray(15_000));
  test.each([
    ['has no ranges', whole(shorter)],
    ['has a new version', ranged(shorter, { etag: '"v2"' })],
    ['ignores If-Range', rest('15000-39999/40000', { etag: '"v2"' })],
    ['sends another range', rest('0-24999/40000', etag)],
    ['refuses the range', status(416)],
  ])('starts again where the server %s', async (_, second) => {
    expectFile(await get(await serve(ranged(body, etag, 15_000), second, whole(shorter))), shorter);
  });

  test('gives up after its retries, and caches nothing', async () => {
    const server = await serve(ranged(body, {}, 15_000));
    const error = await failure(get(server, { retries: 1 }), 'INTERRUPTED');
    expect(error.message).toContain(`${server.url}/w.bin`);
    expect(server.requests).toHaveLength(2);
    expect(filesIn(sandbox.cache)).toEqual([]);
  });

  test('is noticed in a chunked body', async () => {
    const server = await serve((_, response) => response.write(body, () => response.destroy()));
    await failure(get(server, { retries: 0 }), 'INTERRUPTED');
  });

  test('is noticed without a stated length, by the size or by the safetensors header', async () => {
    const data = new Int32Array(500);
    const weights = encodeSafetensors({ tensors: new Map([['w', { dtype: 'int32', shape: [500], data }]]) });
    let length = 1000;
    const server = await serveTcp((socket) =>
      socket.once('data', () =>
        socket.end(Buffer.concat([Buffer.from('HTTP/1.0 200 OK\r\n\r\n'), weights.slice(0, length)])),
      ),
    );
    await failure(get(server, { retries: 0, size: weights.length }), 'INTERRUPTED');
    await failure(get(server, { retries: 0 }, 'm.safetensors'), 'INTERRUPTED');
    length = weights.length;
    expectFile(await get(server, {}, 'm.safetensors'), weights);
  });

  test('resumes after a stall', async () => {
    const server = await serve(stalling(body, etag), ranged(body, etag));
    expectFile(await get(server, { stallTimeoutMs: 1000 }));
    expect(ranges(server)).toEqual([undefined, 'bytes=20000-']);
  });

  test('by its signal rejects with the reason, and caches nothing', async () => {
    const controller = new AbortController();
    const onProgress = ({ received }) => received && controller.abort('enough');
    await expect(get(await serve(stalling(body)), { signal: controller.signal, onProgress })).rejects.toBe('enough');
    expect(filesIn(sandbox.cache)).toEqual([]);
  });

  test('by its signal while connecting does not wait for the timeout', async () => {
    const controller = new AbortController();
    const { host } = await serveTcp(() => controller.abort('enough'));
    const options = { signal: controller.signal, connectTimeoutMs: 1e9 };
    await expect(get({ url: `https://${host}` }, options)).rejects.toBe('enough');
  });

  test('by an error in onProgress passes that error on', async () => {
    const server = await serve(whole(body));
    const onProgress = ({ received }) => received && JSON.parse('{');
    await expect(get(server, { onProgress })).rejects.toThrow(SyntaxError);
    expect(server.requests).toHaveLength(1);
  });
});

describe('no network, and bad answers', () => {
  test('the error names the address and the path, and a file put there is used', async () => {
    const server = await serve(whole(body));
    await server.close();
    const error = await failure(get(server, { sha256, retries: 1e6 }), 'UNREACHABLE');
    expect(error.message).toContain(`${server.url}/w.bin`);
    mkdirSync(dirname(pathToSupply(error)), { recursive: true });
    writeFileSync(pathToSupply(error), body);
    expect(await get(server, { sha256 })).toBe(pathToSupply(error));
  });

  test.each([
    ['https', { connectTimeoutMs: 100, stallTimeoutMs: 1e9 }],
    ['http', { stallTimeoutMs: 100 }],
  ])('a silent %s server is tried once', async (scheme, timeouts) => {
    const server = await serveTcp(() => {});
    await failure(get({ url: `${scheme}://${server.host}` }, { ...timeouts, retries: 1e6 }), 'UNREACHABLE');
  });

  test.each([401, 404, 204, 206, 302])('status %i is final', async (code) => {
    const server = await serve(status(code));
    expect((await failure(get(server), 'HTTP_ERROR')).message).toContain(`answered ${code}`);
    expect(server.requests).toHaveLength(1);
  });

  test('a busy server, or one that hangs up, is tried again', async () => {
    const server = await serve((request) => request.socket.destroy(), status(503), whole(body));
    expectFile(await get(server));
  });

  test('a server that asks for an hour of patience is not', async () => {
    const server = await serve(status(429, { 'retry-after': 3600 }));
    await failure(get(server), 'HTTP_ERROR');
    expect(server.requests).toHaveLength(1);
  });

  test.each(['/again', 'file:///w.bin', 'http://['])('a redirect to %s ends in an error', async (location) => {
    expect((await failure(get(await serve(status(302, { location }))), 'HTTP_ERROR')).message).toContain('redirects');
  });

  test("an address's secrets are sent, and never shown", async () => {
    const server = await serve(status(403));
    const error = await failure(download(`http://me:hunter2@${server.host}/w?id=7&token=hunter2`), 'HTTP_ERROR');
    expect(server.requests[0].headers.authorization).toBe(`Basic ${btoa('me:hunter2')}`);
    expect(server.requests[0].url).toBe('/w?id=7&token=hunter2');
    expect(error.message).toContain(`${server.url}/w?id=7&token=***`);
    expect(inspect(error)).not.toContain('hunter2');
  });
});

describe('proxies', () => {
  test.each(['HTTP_PROXY', 'http_proxy'])('%s is used, with its password, and needs no scheme', async (variable) => {
    const [origin, proxy] = [await serve(status(404)), await serve(whole(body))];
    vi.stubEnv(variable, `me:p%40ss@${proxy.host}`);
    expectFile(await get(origin));
    expect(proxy.requests[0].url).toBe(`${origin.url}/w.bin`);
    expect(proxy.requests[0].headers['proxy-authorization']).toBe(`Basic ${btoa('me:p@ss')}`);
  });

  test('NO_PROXY goes round it', async () => {
    const [origin, proxy] = [await serve(whole(body)), await serve(status(404))];
    vi.stubEnv('HTTP_PROXY', proxy.url);
    vi.stubEnv('NO_PROXY', 'example.test, 127.0.0.1');
    expectFile(await get(origin));
  });

  test.each([
    ['refuses', (socket) => socket.end('HTTP/1.1 407 No\r\n\r\n')],
    ['is silent', () => {}],
    ['opens a tunnel to nowhere', (socket) => socket.write('HTTP/1.1 200 OK\r\n\r\n')],
  ])('HTTPS_PROXY is asked for a tunnel; if it %s, its password is not shown', async (_, reply) => {
    const [origin, proxy] = [await serve(status(404)), await serve(status(404))];
    const tunnels = [];
    proxy.server.on('connect', (request, socket) => tunnels.push(request.url) && reply(socket));
    vi.stubEnv('HTTPS_PROXY', `http://me:hunter2@${proxy.host}`);
    const options = { connectTimeoutMs: 500, stallTimeoutMs: 1e9 };
    const error = await failure(get({ url: `https://${origin.host}` }, options), 'UNREACHABLE');
    expect(tunnels).toEqual([origin.host]);
    expect(inspect(error)).not.toContain('hunter2');
  });

  test.each(['http://me:hunter2@[', 'http://me:hunter2%@127.0.0.1', 'ftp://me:hunter2@127.0.0.1'])(
    'the bad address %s is refused without its password',
    async (address) => {
      vi.stubEnv('HTTP_PROXY', address);
      const error = await failure(get(await serve(whole(body))), 'BAD_OPTION');
      expect(error.message).toContain('HTTP_PROXY');
      expect(inspect(error)).not.toContain('hunter2');
    },
  );
});

describe('progress', () => {
  test('a log gets plain lines on standard error, and none for a cached file', async () => {
    const call = `await hub.download('${(await serve(whole(body))).url}/w.bin');`;
    const stderr = 'Downloading w.bin (40.0 kB)\nDownloaded w.bin (40.0 kB)\n';
    expect(await inProcess(call + call)).toEqual({ stdout: '', stderr });
  });

  test.each([80, 30])('a terminal of %i columns gets one line, drawn over', async (columns) => {
    vi.stubEnv('TERM', 'xterm');
    const { stderr } = await inProcess(`
      Object.assign(process.stderr, { isTTY: true, columns: ${columns} });
      await hub.download('${(await serve(whole(body))).url}/w.bin');`);
    const frames = stderr.replaceAll('\x1b[K', '').split('\r');
    expect(frames.at(-1)).toMatch(columns === 80 ? /^w\.bin █+ +100% {2}40.0 kB of 40.0 kB\n$/ : /100%/);
    for (const frame of frames) expect(frame.trimEnd().length).toBeLessThan(columns);
  });

  test('onProgress replaces the display', async () => {
    const server = await serve(whole(body));
    const [write, onProgress] = [vi.spyOn(process.stderr, 'write'), vi.fn()];
    await get(server, { onProgress });
    expect(onProgress).toHaveBeenLastCalledWith({ url: `${server.url}/w.bin`, received: 40_000, total: 40_000 });
    expect(write).not.toHaveBeenCalled();
  });
});
