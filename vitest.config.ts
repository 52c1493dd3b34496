import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

const MOCKS_A_MODULE = 'packages/client/src/client.test.ts';

// `npm test` leaves these out so that it stays quick. `.ci/run` includes them.
const LONG = '**/*.long.test.ts';
const leftOut = process.env.PERMLEDGER_TEST_LONG ? [] : [LONG];
if (leftOut.length > 0) {
  // Vitest loads this file once for each project.
  if (!process.env.PERMLEDGER_TEST_ANNOUNCED)
    console.error(`\n*** SKIPPED: ${LONG}. \`npm run test:long\` runs them. ***\n`);
  process.env.PERMLEDGER_TEST_ANNOUNCED = '1';
}

export default defineConfig({
  test: {
    // Generous, because these only catch hangs: speed is the benchmark's business.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    expect: { poll: { timeout: 30_000 } },
    // Many suites mostly wait for a server or a child process, so there is work for more workers than cores.
    maxWorkers: Math.min(availableParallelism() + 1, 8),
    globalSetup: ['test/support/bundle-workers.ts'],
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: ['{packages,services,infra}/**/*.test.ts'],
          exclude: ['**/node_modules/**', MOCKS_A_MODULE, ...leftOut],
          // Loading the modules anew for each file would take longer than the tests.
          isolate: false,
          restoreMocks: true,
        },
      },
      { extends: true, test: { name: 'client', include: [MOCKS_A_MODULE] } },
      {
        extends: true,
        test: {
          name: 'end-to-end',
          include: ['test/**/*.test.ts'],
          exclude: ['**/node_modules/**', 'test/console/**', ...leftOut],
          globalSetup: ['test/support/build-first.ts'],
          setupFiles: 'test/support/clean-up-after.ts',
        },
      },
      {
        extends: true,
        test: {
          name: 'browser',
          include: ['test/console/*.test.ts'],
          exclude: leftOut,
          globalSetup: ['test/support/build-first.ts', 'test/console/testing/build-first.ts'],
          setupFiles: 'test/support/clean-up-after.ts',
        },
      },
    ],
  },
});
