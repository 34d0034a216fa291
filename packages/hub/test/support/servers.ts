import { once } from 'node:events';
import { statSync } from 'node:fs';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createTcpServer, type AddressInfo, type Server, type Socket } from 'node:net';
import { join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { filesIn } from './sandbox.js';

export type Reply = (request: IncomingMessage, response: ServerResponse) => void;

async function listen(server: Server) {
  const sockets = new Set<Socket>();
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const close = async () => {
    for (const socket of sockets) socket.destroy();
    await new Promise((resolve) => server.close(resolve));
  };
  onTestFinished(close);
  const host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return { host, url: `http://${host}`, sockets, close };
}

/** A loopback server that gives the replies in turn, and then repeats the last. */
export async function serve(...replies: Reply[]) {
  const requests: IncomingMessage[] = [];
  const server = createServer((request, response) => {
    requests.push(request);
    replies[Math.min(requests.length, replies.length) - 1](request, response);
  });
  return { ...(await listen(server)), requests, server };
}

export function serveTcp(onConnection: (socket: Socket) => void) {
  return listen(createTcpServer(onConnection));
}

export function whole(body: Uint8Array | string, headers = {}): Reply {
  return (_, response) => response.writeHead(200, { 'content-length': Buffer.byteLength(body), ...headers }).end(body);
}

export function status(code: number, headers = {}): Reply {
  return (_, response) => response.writeHead(code, headers).end();
}

/** Honours Range and If-Range, and hangs up after `limit` bytes. */
export function ranged(body: Buffer, headers: Record<string, string> = {}, limit = Infinity): Reply {
  return (request, response) => {
    const version = request.headers['if-range'];
    const isCurrent = !version || Object.values(headers).includes(version as string);
    const from = isCurrent ? Number(/\d+/.exec(request.headers.range ?? '0')![0]) : 0;
    const range = from ? { 'content-range': `bytes ${from}-${body.length - 1}/${body.length}` } : {};
    response.writeHead(from ? 206 : 200, { 'content-length': body.length - from, ...range, ...headers });
    if (from + limit >= body.length) response.end(body.subarray(from));
    else
      response.write(body.subarray(from, from + limit), () => onceSaved(from + limit).then(() => response.destroy()));
  };
}

/** A client drops what it has not yet read when it learns of a cut, so cutting sooner would make its next range vary. */
function onceSaved(size: number) {
  const cache = process.env.ONECYCLE_HOME!;
  const isSaved = () => filesIn(cache).some((name) => statSync(join(cache, name)).size === size);
  return vi.waitUntil(isSaved, { interval: 5, timeout: 60_000 });
}

export function stalling(body: Buffer, headers = {}): Reply {
  return (_, response) => {
    response.writeHead(200, { 'content-length': body.length, ...headers }).write(body.subarray(0, body.length / 2));
  };
}

/** Sends half, and the rest only once `count` clients are half way. */
export function together(body: Buffer, count: number): Reply {
  const waiting: ServerResponse[] = [];
  return (request, response) => {
    stalling(body)(request, response);
    if (waiting.push(response) === count) for (const each of waiting) each.end(body.subarray(body.length / 2));
  };
}
