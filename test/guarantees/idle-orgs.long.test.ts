import { LIMITS } from '@permledger/domain';
import { ADA, addUser, assign, BOB, HOUR, iso, START, startOrg, startServer } from '@permledger/ledger/testing';
import { expect, it, vi } from 'vitest';

const until = (condition: () => unknown) => vi.waitUntil(condition, 20_000);
const loaded = ({ ledger }) => [ledger.projector.statuses().length, ledger.commands.loadedOrgs];

it('unloads idle orgs, which still answer, record their expiries and see what others write', async () => {
  const org = await startOrg();
  await org.admin.commit([assign(ADA, { expiresAt: iso(START + 3 * HOUR) })]);
  expect(await org.admin.allowed()).toBe(true);
  const others = [];
  for (let index = 0; index < LIMITS.loadedOrgs; index++) {
    others.push(org.as((await org.createToken(undefined, `org-${index}`)).token));
  }
  async function useAllButAcme() {
    // A use is dated by the next sweep, which each service makes within two seconds.
    await new Promise((resolve) => setTimeout(resolve, 2200));
    org.clock.now += HOUR;
    for (const other of others) {
      await other.read('/v1/me');
      await other.commit([{ type: 'ActivateUser', user: 'admin@permledger.local' }]);
    }
    await until(() => loaded(org).every((count) => count === LIMITS.loadedOrgs));
  }
  await useAllButAcme();

  const lastType = async () => JSON.parse((await org.store.read('acme', 0, 100)).at(-1)).type;
  org.clock.now += 3 * HOUR;
  await until(async () => (await lastType()) === 'AssignmentExpired');
  await until(() => loaded(org)[1] === LIMITS.loadedOrgs);

  const elsewhere = await startServer(org.store, { role: 'command', clock: () => START + 4 * HOUR });
  await elsewhere.as(org.token).commit([assign(BOB, { expiresAt: iso(START + 5 * HOUR) })]);
  await elsewhere.close();
  expect([await org.admin.allowed(), await org.admin.allowed({ user: BOB })]).toEqual([false, true]);
  org.clock.now += 2 * HOUR;
  await until(async () => (await lastType()) === 'AssignmentExpired');

  const restarted = await org.startProjector();
  expect(restarted.ledger.projector.statuses()).toHaveLength(LIMITS.loadedOrgs);
  expect(await restarted.admin.allowed({ user: BOB })).toBe(false);
});

it('reports a sync that has stopped, also of an org too small to be loaded at the start', async () => {
  const org = await startOrg();
  for (let index = 0; index < LIMITS.loadedOrgs; index++) {
    const other = org.as((await org.createToken(undefined, `org-${index}`)).token);
    await other.commit(Array.from({ length: 20 }, (_, nth) => addUser(`user${nth}@example.com`)));
  }
  const run = { salesforceOrgId: '00D5g000004ABCDEA4', readFrom: iso(START), readTo: iso(START), isFull: true };
  expect((await org.admin.call('POST', '/v1/imports/sync', { ...run, apiCalls: 1, follows: null })).status).toBe(200);

  const { projector } = (await org.startProjector({ clock: () => START + 5 * HOUR })).ledger;
  await until(() => projector.staleness().length > 0);
  expect(projector.staleness()).toMatchObject([{ org: 'acme', ageMs: 5 * HOUR }]);
});
