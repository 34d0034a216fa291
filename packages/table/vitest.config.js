import { fileURLToPath } from 'node:url';
import shared from '../../tooling/config/vitest.js';

// It is not named #platform, because a dependent's alias for its own #platform would capture it.
const alias = { '#files': fileURLToPath(new URL('src/platform/node.ts', import.meta.url)) };

export default { ...shared, resolve: { alias } };
