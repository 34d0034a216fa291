/** The Vitest settings that every package starts from. */
export default {
  test: {
    include: ['test/**/*.test.ts'],
    // The engine uses every core, so test files that ran side by side would only slow each other.
    fileParallelism: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
