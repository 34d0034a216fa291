import { fileURLToPath } from 'node:url';
import shared from '../../tooling/config/vitest.js';

export default {
  ...shared,
  // The package's own mapping leads to dist/, and the tests run on src/.
  resolve: { alias: { '#platform': fileURLToPath(new URL('src/platform/node.ts', import.meta.url)) } },
};
