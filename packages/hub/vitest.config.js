import shared from '../../tooling/config/vitest.js';

// These tests mostly wait for timeouts and retries, so their files can overlap.
export default { test: { ...shared.test, fileParallelism: true, maxWorkers: 3 } };
