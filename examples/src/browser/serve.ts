// `npm start -- browser [export]`: bundles the page, and serves it to this machine only.
import { OnecycleError } from '@onecycle/core';
import { build } from 'esbuild';
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';

const [modelFile = 'models/emoji.safetensors'] = process.argv.slice(3);
const model = await readFile(modelFile).catch(() => {
  throw new OnecycleError(
    'BAD_OPTION',
    `There is no export at ${modelFile}. Make one with npm start, or name yours: npm start -- browser FILE`,
  );
});

// All that a bundler needs: no plugin, alias or external.
const entryPoints = [fileURLToPath(new URL('page.js', import.meta.url))];
const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, format: 'esm', write: false });

const routes = new Map([
  [
    '/',
    {
      type: 'text/html; charset=utf-8',
      body: await readFile(new URL('../../src/browser/index.html', import.meta.url)),
    },
  ],
  ['/page.js', { type: 'text/javascript', body: Buffer.from(outputFiles[0].contents) }],
  ['/model.safetensors', { type: 'application/octet-stream', body: model }],
]);

const server = createServer(({ url = '' }, response) => {
  const route = routes.get(url);
  response
    .writeHead(route ? 200 : 404, { 'content-type': route?.type ?? 'text/plain' })
    .end(route?.body ?? 'Not found');
});
await once(server.listen(0, '127.0.0.1'), 'listening');
console.log(`Open http://127.0.0.1:${(server.address() as AddressInfo).port}/ and drop an image on it. Ctrl-C stops.`);
