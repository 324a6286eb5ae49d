import { defineConfig } from 'vitest/config';

/** These start a compiler, a bundler or a browser, or load a large package. */
const SLOW = [
  'test/**/*.matrix.test.ts',
  'test/**/{application,compat,frameworks,generate,playground,programs,soundness}/**',
  'test/**/{browser,docs,package,tree-shaking,types}.test.ts',
  'test/**/{decorators,platforms,programs}.test.ts',
];

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    ...(mode === 'quick' && { exclude: SLOW, isolate: false }),
    // The default spares a core, which on two cores halves the speed.
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Tests import the built package, as Node itself loads it.
    server: { deps: { external: [/\/dist\//] } },
  },
}));
