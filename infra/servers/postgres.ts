import { execFile } from 'node:child_process';
import { existsSync, readdirSync } from 'node:fs';
import { chown, mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { promisify } from 'node:util';
import { Daemon, freePort, LOOPBACK } from './daemon.ts';
import { type LocalServer, ServerUnavailable } from './server.ts';

const run = promisify(execFile);
const DEBIAN_VERSIONS = '/usr/lib/postgresql';

export interface PostgresServer extends LocalServer {
  /** The cluster's files. */
  readonly folder: string;
}

export interface PostgresOptions {
  readonly port?: number;
  /** Start as a standby with a copy of that server's present data. It never hears from it again, so it lags. */
  readonly standbyOf?: LocalServer;
}

/** Starts an empty PostgreSQL cluster in a temporary folder. The superuser `postgres` needs no password. */
export async function startPostgres(options: PostgresOptions = {}): Promise<PostgresServer> {
  const bin = findBinaries();
  const owner = await unprivilegedOwner();
  const port = options.port ?? (await freePort());
  const folder = await mkdtemp(join(tmpdir(), 'permledger-postgres-'));
  if (owner) await chown(folder, owner.uid, owner.gid);
  const asOwner = { ...owner, cwd: folder };
  if (options.standbyOf) {
    await run(join(bin, 'pg_basebackup'), ['-D', folder, '-d', options.standbyOf.url, '-c', 'fast', '-N'], asOwner);
    await run('touch', ['standby.signal'], asOwner);
  } else {
    const settings = ['-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C', '-N'];
    await run(join(bin, 'initdb'), ['-D', folder, ...settings], asOwner);
  }

  const daemon = new Daemon({
    name: 'PostgreSQL',
    command: join(bin, 'postgres'),
    args: ['-D', folder, '-h', LOOPBACK, '-p', String(port), '-k', '', '-c', 'shared_buffers=32MB'],
    options: asOwner,
    isReady: (output) => /ready to accept (read.only )?connections/.test(output),
  });
  await daemon.start();
  return {
    url: `postgres://postgres@${LOOPBACK}:${port}/postgres`,
    port,
    folder,
    start: () => daemon.start(),
    // SIGTERM would wait for every client to leave.
    stop: () => daemon.end('SIGINT'),
    kill: () => killWithBackends(daemon),
    async dispose() {
      await daemon.end('SIGQUIT');
      await rm(folder, { recursive: true, force: true });
    },
  };
}

function findBinaries(): string {
  const versions = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const candidates = [
    ...(process.env.PATH ?? '').split(delimiter),
    ...versions.sort((a, b) => Number(b) - Number(a)).map((version) => join(DEBIAN_VERSIONS, version, 'bin')),
  ];
  const bin = candidates.find((folder) =>
    ['initdb', 'postgres', 'pg_basebackup'].every((name) => existsSync(join(folder, name))),
  );
  if (!bin)
    throw new ServerUnavailable(`initdb, postgres and pg_basebackup are neither on the PATH nor in ${DEBIAN_VERSIONS}`);
  return bin;
}

/** PostgreSQL and PgBouncer refuse to run as root. */
export async function unprivilegedOwner(): Promise<{ uid: number; gid: number } | undefined> {
  if (process.getuid?.() !== 0) return undefined;
  const id = async (flag: string): Promise<number> => Number((await run('id', [flag, 'nobody'])).stdout);
  return { uid: await id('-u'), gid: await id('-g') };
}

/** Each backend is a process in a session of its own, and would finish its transaction if only its parent died. */
async function killWithBackends(daemon: Daemon): Promise<void> {
  const { pid } = daemon;
  if (pid === undefined) return;
  // Stopped, the parent neither forks another backend nor reaps one, so each id below stays its child's.
  daemon.signal('SIGSTOP');
  const { stdout } = await run('pgrep', ['-P', String(pid)]);
  for (const backend of stdout.trim().split('\n')) process.kill(Number(backend), 'SIGKILL');
  await daemon.end('SIGKILL');
}
