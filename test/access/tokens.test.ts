import { ADA, assign, BOB, HOUR, iso, READ, refusal, START, startOrg } from '@permledger/ledger/testing';
import { describe, expect, it, vi } from 'vitest';

const ADMIN = 'admin@permledger.local';
const DAY = 24 * HOUR;

async function given() {
  const org = await startOrg();
  async function post(path: string, body: object, caller = org.admin) {
    const answer = await caller.call('POST', path, body);
    expect(answer.status, JSON.stringify(answer.body)).toBe(200);
    return { ...answer.body, ...org.as(answer.body.token) };
  }
  return {
    ...org,
    issue: (body = {}, caller?) => post('/v1/tokens', body, caller),
    rotate: (id: string, body = {}, caller?) => post(`/v1/tokens/${id}/rotate`, body, caller),
  };
}
const statusOf = async (caller) => (await caller.get('/v1/me')).status;

describe('a token with an expiry', () => {
  it('works up to that instant on both services, and then says that it expired', async () => {
    const { issue, clock } = await given();
    const token = await issue({ expiresAt: '2026-03-01' });
    const expiresAt = '2026-03-02T00:00:00.000Z';
    clock.now = Date.parse(expiresAt) - 1;
    expect(await token.read('/v1/me')).toMatchObject({ tokenId: token.id, expiresAt, readOnly: false });
    await token.commit([assign()]);

    clock.now += 1;
    const expired = { status: 401, body: { detail: `The token ${token.id} expired at ${expiresAt}.` } };
    expect(await token.check({ at: iso(START) })).toMatchObject(expired);
    expect(await token.check({ atLeast: 1 })).toMatchObject(expired);
    expect(await token.call('POST', '/v1/commands', { commands: [assign(BOB)] })).toMatchObject(expired);
  });

  it('is refused if that lies in the past or cannot be read', async () => {
    const { admin } = await given();
    const answerTo = (expiresAt) => admin.call('POST', '/v1/tokens', { expiresAt });
    expect((await answerTo(iso(START))).body.code).toBe('INVALID_PERIOD');
    expect(await answerTo('1 March')).toMatchObject(refusal(400, 'INVALID_REQUEST'));
  });

  it.each(['/v1/events', '/v1/changes/stream'])(
    'ends the open stream %s, though nothing is written',
    async (path) => {
      const { issue, clock } = await given();
      const token = await issue({ expiresAt: iso(START + 50) });
      const stream = await token.send(path);
      expect(stream.status).toBe(200);
      clock.now += 50;
      expect(await stream.text()).toMatch(/event: problem\ndata: .*UNAUTHENTICATED.*expired/);
    },
    5000,
  );

  it('ends an export that is under way', async () => {
    const { issue, clock, store } = await given();
    const token = await issue({ expiresAt: iso(START + HOUR) });
    await token.read('/v1/me');
    const read = store.read.bind(store);
    vi.spyOn(store, 'read').mockImplementation((...range) => {
      clock.now = START + HOUR;
      return read(...range);
    });
    const exported = await token.send('/v1/export');
    expect([exported.status, JSON.parse(await exported.text()).code]).toEqual([200, 'UNAUTHENTICATED']);
  });

  it('leaves the list when it expires, unless ended tokens are asked for', async () => {
    const { issue, admin, clock } = await given();
    await issue({ user: ADA, expiresAt: iso(START + HOUR), readOnly: true });
    const listed = [{ expiresAt: iso(START + HOUR), readOnly: true }];
    expect((await admin.read('/v1/tokens', { user: ADA })).tokens).toMatchObject(listed);
    clock.now += HOUR;
    expect((await admin.read('/v1/tokens', { user: ADA })).tokens).toEqual([]);
    expect((await admin.read('/v1/tokens', { user: ADA, includeRevoked: true })).tokens).toMatchObject(listed);
  });
});

it('a read-only token asks and previews, and neither writes nor uses up a request id', async () => {
  const { issue, admin } = await given();
  const token = await issue({ readOnly: true });
  const request = { id: 'one', commands: [assign()] };
  expect(await token.allowed()).toBe(false);
  expect((await token.commit(request.commands, { dryRun: true })).changes).toMatchObject([{ permission: READ }]);
  expect(await token.call('POST', '/v1/commands', request)).toMatchObject(refusal(403, 'READ_ONLY_TOKEN'));
  expect(await admin.commit(request.commands, request)).not.toHaveProperty('replayed');
});

