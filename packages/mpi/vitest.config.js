import shared from '../../tooling/config/vitest.js';

// Ranks wait for each other at every hook, so a crowded machine slows a job far more than one process.
export default { test: { ...shared.test, testTimeout: 600_000, hookTimeout: 600_000 } };
