/** The Vitest settings that every package starts from. */
export default {
  test: {
    include: ['test/**/*.test.ts'],
    // The engine uses every core, so test files that ran side by side would only slow each other.
    fileParallelism: false,
    // Vitest would transform the built packages as if they were sources. Only `testing` needs it, to share the runner.
    server: { deps: { external: [/\/packages\/(?!testing\/)[^/]+\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
};
