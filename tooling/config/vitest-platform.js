import { fileURLToPath } from 'node:url';
import shared from './vitest.js';

/** For a package with a `#platform` import. Its own mapping leads to dist/, and its tests run on src/. */
export function withPlatform(configUrl) {
  return { ...shared, resolve: { alias: { '#platform': fileURLToPath(new URL('src/platform/node.ts', configUrl)) } } };
}
