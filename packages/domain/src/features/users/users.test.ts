import { describe, expect, it } from 'vitest';
import { assign, createUser, setWith, TestOrg } from '../../testing/index.ts';

const ADA = 'Ada@example.com';

function givenAda() {
  const org = new TestOrg();
  org.run(createUser(ADA, { firstName: 'Ada' }), ...setWith('Sales', 'custom:Refunds'), assign(ADA, 'Sales'));
  return org;
}

describe('users', () => {
  it('gives a new user an 18-character id, by which commands find them too', () => {
    const org = new TestOrg();
    const [{ id }] = org.run(createUser(ADA));
    expect(id).toMatch(/^005\w{15}$/);
    expect(org.run({ type: 'DeactivateUser', user: id.slice(0, 15) })).toEqual([
      { type: 'DeactivateUser', changed: true, id },
    ]);
  });

  it('refuses a username that differs from another only in case', () => {
    expect(givenAda().refusal(createUser('ADA@EXAMPLE.COM'))).toMatchObject({
      code: 'DUPLICATE_NAME',
      message: 'There is a user "Ada@example.com" already.',
    });
  });

  it.each(['ada', 'system', 'a b@example.com', 'a@b@c', 'ada\u202e@example.com'])('refuses the username %j', (name) => {
    expect(new TestOrg().refusal(createUser(name)).code).toBe('INVALID_NAME');
  });

  it('records only the details that change, and clears one with null', () => {
    const org = givenAda();
    org.run({ type: 'UpdateUser', user: ADA, username: ADA, firstName: null, lastName: 'L', alias: null });
    expect(org.lastEvents.map(({ data }) => data.changes)).toEqual([{ firstName: null, lastName: 'L' }]);
    expect(org.run({ type: 'UpdateUser', user: ADA, lastName: 'L' })[0].changed).toBe(false);
  });

  it("keeps a renamed user's access, and frees the old name", () => {
    const org = givenAda();
    org.run({ type: 'UpdateUser', user: ADA, username: 'lovelace@example.com' }, createUser(ADA));
    expect([org.can('lovelace@example.com', 'custom:Refunds'), org.can(ADA, 'custom:Refunds')]).toEqual([true, false]);
    expect(org.refusal({ type: 'UpdateUser', user: ADA, username: 'Lovelace@example.com' }).code).toBe(
      'DUPLICATE_NAME',
    );
  });

  it('gives an inactive user no access, and keeps their assignments for their return', () => {
    const org = givenAda();
    org.run({ type: 'DeactivateUser', user: ADA });
    expect(org.can(ADA, 'custom:Refunds')).toBe(false);
    org.run(...setWith('Support', 'custom:Escalate'), assign(ADA, 'Support'), { type: 'ActivateUser', user: ADA });
    expect([org.can(ADA, 'custom:Refunds'), org.can(ADA, 'custom:Escalate')]).toEqual([true, true]);
  });

  it('gives a frozen user no access, whether or not they are activated meanwhile', () => {
    const org = givenAda();
    org.run(...setWith('Support', 'custom:Escalate'), assign(ADA, 'Support'), { type: 'FreezeUser', user: ADA });
    org.run({ type: 'DeactivateUser', user: ADA }, { type: 'ActivateUser', user: ADA });
    expect(org.can(ADA, 'custom:Escalate')).toBe(false);
    org.run({ type: 'UnfreezeUser', user: ADA });
    expect(org.can(ADA, 'custom:Escalate')).toBe(true);
    expect(org.refusal({ type: 'FreezeUser', user: 'admin@permledger.local' }).code).toBe('LAST_ADMINISTRATOR');
  });

  it("swaps one profile's access for another's", () => {
    const org = new TestOrg();
    for (const profile of ['Standard User', 'Read Only']) {
      org.run(
        { type: 'CreateProfile', name: profile },
        { type: 'GrantProfilePermissions', profile, permissions: [`app:${profile}`] },
      );
    }
    org.run(createUser(ADA, { profile: 'standard user' }));
    const apps = () => ['app:Standard User', 'app:Read Only'].map((app) => org.can(ADA, app));
    expect(apps()).toEqual([true, false]);
    org.run({ type: 'ChangeUserProfile', user: ADA, profile: 'Read Only' });
    expect(apps()).toEqual([false, true]);
    org.run({ type: 'ChangeUserProfile', user: ADA, profile: null });
    expect(apps()).toEqual([false, false]);
  });

  it('offers the nearest name for one that it does not know', () => {
    expect(givenAda().refusal(assign('adda@example.com', 'Sales'))).toMatchObject({
      code: 'NOT_FOUND',
      fields: { nearest: ADA },
    });
  });
});
