import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { startKafka } from './kafka.ts';
import { startPostgres } from './postgres.ts';
import { type Server, ServerUnavailable } from './server.ts';

/** The variable that hands the suites a running server of each kind. */
export const SERVER_VARIABLES = {
  postgres: 'PERMLEDGER_TEST_POSTGRES',
  kafka: 'PERMLEDGER_TEST_KAFKA',
  kurrentdb: 'PERMLEDGER_TEST_KURRENTDB',
} as const;

export type ServerKind = keyof typeof SERVER_VARIABLES;

/** When set, a suite that would be skipped for want of a server or a tool fails instead. */
export const REQUIRE_VARIABLE = 'PERMLEDGER_TEST_REQUIRE_SERVERS';

const NEEDS_ENGINE = 'KurrentDB needs a container engine. Run "npm run test:containers"';

export async function startLocal(kind: ServerKind): Promise<Server> {
  if (kind === 'kurrentdb') throw new ServerUnavailable(NEEDS_ENGINE);
  return kind === 'kafka' ? startKafka() : startPostgres();
}

/**
 * The server that the environment names, else one started here, else undefined after saying why `suite` is skipped.
 * Other suites may share it, so use names (database, org) of your own.
 *
 *     const postgres = await serverFor('postgres', 'the PostgreSQL log');
 *     afterAll(() => postgres?.dispose());
 *     describe.skipIf(!postgres)(…);
 */
export async function serverFor(kind: ServerKind, suite: string): Promise<Server | undefined> {
  const url = process.env[SERVER_VARIABLES[kind]];
  if (url) return { url, dispose: async () => {} };
  if (kind !== 'kurrentdb') return orSkip(suite, () => startLocal(kind));
  // No machine is expected to have this one, so its absence is never a failure.
  announceSkip(suite, NEEDS_ENGINE);
  return undefined;
}

/** For suites that need a server or a tool to themselves: what `start` gives, or undefined after saying why not. */
export async function orSkip<T>(suite: string, start: () => Promise<T>): Promise<T | undefined> {
  try {
    return await start();
  } catch (error) {
    if (!(error instanceof ServerUnavailable)) throw error;
    if (process.env[REQUIRE_VARIABLE]) {
      throw new Error(`${suite} must run, because ${REQUIRE_VARIABLE} is set: ${error.message}`, { cause: error });
    }
    announceSkip(suite, `${error.message}. See infra/README.md`);
    return undefined;
  }
}

/** For use inside `orSkip`. */
export async function requireTool(name: string): Promise<true> {
  const [code] = await once(spawn('sh', ['-c', 'command -v "$0"', name], { stdio: 'ignore' }), 'exit');
  if (code !== 0) throw new ServerUnavailable(`${name} is not on the PATH`);
  return true;
}

/** Straight to the stream, because test runners may hide the console of a file that passes. */
function announceSkip(suite: string, reason: string): void {
  process.stderr.write(`\n*** SKIPPED: ${suite}: ${reason}. ***\n\n`);
}
