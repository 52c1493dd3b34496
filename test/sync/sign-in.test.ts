import { generateKeyPairSync } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { signInFrom, Sync } from '@permledger/importer';
import { expect, it } from 'vitest';
import { temporaryFolder } from '../support/program.ts';
import { fakeSf } from './fake-sf.ts';
import { scene, startStandIn } from './scene.ts';
import { APP } from './stand-in/sessions.ts';

async function given() {
  const all = await scene();
  /** A poll of an empty ledger signs in, asks for the org's id, and records nothing. */
  const syncWith = (flags, env) => new Sync(signInFrom(flags, env), all.client, { clock: all.clock });
  return { ...all, syncWith, instanceUrl: all.standIn.url, sessions: all.standIn.sessions };
}

it("borrows the sf CLI's access token, asks again when it expires, and never touches its refresh token", async () => {
  const { standIn, sessions, syncWith } = await given();
  const sf = fakeSf(standIn);
  const sync = syncWith({ targetOrg: 'prod' }, sf.env);
  await sync.poll();
  sessions.expireAll();
  sf.renew();
  await sync.poll();
  const once = ['org display --target-org prod --json', 'org auth show-access-token --target-org prod --json'];
  expect([sf.calls(), sessions.grants]).toEqual([[...once, ...once], []]);
});

it('takes the token from an older sf CLI, and passes on what the CLI says of an unknown alias', async () => {
  const { standIn, syncWith } = await given();
  const sf = fakeSf(standIn, { isOld: true });
  expect(await syncWith({ targetOrg: 'prod' }, sf.env).poll()).toEqual({ needsFullRead: true });
  await expect(syncWith({ targetOrg: 'prd' }, sf.env).poll()).rejects.toThrow(
    /"prd": No authorization information found/,
  );
  await expect(syncWith({ targetOrg: 'prod' }, { PATH: temporaryFolder() }).poll()).rejects.toThrow(/needs the sf CLI/);
});

it('signs a JWT, and a new one when the session expires', async () => {
  const { instanceUrl, sessions, syncWith } = await given();
  const { publicKey, privateKey } = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const jwtKeyFile = join(temporaryFolder(), 'server.key');
  writeFileSync(jwtKeyFile, privateKey.export({ type: 'pkcs8', format: 'pem' }));
  sessions.publicKey = publicKey;
  const sync = syncWith({ instanceUrl, jwtKeyFile, clientId: APP.clientId, username: APP.username }, {});
  await sync.poll();
  sessions.expireAll();
  await sync.poll();
  expect(sessions.grants).toEqual(Array(2).fill('urn:ietf:params:oauth:grant-type:jwt-bearer'));
});

it('says that SF_ACCESS_TOKEN cannot be renewed', async () => {
  const { instanceUrl, sessions, syncWith } = await given();
  const sync = syncWith({ instanceUrl }, { SF_ACCESS_TOKEN: `${sessions.issue()}\n` });
  await sync.poll();
  sessions.expireAll();
  await expect(sync.poll()).rejects.toThrow(/Session expired or invalid. SF_ACCESS_TOKEN cannot be renewed/);
});

it('keeps a secret out of a message, even where Salesforce repeats it', async () => {
  const { standIn, instanceUrl, syncWith } = await given();
  const echo = (status, body) => (standIn.onRequest = () => ({ status, body }));
  echo(400, { error: 'invalid_client', error_description: 'bad secret hunter2' });
  await expect(syncWith({ instanceUrl, clientId: 'id' }, { SF_CLIENT_SECRET: 'hunter2' }).poll()).rejects.toThrow(
    'bad secret [secret].',
  );
  echo(401, [{ errorCode: 'INVALID_SESSION_ID', message: 'bad token hunter2' }]);
  await expect(syncWith({ instanceUrl }, { SF_ACCESS_TOKEN: 'hunter2' }).poll()).rejects.toThrow('bad token [secret].');
});

it('follows neither a redirect nor a next page to another host', async () => {
  const { standIn, sync } = await given();
  const other = (await startStandIn()).standIn;
  standIn.onRequest = () => ({ status: 307, headers: { location: `${other.url}/services/oauth2/token` }, body: '' });
  await expect(sync()).rejects.toThrow(/redirect/);
  const body = { totalSize: 1, done: false, records: [], nextRecordsUrl: `${other.url}/services/data/v65.0/query/x-1` };
  standIn.onRequest = ({ object }) => (object ? { status: 200, body } : undefined);
  await expect(sync()).rejects.toThrow(/another host/);
  expect(other.requests).toEqual([]);
});

// These are refused before anything could be sent.
it.each([
  ['http://acme.invalid', /must start with https/],
  ['http://127.0.0.1.acme.invalid', /must start with https/],
  ['force://PlatformCLI::hunter2@acme.invalid', /must start with https/],
  ['https://user:hunter2@acme.invalid', /password/],
  ['https://acme.invalid/at/2026-03-01', /no path/],
])('refuses the address %s, and does not repeat it', (instanceUrl, cause) => {
  const attempt = () => signInFrom({ instanceUrl }, { SF_ACCESS_TOKEN: 'token' });
  expect(attempt).toThrow(cause);
  expect(attempt).not.toThrow(/hunter2/);
});
