import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    // Generous, because these only catch hangs: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    // Many suites mostly wait for a server or a child process, so there is work for more workers than cores.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    projects: [
      // Loading the modules anew for each file would take longer than the tests.
      { extends: true, test: { name: 'unit', include: ['{packages,services,infra}/**/*.test.ts'], isolate: false } },
      {
        extends: true,
        test: {
          name: 'end-to-end',
          include: ['test/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'test/console/**'],
          globalSetup: 'test/support/build-first.ts',
          setupFiles: 'test/support/clean-up-after.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/console/*.test.ts'],
          globalSetup: ['test/support/build-first.ts', 'test/console/testing/build-first.ts'],
          setupFiles: 'test/support/clean-up-after.ts',
          expect: { poll: { timeout: 30_000 } },
        },
      },
    ],
  },
});
