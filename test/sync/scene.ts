import { createClient } from '@permledger/client';
import { signInFrom, Sync } from '@permledger/importer';
import { buildLedgerApp } from '@permledger/ledger/app';
import { expect, onTestFinished } from 'vitest';
import { Org } from './stand-in/org.ts';
import { StandIn } from './stand-in/server.ts';
import { APP } from './stand-in/sessions.ts';

export const MINUTE = 60_000;
export const DAY = 86_400_000;
export const iso = (time: number) => new Date(time).toISOString();

/** One of everything that a sync reads, made without a row in the trail. */
export function furnish(org: Org) {
  const grant = (set, ...permissions) => (permissions.forEach((each) => set.permissions.add(each)), set);
  const [ada, bob, cyd] = ['Ada Lovelace', 'Bob Stone', 'Cyd Young'].map((name) =>
    org.createUser(`${name.slice(0, 3).toLowerCase()}@acme.example`, name),
  );
  grant(org.standardProfile, 'system:ApiEnabled', 'object:Contact:read', 'field:Contact.Email:read', 'app:Console');
  const sales = grant(
    org.createSet('set', 'Sales_Ops', 'Sales: Operations'),
    'object:Account:read',
    'object:Account:edit',
    'field:Account.Rating:read',
    'field:Account.Rating:edit',
    'system:RunReports',
    'tab:Invoice__c:available',
    'tab:Invoice__c:visible',
    'apexClass:Billing',
  );
  const billing = grant(
    org.createSet('set', 'Billing'),
    'object:Invoice__c:read',
    'field:Invoice__c.Amount__c:read',
    'apexClass:pay__Gateway',
    'apexPage:Invoice',
    'custom:Refunds',
    'flow:Onboard',
    'customSetting:Limits__c',
  );
  billing.namespace = 'pay';
  const breakGlass = grant(org.createSet('set', 'Break_Glass'), 'system:ModifyAllData');
  const team = org.createSet('group', 'Team');
  const mute = grant(org.createSet('muting', 'Team_Muted'), 'field:Account.Rating:edit', 'system:RunReports');
  for (const member of [sales, billing, mute]) org.setMember(team, member, true);
  for (const name of ['Authenticated Website', 'Authenticated Website User']) {
    org.createSet('profile', name, 'Authenticated Website').isStandard = true;
  }
  org.assign(ada, sales);
  org.assign(bob, team);
  org.assign(cyd, billing);
  org.setFrozen(cyd, true);
  org.setLicensed(ada, true);
  return { ada, bob, cyd, sales, billing, breakGlass, team, mute };
}

export async function startStandIn(now: () => number = Date.now) {
  const org = new Org(now);
  const records = furnish(org);
  const standIn = await new StandIn(org).start();
  onTestFinished(() => standIn.close());
  return { org, standIn, ...records };
}

/** A stand-in that is a year old, and an empty ledger, on one clock that moves only when someone waits. */
export async function scene() {
  let now = Date.parse('2025-07-01T09:00:00Z');
  const clock = {
    now: () => now,
    pass: (milliseconds: number) => void (now += milliseconds),
    async sleep(milliseconds: number, signal?: AbortSignal) {
      signal?.throwIfAborted();
      now += Math.ceil(milliseconds);
    },
  };
  const salesforce = await startStandIn(clock.now);
  clock.pass(365 * DAY);
  const ledger = await buildLedgerApp({ log: ':memory:', clock: clock.now });
  onTestFinished(() => ledger.close());
  const client = createClient({ url: 'http://localhost', fetch: ledger.localFetch('acme'), retries: 0 });

  const signIn = () =>
    signInFrom({ instanceUrl: salesforce.standIn.url, clientId: APP.clientId }, { SF_CLIENT_SECRET: APP.secret });
  /** As a new process would make it. */
  const newSync = (options = {}, through = client) => new Sync(signIn(), through, { clock, ...options });
  return {
    ...salesforce,
    clock,
    ledger,
    client,
    newSync,
    sync: (options = {}) => newSync(options).full(),
    can: async (user, permission, at?) => (await client.check({ user: user.username, permission, at })).allowed,
    events: async (filter = {}) => (await client.all('history', { ...filter, limit: 10_000 })).events,
    expectLevel: () => expectLevel(client, salesforce.org),
  };
}

/** Every user has in the ledger what they have in the org, and the two have the same sets. */
export async function expectLevel(client, org: Org) {
  for (const user of org.users) {
    const theirs = org.accessOf(user);
    const isStored = (permission) => !theirs.includes('system:ModifyAllData') || !permission.startsWith('object:');
    const { permissions } = await client.all('access', { user: user.username });
    expect(permissions.filter(isStored).sort(), user.username).toEqual(theirs.filter(isStored));
  }
  const { permissionSets } = await client.all('permissionSets', {});
  const ours = permissionSets.filter(({ name }) => name !== 'LedgerAdministrator');
  const nameOf = (set) => (set.namespace ? `${set.namespace}__${set.name}` : set.name);
  expect(ours.map(({ kind, name, members }) => [kind, name, members.length].join()).sort()).toEqual(
    [...org.sets].map((set) => [set.kind, nameOf(set), set.members.size].join()).sort(),
  );
}
