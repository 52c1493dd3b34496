import { existsSync } from 'node:fs';
import { createClient } from '@permledger/client';
import { ServerUnavailable } from '@permledger/infra/servers';
import { permledger, startProgram, temporaryFolder } from '../../support/index.ts';

export function installed(program: string) {
  if (!existsSync(program))
    throw new ServerUnavailable(`${program} is missing (infra/install-browsers.sh installs it)`);
  return program;
}

export type Server = { url: string; token: string; issuer?: string };

/** The real `permledger demo`. */
export async function serveSampleOrg() {
  const data = temporaryFolder();
  const demo = startProgram(['demo', '--folder', data, '--port', '0']);
  const [, url, token] = await demo.waitFor(/listening on (\S+)[^]*Token: (\S+)\n/);
  return withClient({ url, token, local: permledger(['--data', data, '--org', 'sample']) });
}

export function withClient<Given extends Server>(server: Given) {
  const client = createClient({ url: server.url, token: server.token });
  return { ...server, client, tokenFor: async (user: string) => (await client.createToken({ user })).token };
}
