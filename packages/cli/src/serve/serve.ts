import { notify } from '@onecycle/core';
import { basename } from 'node:path';
import { Model } from '../model/model.js';
import { print, printable, say } from '../support/terminal.js';
import { LIMITS } from './limits.js';
import { startServer } from './server.js';

export interface ServeFlags {
  readonly host: string;
  readonly port: number;
  readonly plugin?: readonly string[];
}

export async function serve(path: string, { host, port, plugin }: ServeFlags): Promise<void> {
  const model = await Model.open(path, plugin);
  const server = await startServer(model, { name: basename(path), host, port });
  // The handlers stay, as one Ctrl-C arrives twice under npm.
  const signalled = new Promise((resolve) => process.on('SIGINT', resolve).on('SIGTERM', resolve));
  await print([`Serving ${printable(path)} at ${server.url}`]);
  const megabytes = (model.intake.kind === 'image' ? LIMITS.imageBytes : LIMITS.jsonBytes) / 2 ** 20;
  say(`Open that page to try it, or POST to /predict. Ctrl-C stops it.`);
  say(`Limits: ${megabytes} MB and ${LIMITS.seconds} s a request, and ${LIMITS.queue} requests waiting.`);
  if (!server.isPrivate)
    notify(
      'Whoever can reach this address can use the model, and see its classes and categories. There is no password or TLS.',
    );

  await signalled;
  say('Stopping.');
  await server.stop();
}
