import { withPlatform } from '../../tooling/config/vitest-platform.js';

export default withPlatform(import.meta.url);