describe('rotating a token', () => {
  it('ends the old one at once, and keeps its user, label, limits and lifetime', async () => {
    const { issue, rotate, clock } = await given();
    const old = await issue({ user: ADA, label: 'CI', readOnly: true, expiresAt: iso(START + 30 * DAY) });
    clock.now += DAY;
    const fresh = await rotate(old.id);
    expect(fresh).toMatchObject({ username: ADA, label: 'CI', readOnly: true, expiresAt: iso(START + 31 * DAY) });
    expect([await statusOf(old), await statusOf(fresh)]).toEqual([401, 200]);
  });

  it('lets the old one work through an overlap, which never extends or widens it', async () => {
    const { issue, rotate, clock } = await given();
    const [lasting, brief] = [await issue({ readOnly: true }), await issue({ expiresAt: iso(START + 1000) })];
    const fresh = await rotate(lasting.id, { overlapSeconds: 3600 });
    await rotate(brief.id, { overlapSeconds: 3600 });
    clock.now += HOUR - 1;
    expect(await lasting.read('/v1/me')).toMatchObject({ readOnly: true });
    expect(await statusOf(brief)).toBe(401);
    clock.now += 1;
    expect([await statusOf(lasting), await statusOf(fresh)]).toEqual([401, 200]);
    expect((await rotate(lasting.id)).expiresAt).toBeUndefined();
  });

  it("needs ManageUsers even for one's own, and does not bring back a revoked one", async () => {
    const { issue, admin } = await given();
    const ada = await issue({ user: ADA });
    expect(await ada.call('POST', `/v1/tokens/${ada.id}/rotate`, {})).toMatchObject(refusal(403, 'FORBIDDEN'));
    await admin.commit([{ type: 'RevokeToken', token: ada.id }]);
    expect(await admin.call('POST', `/v1/tokens/${ada.id}/rotate`, {})).toMatchObject(refusal(404, 'NOT_FOUND'));
  });

  it('cannot be reverted, while issuing a limited token can', async () => {
    const { issue, rotate, admin } = await given();
    const [limited, old] = [await issue({ readOnly: true }), await issue()];
    const { position: commit } = await rotate(old.id, { overlapSeconds: 60 });
    expect((await admin.call('POST', '/v1/revert', { commit })).body.detail).toMatch(/never lifted/);
    await admin.call('POST', '/v1/revert', { commit: limited.position });
    expect(await statusOf(limited)).toBe(401);
  });
});

it('history and explain name the token, and whoever else issued it, however often it was replaced', async () => {
  const { issue, rotate, admin } = await given();
  await admin.commit([assign(ADA, { permissionSet: 'LedgerAdministrator' })]);
  const handed = await issue({ user: ADA });
  const own = await issue({}, await rotate(handed.id, {}, handed));
  const { position } = await own.commit([assign(BOB)]);

  const made = { actor: ADA, tokenId: own.id, tokenIssuedBy: ADMIN };
  expect((await admin.read('/v1/history', { from: position })).events).toMatchObject([made]);
  const [{ links }] = (await admin.read('/v1/explain', { user: BOB, permission: READ })).paths;
  expect(links[0]).toMatchObject(made);
  expect(links[1].tokenId).toBe((await admin.read('/v1/me')).tokenId);
  expect(links[1]).not.toHaveProperty('tokenIssuedBy');
});

it('a review lists the live tokens that never expire, and those of users without access', async () => {
  const { issue, admin, clock } = await given();
  const lasting = await issue({ user: ADA });
  const dormant = await issue({ user: BOB, label: 'Laptop', expiresAt: iso(START + DAY) });
  await admin.commit([{ type: 'DeactivateUser', user: BOB }]);
  const found = async () => (await admin.read('/v1/review', { kind: 'lasting-token,inactive-token' })).findings;
  expect(await found()).toMatchObject([
    { kind: 'lasting-token', username: ADMIN },
    { kind: 'lasting-token', username: ADA, tokenId: lasting.id },
    { kind: 'inactive-token', username: BOB, tokenId: dormant.id, detail: expect.stringContaining('(Laptop)') },
  ]);
  clock.now += DAY;
  await admin.commit([{ type: 'RevokeToken', token: lasting.id }]);
  expect(await found()).toMatchObject([{ username: ADMIN }]);
});
