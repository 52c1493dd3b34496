import { LIMITS } from '@permledger/domain';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { ADA, addUser, assign, HOUR, iso, READ, refusal, revoke, START, startOrg } from '@permledger/ledger/testing';

describe('a default read', () => {
  it('sees every acknowledged write, on a projector that nothing wakes', async () => {
    const org = await startOrg();
    const projector = await org.startProjector();
    projector.faults.isDeaf = true;
    for (let round = 0; round < 10; round++) {
      await org.admin.commit([assign()]);
      expect(await projector.admin.allowed()).toBe(true);
      await org.admin.commit([revoke()]);
      expect(await projector.admin.allowed()).toBe(false);
    }
  });

  it('does not ride on a look-up that began before it arrived', async () => {
    const org = await startOrg();
    await org.admin.commit([assign()]);
    const projector = await org.startProjector();
    const held = [];
    const stale = await org.store.head('acme');
    projector.faults.isDeaf = true;
    projector.faults.store = { head: () => new Promise((resolve) => held.push(() => resolve(stale))), orgs: () => [] };
    const local = projector.ledger.projector;
    const early = local.read({ kind: 'local', org: 'acme' });
    await vi.waitUntil(() => held.length > 0, 20_000);
    projector.faults.store = org.store;

    const { position } = await org.admin.commit([revoke()]);
    const late = local.read({ kind: 'local', org: 'acme' });
    held[0]();
    await early;
    expect((await late).moment.position).toBe(position);
  });

  it('shares its look-up with the reads that wait beside it', async () => {
    const { ledger, faults } = await (await startOrg()).startProjector();
    const before = faults.headLookUps;
    await Promise.all(Array.from({ length: 200 }, () => ledger.projector.read({ kind: 'local', org: 'acme' })));
    expect(faults.headLookUps - before).toBeLessThanOrEqual(2);
  });

  it('answers 503 while the log is out of reach, and recovers with it', async () => {
    const { admin, faults } = await (await startOrg()).startProjector();
    faults.isDown = true;
    const refused = await admin.check();
    expect(refused).toMatchObject(refusal(503, 'LOG_UNAVAILABLE'));
    expect(refused.headers.get('retry-after')).toBe('1');
    faults.isDown = false;
    expect(await admin.allowed()).toBe(false);
  });
});

describe('a read with atLeast', () => {
  it('is answered without the log for 30 s, and no longer', async () => {
    const org = await startOrg();
    const { position } = await org.admin.commit([assign()]);
    const { admin, faults } = await org.startProjector();
    faults.isDown = true;
    expect(await admin.allowed({ atLeast: position })).toBe(true);

    const now = performance.now.bind(performance);
    const later = vi.spyOn(performance, 'now').mockImplementation(() => now() + LIMITS.silenceMs + 1);
    onTestFinished(() => later.mockRestore());
    expect(await admin.check({ atLeast: position })).toMatchObject(refusal(503, 'LOG_UNAVAILABLE'));
  });

  it('catches up with a position or a point that the projector has not reached', async () => {
    const org = await startOrg();
    const { admin, faults } = await org.startProjector();
    faults.isDeaf = true;
    expect(await admin.allowed({ atLeast: (await org.admin.commit([assign()])).position })).toBe(true);
    expect(await admin.allowed({ atLeast: 1, at: (await org.admin.commit([revoke()])).position })).toBe(false);
  });

  it('is refused past the head of the log', async () => {
    const { admin } = await startOrg();
    expect(await admin.check({ atLeast: 1000 })).toMatchObject(refusal(400, 'POINT_IN_FUTURE'));
  });
});

describe('clocks', () => {
  it('a projector whose clock is behind still sees a revoke, and names an instant that gives the same answer', async () => {
    const org = await startOrg();
    await org.admin.commit([assign()]);
    const { admin } = await org.startProjector();
    org.clock.now += 5000;
    const { position } = await org.admin.commit([revoke()]);
    const answer = { allowed: false, position, instant: iso(START + 5000) };
    expect((await admin.check()).body).toEqual(answer);
    expect((await admin.check({ at: answer.instant })).body).toEqual(answer);
  });

  it('access begins and ends on the millisecond, and a clock that steps back does not revive it', async () => {
    const org = await startOrg();
    await org.admin.commit([assign(ADA, { startsAt: iso(START + HOUR), expiresAt: iso(START + 2 * HOUR) })]);
    const { admin, clock } = await org.startProjector();
    const answers = [];
    for (const elapsed of [HOUR - 1, HOUR, 2 * HOUR - 1, 2 * HOUR, HOUR]) {
      clock.now = START + elapsed;
      answers.push(await admin.allowed());
    }
    expect(answers).toEqual([false, true, true, false, false]);
  });
});

describe('a point', () => {
  it("inside a commit means the end of that commit, at that commit's time, for ever", async () => {
    const { admin, clock } = await startOrg();
    const { position } = await admin.commit([addUser('cy@example.com'), assign(ADA, { expiresAt: iso(START + 1) })]);
    clock.now += HOUR;
    await admin.commit([assign('cy@example.com')]);
    expect((await admin.check({ at: position - 1 })).body).toEqual({ allowed: true, position, instant: iso(START) });
  });

  it.each([
    ['1000', 'POINT_IN_FUTURE'],
    [iso(START + 1), 'POINT_IN_FUTURE'],
    ['2026-03-02', 'POINT_IN_FUTURE'],
    ['2026-02-30', 'INVALID_POINT'],
    ['-1', 'INVALID_POINT'],
  ])('%s is refused', async (at, code) => {
    expect(await (await startOrg()).admin.check({ at })).toMatchObject(refusal(400, code));
  });
});

it('answers between the slices of a huge commit, and never from part of it', async () => {
  const org = await startOrg();
  const { ledger, faults } = await org.startProjector();
  faults.isDeaf = true;
  const credential = { kind: 'local', org: 'acme' } as const;
  const { follower, moment } = await ledger.projector.read(credential);
  // The projector is cut off until the commit is whole, so that its survey cannot apply it first.
  faults.isDown = true;
  const users = Array.from({ length: 999 }, (_, index) => addUser(`user${index}@example.com`));
  const { position } = await org.admin.commit([assign(), ...users]);
  faults.isDown = false;

  // A clock on which every event takes a whole slice.
  const now = performance.now.bind(performance);
  let extra = 0;
  const slow = vi.spyOn(performance, 'now').mockImplementation(() => now() + (extra += 0.2));
  onTestFinished(() => slow.mockRestore());
  const catchingUp = follower.current();
  const seenMeanwhile = new Set();
  while (follower.model.tip.position < position) {
    const { state } = follower.model;
    if (state.position > moment.position) {
      seenMeanwhile.add((await ledger.projector.read(credential, { atLeast: 1 })).moment.position);
    }
    await new Promise(setImmediate);
  }
  await catchingUp;
  expect([...seenMeanwhile]).toEqual([moment.position]);
  expect((await org.admin.read('/v1/who-can', { permission: READ })).users).toHaveLength(1);
});
