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

/** Starts an empty PostgreSQL cluster in a temporary folder. The superuser `postgres` needs no password. */
export async function startPostgres(options: { port?: number } = {}): Promise<LocalServer> {
  const bin = findBinaries();
  const owner = await clusterOwner();
  const port = options.port ?? (await freePort());
  const folder = await mkdtemp(join(tmpdir(), 'permledger-postgres-'));
  if (owner) await chown(folder, owner.uid, owner.gid);
  const asOwner = { ...owner, cwd: folder };
  await run(
    join(bin, 'initdb'),
    ['-D', folder, '-U', 'postgres', '-A', 'trust', '-E', 'UTF8', '--locale=C', '-N'],
    asOwner,
  );

  const daemon = new Daemon({
    name: 'PostgreSQL',
    command: join(bin, 'postgres'),
    args: ['-D', folder, '-h', LOOPBACK, '-p', String(port), '-k', '', '-c', 'shared_buffers=32MB'],
    options: asOwner,
    isReady: (output) => output.includes('ready to accept connections'),
  });
  await daemon.start();
  return {
    url: `postgres://postgres@${LOOPBACK}:${port}/postgres`,
    port,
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
  const bin = candidates.find((folder) => ['initdb', 'postgres'].every((name) => existsSync(join(folder, name))));
  if (!bin) throw new ServerUnavailable(`initdb and postgres are neither on the PATH nor in ${DEBIAN_VERSIONS}`);
  return bin;
}

/** PostgreSQL refuses to run as root. */
async function clusterOwner(): Promise<{ uid: number; gid: number } | undefined> {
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
