// The engine uses every core, so test files that ran side by side would only slow each other.
export default { test: { fileParallelism: false, testTimeout: 120_000 } };
