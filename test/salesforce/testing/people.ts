import { assign, DAY, type Ledger, type Org, set, user } from './org.ts';

/** Wednesday 4 March 2026: Ada and Bob. Ten days on, which is "now": Émile and Cy. */
export async function orgWithPeople(ledger: Ledger): Promise<Org> {
  const org = await ledger.org();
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
  return org;
}
