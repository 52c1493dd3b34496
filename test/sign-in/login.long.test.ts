import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, it } from 'vitest';
import { permledger, startServer, temporaryFolder } from '../support/index.ts';
import { confirmDevice, startProvider } from './provider.ts';

const ADA = 'ada@example.com';
const provider = await startProvider();
afterAll(provider.close);

// As Windows PowerShell would save it.
const settingsFile = join(temporaryFolder(), 'oidc.json');
writeFileSync(settingsFile, `\uFEFF${JSON.stringify(provider.settings)}`, 'utf16le');
const server = await startServer({ flags: ['--oidc', settingsFile] });

function newMachine() {
  const home = temporaryFolder();
  const cli = permledger(['--url', server.url], { env: { XDG_CONFIG_HOME: home } });
  async function login(account: string) {
    const running = cli.start('login');
    await confirmDevice((await running.waitFor(/open (\S+)\s/))[1], account);
    return running.ended;
  }
  return { cli, login, folder: join(home, 'permledger', 'logins') };
}

it('says how to be linked, and says so when the person declines', async () => {
  const [unlinked, declined] = await Promise.all([newMachine().login('auth0|7'), newMachine().login('')]);
  expect(unlinked).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(`--issuer ${provider.issuer} --subject='auth0|7'`),
  });
  expect(declined).toMatchObject({ code: 2, stderr: expect.stringContaining('access_denied') });
});

it('signs in, renews once for several processes, and signs out at the provider too', async () => {
  await server.remote.ok('user', 'add', ADA);
  await server.remote.ok('identity', 'link', ADA, '--issuer', provider.issuer, '--subject=-Vada');
  const { cli, login, folder } = newMachine();
  expect(await login('-Vada')).toMatchObject({ code: 0, stdout: `Signed in as ${ADA} in the org "default".\n` });
  const file = join(folder, readdirSync(folder)[0]);
  expect(statSync(file).mode & 0o777).toBe(0o600);

  const saved = () => JSON.parse(readFileSync(file, 'utf8'));
  const first = saved();
  writeFileSync(file, JSON.stringify({ ...first, renewAt: 0 }));
  provider.state.requests = [];
  const [me, list] = await Promise.all([cli.json('whoami'), cli.json('identity', 'list')]);
  expect(list.identities).toMatchObject([{ id: me.identityId, username: ADA }]);
  expect(provider.state.requests.filter((path) => path === '/token')).toHaveLength(1);
  const second = saved();
  expect(second.accessToken).not.toBe(first.accessToken);

  expect(await cli.ok('logout')).toBe('Signed out.\n');
  expect((await cli.run('whoami')).stderr).toContain('permledger login');
  writeFileSync(file, JSON.stringify({ ...second, renewAt: 0 }));
  expect(await cli.run('whoami')).toMatchObject({ code: 2, stderr: expect.stringContaining('invalid_grant') });
});
