// Starts servers and keeps them until Ctrl-C, or for as long as one command runs. See infra/README.md.
//   tsx infra/servers/main.ts [postgres] [kafka] [-- COMMAND...]
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { REQUIRE_VARIABLE, SERVER_VARIABLES, STARTERS } from './provide.ts';
import type { Server } from './server.ts';

const args = process.argv.slice(2);
const divider = args.includes('--') ? args.indexOf('--') : args.length;
const [named, command] = [args.slice(0, divider), args.slice(divider + 1)];
const kinds = (['postgres', 'kafka'] as const).filter((kind) => named.length === 0 || named.includes(kind));
if (kinds.length < named.length) {
  console.error('Usage: npm run servers -- [postgres] [kafka] [-- COMMAND...]');
  process.exit(2);
}

const interrupted = Promise.race([once(process, 'SIGINT'), once(process, 'SIGTERM')]);
const servers: Server[] = [];
try {
  const env: NodeJS.ProcessEnv = { ...process.env, [REQUIRE_VARIABLE]: '1' };
  for (const kind of kinds) {
    const server = await STARTERS[kind]();
    servers.push(server);
    env[SERVER_VARIABLES[kind]] = server.url;
    console.log(`export ${SERVER_VARIABLES[kind]}=${server.url}`);
  }
  const [program, ...rest] = command;
  if (program) {
    const child = spawn(program, rest, { env, stdio: 'inherit' });
    void interrupted.then(() => child.kill());
    const [code] = (await once(child, 'exit')) as [number | null];
    process.exitCode = code ?? 1;
  } else {
    console.error('Ctrl-C stops the servers and deletes their data.');
    await interrupted;
  }
} finally {
  await Promise.all(servers.map((server) => server.dispose()));
}
