import { join } from 'node:path';
import { openForTest, temporaryFolder } from '@permledger/event-log/testing';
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
  startServer,
} from '@permledger/ledger/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { openDatabase } from '../../packages/sqlite/src/index.ts';

const YEAR = 365 * 24 * HOUR;
const codes = ({ notes = [] }) => notes.map(({ code }) => code);

describe('after a commit by a clock that was a year ahead', () => {
  async function setUp() {
    const org = await startOrg();
    const [cy, di] = ['cy@example.com', 'di@example.com'];
    await org.admin.commit([addUser(cy), assign(ADA), assign(BOB, { startsAt: iso(START + 48 * HOUR) })]);
    const fast = await startServer(org.store, { role: 'command', clock: () => START + YEAR });
    const before = await org.store.head('acme');
    await fast.as(org.token).commit([addUser(di)]);
    await fast.close();
    org.clock.now += HOUR;
    return { ...org, cy, first: before.position + 1 };
  }

  it('nothing starts early, be it assigned before or after', async () => {
    const { admin, clock, cy } = await setUp();
    const { position } = await admin.commit([assign(cy, { startsAt: iso(START + 48 * HOUR) })]);
    for (const user of [BOB, cy]) {
      for (const at of [undefined, position, '2026-03-01']) expect(await admin.allowed({ user, at })).toBe(false);
    }
    expect((await admin.read('/v1/who-can', { permission: READ })).users).toMatchObject([{ username: ADA }]);
    clock.now = START + 48 * HOUR;
    expect([await admin.allowed({ user: BOB }), await admin.allowed({ user: cy })]).toEqual([true, true]);
  });

  it("today's answers see a later revoke", async () => {
    const { admin, clock } = await setUp();
    await admin.commit([revoke(ADA)]);
    for (const at of [undefined, '2026-03-01', iso(clock.now - 1)]) expect(await admin.allowed({ at })).toBe(false);
  });

  it('answers, verify, /readyz and the log name the commit and the way out', async () => {
    const { admin, first, logLines, as } = await setUp();
    const named = expect.stringMatching(`Commit ${first} is dated 2027-03-01.*replay --to ${first - 1} --into`);
    expect((await admin.check()).body.notes).toEqual([{ code: 'CLOCK_WRONG', message: named }]);
    expect((await admin.check({ at: 1 })).body.notes ?? []).not.toContainEqual({ code: 'CLOCK_WRONG', message: named });
    expect(await admin.read('/v1/verify')).toMatchObject({ ok: true, warning: named });
    expect((await as().get('/readyz')).body.impaired).toEqual(['future-commit']);
    expect(logLines).toContainEqual(named);
  });
});

it('a reader whose clock is a year behind does not revive what has expired', async () => {
  const org = await startOrg();
  await org.admin.commit([assign(ADA, { expiresAt: iso(START + HOUR) })]);
  org.clock.now += 2 * HOUR;
  await org.admin.commit([assign(BOB)]);
  const { admin } = await org.startProjector({ clock: () => START - YEAR });
  expect([await admin.allowed(), await admin.allowed({ user: BOB })]).toEqual([false, true]);
  const q = "SELECT Assignee.Username FROM PermissionSetAssignment WHERE PermissionSet.Name = 'Sales'";
  expect((await admin.read('/services/data/v62.0/query', { q })).totalSize).toBe(1);
});

it.each([YEAR, -YEAR])("a jump of the machine's clock by %i ms stops writes, and allows nothing new", async (jump) => {
  const { admin, as } = await startOrg({ clock: undefined });
  const { now } = Date;
  await admin.commit([assign(ADA, { startsAt: iso(now() + HOUR) }), assign(BOB)]);
  const jumped = vi.spyOn(Date, 'now').mockImplementation(() => now() + jump);
  onTestFinished(() => jumped.mockRestore());

  expect(await admin.call('POST', '/v1/commands', { commands: [revoke(BOB)] })).toMatchObject(
    refusal(503, 'CLOCK_WRONG'),
  );
  expect((await admin.check()).body).toMatchObject({ allowed: false, notes: [{ code: 'CLOCK_WRONG' }] });
  expect(await admin.allowed({ user: BOB })).toBe(true);
  expect((await as().get('/readyz')).body.impaired).toEqual(['clock']);

  jumped.mockRestore();
  const { instant } = await admin.commit([revoke(BOB)]);
  expect(Math.abs(Date.parse(instant) - now())).toBeLessThan(HOUR);
  expect((await admin.check()).body).toEqual({
    allowed: false,
    position: expect.any(Number),
    instant: expect.any(String),
  });
});

describe('a recent instant', () => {
  it('is unsettled until a later commit, or until no write can still be in flight', async () => {
    const { admin, clock } = await startOrg();
    const at = iso(START + 1000);
    const notesAt = async (point) => codes((await admin.check({ at: point })).body);
    clock.now = START + 2000;
    expect(await notesAt(at)).toEqual(['UNSETTLED']);
    expect(codes(await admin.read('/v1/who-can', { permission: READ, from: iso(START), to: at }))).toEqual([
      'UNSETTLED',
    ]);
    for (const point of [undefined, 'now', '2026-03-01', iso(START)]) expect(await notesAt(point)).toEqual([]);
    await admin.commit([assign()]);
    expect(await notesAt(at)).toEqual([]);
    clock.now = START + 33_000;
    expect([await notesAt(iso(START + 3000)), await notesAt(iso(START + 3001))]).toEqual([[], ['UNSETTLED']]);
  });

  it("keeps its answer when a write had to wait for the store's lock", async () => {
    const path = join(temporaryFolder(), 'log.sqlite');
    const org = await startOrg();
    await org.admin.commit([assign()]);
    const store = await openForTest(path);
    await store.append('acme', 0, await org.store.read('acme', 0, 100));
    const { as, clock } = await startServer(store);
    const admin = as(org.token);
    await admin.commit([assign(BOB)]);

    const rival = openDatabase(path);
    rival.exec('BEGIN IMMEDIATE');
    const append = vi.spyOn(store, 'append');
    clock.now = START + 1000;
    const revoking = admin.commit([revoke()]);
    await vi.waitUntil(() => append.mock.calls.length > 0, 20_000);
    await new Promise((resolve) => setTimeout(resolve, 600));
    const at = iso((clock.now = START + 2000));
    expect(await admin.allowed({ at })).toBe(true);
    clock.now = START + 3000;
    rival.close();
    expect((await revoking).instant).toBe(iso(START + 3000));
    expect(await admin.allowed({ at })).toBe(true);
  });
});
