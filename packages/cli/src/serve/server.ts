import { getRequestListener } from '@hono/node-server';
import { once } from 'node:events';
import { createServer, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Model } from '../model/model.js';
import { codeOf, CommandError, messageOf } from '../support/errors.js';
import { appFor } from './app.js';
import { isLoopback } from './guard.js';
import { LIMITS, type Limits } from './limits.js';

export interface ServerOptions {
  readonly name: string;
  readonly host: string;
  readonly port: number;
  readonly limits?: Limits;
}

export interface RunningServer {
  readonly url: string;
  readonly isPrivate: boolean;
  /** Takes no more connections, and answers the requests that are under way. */
  stop(): Promise<void>;
}

const OBSTACLES: Readonly<Record<string, string>> = {
  EADDRINUSE: 'the port is in use. Give another with --port, or 0 for any that is free',
  EACCES: 'permission is denied. Give a --port above 1023',
  EADDRNOTAVAIL: 'this machine has no such address. Check --host',
  ENOTFOUND: 'there is no such host. Check --host',
};

async function listen(server: Server, host: string, port: number): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host.replace(/^\[(.*)\]$/, '$1')), 'listening');
    return server.address() as AddressInfo;
  } catch (error) {
    const obstacle = OBSTACLES[String(codeOf(error))] ?? messageOf(error);
    throw new CommandError(`There is no listening on ${host}, port ${port}: ${obstacle}.`, { cause: error });
  }
}

export async function startServer(
  model: Model,
  { name, host, port, limits = LIMITS }: ServerOptions,
): Promise<RunningServer> {
  const timeout = 1000 * limits.seconds;
  const server = createServer({
    requestTimeout: timeout,
    headersTimeout: timeout,
    connectionsCheckingInterval: timeout / 10,
  });
  server.maxConnections = limits.connections;
  const bound = await listen(server, host, port);
  const isPrivate = isLoopback(bound.address);

  const handle = getRequestListener(appFor(model, { name, loopbackHost: isPrivate ? host : undefined, limits }).fetch, {
    overrideGlobalObjects: false,
  });
  const underWay = new Set<ServerResponse>();
  server.on('request', (request, response) => {
    underWay.add(response.once('close', () => underWay.delete(response)));
    if (!server.listening) response.setHeader('connection', 'close');
    void handle(request, response);
  });

  async function stop(): Promise<void> {
    const closed = once(server.close(), 'close');
    const deadline = performance.now() + 1000 * limits.shutdownSeconds;
    while (underWay.size > 0 && performance.now() < deadline) await sleep(20);
    // Browsers keep connections open that carry nothing.
    server.closeAllConnections();
    await closed;
  }
  return {
    url: `http://${bound.family === 'IPv6' ? `[${bound.address}]` : bound.address}:${bound.port}`,
    isPrivate,
    stop,
  };
}
