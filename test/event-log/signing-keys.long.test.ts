import { randomUUID } from 'node:crypto';
import { Notary } from '@permledger/event-log';
import { history, openForTest, temporaryFolder } from '@permledger/event-log/testing';
import { serverFor } from '@permledger/infra/servers';
import { afterAll, expect, it } from 'vitest';
import { newDatabase, sql } from './databases.ts';

const server = await serverFor('postgres', 'signing keys on PostgreSQL');
afterAll(() => server?.dispose());

it.skipIf(!server)("a role with 0.1.0's rights signs with a warning, whose remedy works", async () => {
  const url = await newDatabase(server!.url);
  const owner = await openForTest(url);
  await owner.append('acme', 0, history([1]).lines);
  const role = `role_${randomUUID().slice(0, 8)}`;
  await sql(
    url,
    `CREATE ROLE ${role} LOGIN PASSWORD 'test'; GRANT SELECT ON permledger_format, permledger_events TO ${role}`,
  );
  const restricted = await openForTest(Object.assign(new URL(url), { username: role, password: 'test' }).href);
  const notary = new Notary(temporaryFolder());

  expect((await notary.sign(restricted, 'acme')).warning).toContain('GRANT SELECT');
  await notary.sign(owner, 'acme');
  expect((await notary.sign(restricted, 'acme')).warning).toContain('GRANT SELECT');
  await sql(url, `GRANT SELECT ON permledger_signing_keys TO ${role}`);
  expect((await notary.sign(restricted, 'acme')).warning).toBeUndefined();
});
