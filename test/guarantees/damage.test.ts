import { rehashed } from '@permledger/event-log/testing';
import { describe, expect, it, vi } from 'vitest';
import { ADA, assign, BOB, refusal, revoke, startOrg, startServer } from '@permledger/ledger/testing';

const edited = (position) => (lines) => lines.with(position - 1, lines[position - 1].replace(BOB, ADA));

async function replay(caller, query = '') {
  const reply = await caller.send(`/v1/replay${query}`, { method: 'POST' });
  const lines = (await reply.text()).trim().split('\n');
  return lines.map((line) => JSON.parse(line));
}

async function orgWithProjector(options = {}) {
  const org = await startOrg();
  const { position } = await org.admin.commit([assign(BOB)]);
  await org.admin.commit([assign(ADA)]);
  return { org, position, projector: await org.startProjector(options) };
}

describe('a broken chain', () => {
  it('serves nothing, not even the past before the break, and is named', async () => {
    const { org, position } = await orgWithProjector();
    const server = await startServer(await org.copyOfLog(edited(position)), { role: 'projector' });
    for (const query of [{}, { at: 1 }, { atLeast: 1 }]) {
      const answer = await server.as(org.token).check(query);
      expect(answer).toMatchObject({ status: 503, body: { code: 'CHAIN_BROKEN', position } });
    }
    expect(await server.as().get('/readyz')).toMatchObject(refusal(503, 'NOT_READY'));
    expect(server.logLines.filter((line) => line.includes('cannot follow the log'))).toHaveLength(1);
  });

  it('behind a running projector stops it once history reads the event, until the log is restored', async () => {
    const { org, position, projector } = await orgWithProjector();
    projector.faults.store = await org.copyOfLog(edited(position));
    expect(await projector.admin.get('/v1/history')).toMatchObject({ status: 503, body: { position } });
    expect(await projector.admin.check({ atLeast: 1 })).toMatchObject(refusal(503, 'CHAIN_BROKEN'));
    projector.faults.store = org.store;
    expect(await projector.admin.allowed()).toBe(true);
  });

  it('is not hidden by giving the edited event a hash that fits it', async () => {
    const { org, position, projector } = await orgWithProjector();
    const forge = (lines) => lines.with(position - 1, rehashed(lines, position, { reason: 'forged' })[position - 1]);
    projector.faults.store = await org.copyOfLog(forge);
    const answer = await projector.admin.get('/v1/history', { user: BOB });
    expect(answer).toMatchObject({ status: 503, body: { code: 'CHAIN_BROKEN', position } });
  });

  it('that a replay finds stops the live model too', async () => {
    const { org, position, projector } = await orgWithProjector();
    projector.faults.store = await org.copyOfLog(edited(position));
    expect((await replay(projector.admin, '?check=true')).at(-1)).toMatchObject({ code: 'CHAIN_BROKEN', position });
    expect(await projector.admin.check()).toMatchObject(refusal(503, 'CHAIN_BROKEN'));
  });
});

it.each([{ type: 'AccessTakenInANewWay' }, { version: 99 }, { validUntil: '2026-01-01' }])(
  'an event of a newer release, with %j, stops the org',
  async (change) => {
    const { org, position, projector } = await orgWithProjector();
    projector.faults.store = await org.copyOfLog((lines) => rehashed(lines, position, change));
    for (const query of [{}, { atLeast: 0 }]) {
      expect(await projector.admin.check(query)).toMatchObject(refusal(503, 'UNSUPPORTED_FORMAT'));
    }
  },
);

it('an event that verifies but cannot be applied stops the org, without a rebuild for every read', async () => {
  const { org, position, projector } = await orgWithProjector();
  const store = await org.copyOfLog((lines) => rehashed(lines, position, { data: { userId: 'nobody' } }));
  projector.faults.store = store;
  expect((await projector.admin.check()).status).toBeGreaterThanOrEqual(500);
  const read = vi.spyOn(store, 'read');
  expect((await projector.admin.check({ atLeast: 0 })).status).toBeGreaterThanOrEqual(500);
  expect(read).not.toHaveBeenCalled();
});

