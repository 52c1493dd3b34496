// Starts servers and keeps them until Ctrl-C, or for as long as one command runs. See infra/README.md.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { REQUIRE_VARIABLE, SERVER_VARIABLES, type ServerKind, startLocal } from './provide.ts';
import { type Server, ServerUnavailable } from './server.ts';

const USAGE = 'Usage: npm run servers -- [postgres] [kafka] [--containers [kurrentdb]] [-- COMMAND...]';
const CONTAINERS = '--containers';

const args = process.argv.slice(2);
const divider = args.includes('--') ? args.indexOf('--') : args.length;
const [own, [program, ...programArgs]] = [args.slice(0, divider), args.slice(divider + 1)];
const inContainers = own.includes(CONTAINERS);
const named = own.filter((arg) => arg !== CONTAINERS);
const offered: ServerKind[] = inContainers ? ['postgres', 'kafka', 'kurrentdb'] : ['postgres', 'kafka'];
const kinds = offered.filter((kind) => named.length === 0 || named.includes(kind));
if (kinds.length < named.length) {
  console.error(USAGE);
  process.exit(2);
}

const start = inContainers ? (await import('./containers.ts')).startContainer : startLocal;
const interrupted = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
const servers: Server[] = [];
try {
  const env: NodeJS.ProcessEnv = { ...process.env, [REQUIRE_VARIABLE]: '1' };
  for (const kind of kinds) {
    const server = await start(kind);
    servers.push(server);
    env[SERVER_VARIABLES[kind]] = server.url;
    console.log(`export ${SERVER_VARIABLES[kind]}='${server.url}'`);
  }
  if (program) {
    const child = spawn(program, programArgs, { env, stdio: 'inherit' });
    void interrupted.then(() => child.kill());
    const [code] = (await once(child, 'exit')) as [number | null];
    process.exitCode = code ?? 1;
  } else {
    console.error('Ctrl-C stops the servers and deletes their data.');
    await interrupted;
  }
} catch (error) {
  if (!(error instanceof ServerUnavailable)) throw error;
  console.error(`Cannot start ${kinds[servers.length]}: ${error.message}. See infra/README.md.`);
  process.exitCode = 2;
} finally {
  await Promise.all(servers.map((server) => server.dispose()));
}
