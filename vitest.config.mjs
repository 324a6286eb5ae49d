import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Tests import the built package, as Node itself loads it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
