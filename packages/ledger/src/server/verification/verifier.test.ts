import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@permledger/event-log/testing';
import { expect, it, vi } from 'vitest';
import { ADA, assign, BOB, HOUR, refusal, startOrg, startServer } from '../../testing/harness.ts';

const OFTEN = { verifyEveryMs: 40, publicMetrics: true };
const until = (condition: () => unknown) => vi.waitUntil(condition, { timeout: 20_000, interval: 10 });
const metricsOf = async (server) => (await server.as().send('/metrics')).text();
const edited = (position) => (lines) => lines.with(position - 1, lines[position - 1].replace(BOB, ADA));

it('signs a checkpoint of a new org, and another once the org has grown', async () => {
  const data = temporaryFolder();
  const org = await startOrg({ ...OFTEN, data });
  const file = join(data, 'keys', 'acme.checkpoint');
  const signedThrough = () => existsSync(file) && Number(readFileSync(file, 'utf8').split('\n')[1]);
  await until(signedThrough);
  const { position } = await org.admin.commit([assign()]);
  await until(() => signedThrough() === position);

  const { body } = await org.admin.call('POST', '/v1/verify', { checkpoint: readFileSync(file, 'utf8') });
  expect(body).toMatchObject({ ok: true, checkpoint: { position, signatureChecked: true } });
  expect(org.logLines.filter((line) => line.includes('signed a checkpoint')).at(-1)).toContain('verifierKey');
});

it('stops the reads and writes of an org that was damaged behind it, tells once, and resumes after a restore', async () => {
  const org = await startOrg({ ...OFTEN, data: temporaryFolder() });
  const other = org.as((await org.createToken(undefined, 'other')).token);
  const { position } = await org.admin.commit([assign(BOB)]);
  await org.admin.commit([assign(ADA)]);
  expect(await org.admin.allowed()).toBe(true);
  const told = vi.fn();
  org.verifier.onFinding(told);

  const damaged = await org.copyOfLog(edited(position));
  await damaged.append('other', 0, await org.store.read('other', 0, 100));
  org.faults.store = damaged;
  await until(() => told.mock.calls.length > 0);
  expect(await org.admin.check({ atLeast: 1 })).toMatchObject(refusal(503, 'CHAIN_BROKEN'));
  const write = await org.admin.call('POST', '/v1/commands', {
    commands: [{ type: 'CreateUser', username: 'cy@example.com' }],
  });
  expect(write).toMatchObject(refusal(503, 'CHAIN_BROKEN'));
  await other.read('/v1/me');
  expect((await org.as().get('/readyz')).body.impaired).toEqual(['broken-chain']);
  expect(await metricsOf(org)).toContain('permledger_verification_faults{kind="broken-chain"} 1\n');

  org.faults.store = org.store;
  await until(() => org.verifier.findings().length === 0);
  expect(await org.admin.allowed()).toBe(true);
  expect(told.mock.calls).toEqual([[expect.objectContaining({ org: 'acme', kind: 'broken-chain', position })]]);
});

it('with verifyOnStart has found the damage before it listens', async () => {
  const org = await startOrg();
  const { position } = await org.admin.commit([assign(BOB)]);
  const server = await startServer(await org.copyOfLog(edited(position)), { role: 'command', verifyOnStart: true });
  expect(server.verifier.findings()).toMatchObject([{ kind: 'broken-chain', position }]);
});

it("says so when it lacks the log's key, and still verifies", async () => {
  const org = await startOrg();
  await org.startProjector({ data: temporaryFolder(), verifyOnStart: true });
  const second = await org.startProjector({ data: temporaryFolder(), verifyOnStart: true, publicMetrics: true });
  expect((await second.as().get('/readyz')).body.impaired).toEqual(['signing-key']);
  expect(await second.admin.call('POST', '/v1/checkpoint')).toMatchObject(refusal(409, 'SIGNING_KEY_MISSING'));
  expect(await metricsOf(second)).toContain('permledger_unverified_orgs 0\n');
});

it('reports a log that contradicts its last checkpoint', async () => {
  const [org, data] = [await startOrg(), temporaryFolder()];
  await org.startProjector({ data, verifyOnStart: true });
  const file = join(data, 'keys', 'acme.checkpoint');
  writeFileSync(file, readFileSync(file, 'utf8').replace(/\n\d+\n/, '\n999\n'));
  const { verifier } = await org.startProjector({ data, verifyOnStart: true });
  expect(verifier.findings()).toMatchObject([{ kind: 'checkpoint-conflict' }]);
});

it('shows the age of the last verification and checkpoint', async () => {
  const org = await startOrg();
  const server = await org.startProjector({ data: temporaryFolder(), verifyOnStart: true, publicMetrics: true });
  server.clock.now += HOUR;
  expect(await metricsOf(server)).toContain('permledger_verification_age_seconds 3600\n');
  expect(await metricsOf(server)).toContain('permledger_checkpoint_age_seconds 3600\n');
});
