import { routes } from '@permledger/api';
import { hashToken } from '@permledger/auth';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  ADA,
  addUser,
  assign,
  BOB,
  HOUR,
  iso,
  READ,
  refusal,
  revoke,
  START,
  startOrg,
} from '@permledger/ledger/testing';

const types = ({ events }) => events.map((event) => event.type);
const positions = ({ events }) => events.map((event) => event.position);
const upTo = (last) => Array.from({ length: last }, (_, index) => index + 1);

describe('history', () => {
  it('filters by what events are about, who made them, their type and their time', async () => {
    const { admin, clock } = await startOrg();
    clock.now += 24 * HOUR;
    const { position } = await admin.commit([assign(ADA), assign(BOB)], { onBehalfOf: 'HR <people@example.com>' });
    clock.now += 24 * HOUR;
    await admin.commit([revoke(ADA)]);
    const [assigned, revoked] = ['PermissionSetAssigned', 'AssignmentRevoked'];
    for (const [query, expected] of [
      [{ user: 'ADA@example.com' }, ['UserCreated', assigned, revoked]],
      [{ user: ADA, permissionSet: 'sales', order: 'desc' }, [revoked, assigned]],
      [{ user: ADA, at: position }, ['UserCreated', assigned]],
      [{ permission: 'OBJECT:account:Read' }, ['PermissionsGranted']],
      [{ actor: 'hr' }, [assigned, assigned]],
      [{ actor: 'admin@permledger.local', type: revoked }, [revoked]],
      [{ actor: 'People@example.com' }, [assigned, assigned]],
      [{ actor: BOB }, []],
      [{ user: ADA, excludeActor: 'HR' }, ['UserCreated', revoked]],
      [{ user: ADA, excludeActor: 'nobody,hr', order: 'desc' }, [revoked, 'UserCreated']],
      [{ excludeActor: 'admin@permledger.local' }, []],
      [{ user: ADA, type: `UserCreated,${revoked}` }, ['UserCreated', revoked]],
      [{ user: ADA, excludeType: 'usercreated' }, [assigned, revoked]],
      [{ from: '2026-03-02', to: '2026-03-02' }, [assigned, assigned]],
      [{ from: iso(START + 24 * HOUR) }, [assigned, assigned, revoked]],
      [{ from: iso(START + 24 * HOUR + 1) }, [revoked]],
      [{ from: position, to: position }, [assigned]],
    ]) {
      const page = routes.history.answer.parse(await admin.read('/v1/history', query));
      expect(types(page), JSON.stringify(query)).toEqual(expected);
    }
  });

  it('refuses a filter that can only be a slip', async () => {
    const { admin } = await startOrg();
    expect((await admin.get('/v1/history', { type: 'UserCreate' })).body.detail).toContain('UserCreated');
    expect((await admin.get('/v1/history', { permissionSet: 'Sale' })).body.detail).toContain('"Sales"');
    expect(await admin.get('/v1/history', { user: 'nobody' })).toMatchObject(refusal(404, 'NOT_FOUND'));
    expect(await admin.get('/v1/history', { from: 5, to: 4 })).toMatchObject(refusal(400, 'INVALID_PERIOD'));
  });

  it('keeps the events of a deleted set', async () => {
    const { admin } = await startOrg();
    await admin.commit([{ type: 'DeletePermissionSet', permissionSet: 'Sales' }]);
    expect(types(await admin.read('/v1/history', { permissionSet: 'Sales' })).at(-1)).toBe('PermissionSetDeleted');
  });

  it("shows no token's hash", async () => {
    const { admin, token } = await startOrg();
    const page = await admin.read('/v1/history');
    expect(types(page)).toContain('TokenIssued');
    expect(JSON.stringify(page)).not.toContain(hashToken(token));
  });

  it.each(['asc', 'desc'])('in %s order gives each event once while writes go on', async (order) => {
    const { admin } = await startOrg();
    const seen = [];
    let [cursor, head] = [undefined, 0];
    for (let round = 0; ; round++) {
      if (round < 6) head = (await admin.commit([addUser(`user${round}@example.com`)])).position;
      const page = await admin.read('/v1/history', { order, limit: 3, cursor });
      seen.push(...positions(page));
      cursor = page.cursor;
      if (page.events.length === 0) break;
    }
    expect(seen.toSorted((a, b) => a - b)).toEqual(upTo(head));

    const { position } = await admin.commit([assign()]);
    expect(positions(await admin.read('/v1/history', { order, cursor }))).toEqual([position]);
  });
});

/** Collects what a stream sends, as it comes. */
async function listen(caller, query = '', headers = {}) {
  const reader = new AbortController();
  onTestFinished(() => reader.abort());
  const reply = await caller.send(`/v1/events${query}`, { headers, signal: reader.signal });
  expect(reply.headers.get('content-type')).toContain('text/event-stream');
  let text = '';
  const ended = (async () => {
    for await (const chunk of reply.body.pipeThrough(new TextDecoderStream())) text += chunk;
  })();
  ended.catch(() => {});
  const items = () => [...text.matchAll(/^data: (.*)\n/gm)].map(([, data]) => JSON.parse(data));
  const expectPositions = (expected) =>
    vi.waitFor(() => expect(positions({ events: items() })).toEqual(expected), 20_000);
  return { items, ended, expectPositions };
}

describe('the event stream', () => {
  it('sends a long past and then each new event, once and in order', async () => {
    const { admin } = await startOrg();
    await admin.commit(upTo(300).map((index) => addUser(`user${index}@example.com`)));
    const stream = await listen(admin, '?after=0');
    await admin.commit([assign()]);
    await stream.expectPositions(upTo((await admin.commit([revoke()])).position));
  });

  it('starts at the head, and sends only what passes its filters', async () => {
    const { admin } = await startOrg();
    const stream = await listen(admin, `?user=${BOB}`);
    await stream.expectPositions([(await admin.commit([assign(ADA), assign(BOB)])).position]);
  });

  it('resumes from Last-Event-ID, whatever the URL says', async () => {
    const { admin } = await startOrg();
    const { position } = await admin.commit([assign(ADA), assign(BOB)]);
    await (await listen(admin, '?after=0', { 'last-event-id': String(position - 1) })).expectPositions([position]);
    expect(await admin.get('/v1/events', { after: position + 1 })).toMatchObject(refusal(400, 'POINT_IN_FUTURE'));
  });

  it('ends when its token is revoked, and sends nothing from then on', async () => {
    const org = await startOrg();
    const { token, id } = await org.createToken();
    const stream = await listen(org.as(token));
    await org.admin.commit([{ type: 'RevokeToken', token: id }, assign()]);
    await stream.ended;
    expect(stream.items()).toMatchObject([{ code: 'UNAUTHENTICATED' }]);
  });

  it('ends when the log turns out to hold another history', async () => {
    const org = await startOrg();
    const { position } = await org.admin.commit([assign()]);
    const projector = await org.startProjector({ onRollback: 'follow' });
    const stream = await listen(projector.admin, `?permission=${READ}`);
    projector.faults.store = await org.copyOfLog((lines) => lines.slice(0, position - 1));
    await stream.ended;
    expect(stream.items()).toMatchObject([{ code: 'LOG_DIVERGED' }]);
  });

  it('ends cleanly when the server drains', async () => {
    const org = await startOrg();
    const stream = await listen(org.admin);
    await org.close();
    await expect(stream.ended).resolves.toBeUndefined();
  });
});
