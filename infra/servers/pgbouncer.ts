import { existsSync } from 'node:fs';
import { chmod, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { Daemon, freePort, LOOPBACK } from './daemon.ts';
import { unprivilegedOwner } from './postgres.ts';
import { type Server, ServerUnavailable } from './server.ts';

/** Starts PgBouncer in transaction mode before the PostgreSQL on that port of loopback. */
export async function startPgBouncer(postgresPort: number): Promise<Server> {
  const command = [...(process.env.PATH ?? '').split(delimiter), '/usr/sbin']
    .map((folder) => join(folder, 'pgbouncer'))
    .find((path) => existsSync(path));
  if (!command) throw new ServerUnavailable('pgbouncer is neither on the PATH nor in /usr/sbin');

  const port = await freePort();
  const folder = await mkdtemp(join(tmpdir(), 'permledger-pgbouncer-'));
  await chmod(folder, 0o755);
  const settings = [
    '[databases]',
    `* = host=${LOOPBACK} port=${postgresPort} user=postgres`,
    '[pgbouncer]',
    `listen_addr = ${LOOPBACK}`,
    `listen_port = ${port}`,
    'unix_socket_dir =',
    'auth_type = any',
    'pool_mode = transaction',
    'server_round_robin = 1',
    'server_login_retry = 0',
    'default_pool_size = 6',
  ];
  await writeFile(join(folder, 'pgbouncer.ini'), `${settings.join('\n')}\n`, { mode: 0o644 });
  const daemon = new Daemon({
    name: 'PgBouncer',
    command,
    args: ['pgbouncer.ini'],
    options: { ...(await unprivilegedOwner()), cwd: folder },
    isReady: (output) => output.includes('process up'),
  });
  await daemon.start();
  return {
    url: `postgres://postgres@${LOOPBACK}:${port}/postgres`,
    async dispose() {
      await daemon.end('SIGKILL');
      await rm(folder, { recursive: true, force: true });
    },
  };
}
