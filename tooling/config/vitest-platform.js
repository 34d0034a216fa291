import { fileURLToPath } from 'node:url';
import shared from './vitest.js';

/** For a package with a `#platform` import. Its own mapping leads to dist/, and its tests run on src/. */
export function withPlatform(configUrl) {
  const src = fileURLToPath(new URL('src/', configUrl));
  // The packages that it depends on have a `#platform` of their own.
  const resolveId = (id, importer) =>
    id === '#platform' && importer?.startsWith(src) ? `${src}platform/node.ts` : undefined;
  return { ...shared, plugins: [{ name: 'platform', enforce: 'pre', resolveId }] };
}
