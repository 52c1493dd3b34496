import { LIMITS } from '@permledger/domain';
import { ADA, assign, BOB, HOUR, iso, START, startOrg, startServer } from '@permledger/ledger/testing';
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