describe('a log that went backwards', () => {
  it('never allows what a lost revoke took away, and takes no write', async () => {
    const { admin, faults, store, copyOfLog, as } = await startOrg();
    await admin.commit([assign()]);
    const older = await copyOfLog();
    const { position } = await admin.commit([revoke()]);
    faults.store = older;
    const stopped = { status: 503, body: { code: 'LOG_ROLLED_BACK', lostFrom: position, lostTo: position } };
    expect(await admin.call('POST', '/v1/commands', { commands: [assign(BOB)] })).toMatchObject(stopped);
    for (const query of [{}, { at: 1 }, { atLeast: 1 }]) expect(await admin.check(query)).toMatchObject(stopped);
    expect(await as().get('/readyz')).toMatchObject(refusal(503, 'LOG_ROLLED_BACK'));
    expect(await older.head('acme')).toMatchObject({ position: position - 1 });

    faults.store = store;
    expect(await admin.allowed()).toBe(false);
  });

  it('leaves the other orgs in service', async () => {
    const { admin, faults, store, copyOfLog, createToken, as } = await startOrg();
    const { token } = await createToken(undefined, 'other');
    const older = await copyOfLog();
    await older.append('other', 0, await store.read('other', 0, 100));
    await admin.commit([assign()]);
    faults.store = older;
    expect((await as(token).get('/v1/me')).status).toBe(200);
    expect((await as().get('/readyz')).body).toEqual({ status: 'ready', impaired: ['log-rolled-back'] });
  });
});

describe('with --on-rollback follow, a log that holds another history', () => {
  it('is followed from its start when it is an older backup', async () => {
    const { org, position, projector } = await orgWithProjector({ onRollback: 'follow' });
    projector.faults.store = await org.copyOfLog((lines) => lines.slice(0, position));
    expect((await projector.admin.check()).body).toMatchObject({ allowed: false, position });
    expect(projector.logLines.join()).toContain('another history');
  });

  it.each([1, 3])('is followed from its start when it has gone %i other commits further', async (commits) => {
    const { org, position, projector } = await orgWithProjector({ onRollback: 'follow' });
    const fork = await startServer(await org.copyOfLog((lines) => lines.slice(0, position)));
    for (const command of [revoke(BOB), assign(BOB), revoke(BOB)].slice(0, commits)) {
      await fork.as(org.token).commit([command]);
    }
    projector.faults.store = fork.faults.store;
    expect((await projector.admin.check()).body).toMatchObject({ allowed: false, position: position + commits });
  });
});

describe('replay', () => {
  it('with check names what is wrong in a live model, and without it mends that', async () => {
    const { projector } = await orgWithProjector();
    const { admin } = projector;
    expect((await replay(admin, '?check=true')).at(-1)).toMatchObject({ kind: 'result', differences: [] });

    const { state } = (await projector.ledger.projector.followerOf('acme')).model;
    state.checks.holdings.setStatus(state.users.find(ADA).index, state.position, { active: false });
    const { differences } = (await replay(admin, '?check=true')).at(-1);
    expect(differences).toContainEqual(expect.stringContaining(`the access of ${ADA}`));
    expect(await admin.allowed()).toBe(false);

    const reports = await replay(admin);
    expect([reports[0].kind, reports.at(-1).kind]).toEqual(['progress', 'result']);
    expect(await admin.allowed()).toBe(true);
  });

  it('leaves the server answering, loses no write made meanwhile, and runs one at a time', async () => {
    const { org, projector } = await orgWithProjector();
    let release;
    const read = vi.spyOn(org.store, 'read');
    const lines = await org.store.read('acme', 0, 1000);
    read.mockImplementationOnce(() => new Promise((resolve) => (release = () => resolve(lines))));
    const replaying = replay(projector.admin);
    await vi.waitUntil(() => release, 20_000);

    await org.admin.commit([revoke()]);
    expect(await projector.admin.allowed()).toBe(false);
    expect(await replay(projector.admin)).toMatchObject([{ code: 'OVERLOADED' }]);
    release();
    expect((await replaying).at(-1).kind).toBe('result');
    expect(await projector.admin.allowed({ atLeast: 1 })).toBe(false);
  });
});
