import { afterAll, beforeAll } from 'vitest';
import { assign, DAY, type Ledger, type Org, set, startLedger, user } from './org.ts';

// The tests of a file that calls `withPeople` find their one org here.
export let ledger: Ledger;
export let org: Org;

export function withPeople() {
  beforeAll(start);
  afterAll(() => ledger.close());
}

/** Wednesday 4 March 2026: Ada and Bob. Ten days on, which is "now": Émile and Cy. */
async function start() {
  ledger = await startLedger();
  org = await ledger.org();
  await org.commit(
    { type: 'DefineUserLicense', name: 'Salesforce', seats: 10 },
    { type: 'DefinePermissionSetLicense', name: 'Cpq', label: 'CPQ User', seats: 3 },
    { type: 'CreateProfile', name: 'Standard', userLicense: 'Salesforce' },
    user('ada', { lastName: 'Byron', alias: 'a_b', profile: 'Standard' }),
    user('bob', { lastName: "o'Neil", alias: 'axb', profile: 'Standard' }),
    set('Sales', ['object:Account:edit', 'object:Lead:read', 'apexClass:acme__Billing', 'custom:Refunds'], {
      description: 'Sells 100% of things',
      license: 'Salesforce',
    }),
    set('Quotes', ['object:Account:read', 'tab:Home:visible', 'system:ExoticThing', 'app:Console'], { license: 'Cpq' }),
    set('Empty'),
    assign('ada', 'Sales'),
    assign('bob', 'Sales'),
    assign('ada', 'Quotes'),
  );
  ledger.clock.now += 10 * DAY;
  await org.commit(user('emile', { lastName: 'Émile', active: false }), user('cy', { lastName: 'BYRON' }));
}
