import { describe, expect, it } from 'vitest';
import { decideCommand, rightFor } from '../commands/decide.ts';
import { commandSchema } from '../commands/schema.ts';
import { administratorOf } from '../features/org/administrator.ts';
import { ADMIN_SET_NAME, ADMIN_USERNAME } from '../features/org/bootstrap.ts';
import { recordSet } from '../features/permission-sets/events.ts';
import { recordPermissions } from '../features/permission-sets/grant-events.ts';
import { issueToken } from '../features/tokens/rules.ts';
import { nameAt } from '../org/collections.ts';
import { assign, createGroup, createSet, createUser, revoke, TestOrg, unassign } from '../testing/index.ts';
import { DAY } from '../time/moment.ts';
import { LEDGER_RIGHTS } from './rights.ts';

const ADA = 'ada@example.com';
const asAda = { actor: ADA };
const permissionsOf = (rights) => rights.map((right) => `system:${right}`);
const refusedWith = (code) => expect.objectContaining({ code });

/** Ada holds the set Rights, with exactly these rights. */
function given(rights, period) {
  const org = new TestOrg();
  org.write((draft) => recordSet(draft, 'set', 'Rights'));
  org.run(createUser(ADA), assign(ADA, 'Rights', period));
  org.write((draft) => recordPermissions(draft, org.set('Rights'), permissionsOf(rights), true));
  return org;
}

describe('rights', () => {
  // Anyone may end their own token or link, so those two rules judge the right themselves.
  const own = ['RevokeToken', 'UnlinkIdentity'];
  const types = commandSchema.options.map(({ shape }) => shape.type.value).filter((type) => !own.includes(type));

  it.each(types)('refuses %s to a holder of every other right, before looking at it', (type) => {
    const org = given(LEDGER_RIGHTS.filter((right) => right !== rightFor(type)));
    expect(() => org.write((draft) => decideCommand(draft, { type }), asAda)).toThrow(refusedWith('FORBIDDEN'));
  });

  it.each([
    ['ManageUsers', createUser('bob@example.com')],
    ['ManageProfilesPermissionsets', createSet('Sales')],
    ['AssignPermissionSets', assign(ADMIN_USERNAME, 'Rights')],
    ['ManageSessionPermissionSets', { type: 'EndSession', user: ADA, session: 's' }],
  ])('needs %s alone for its commands', (right, command) => {
    expect(given([right]).runWith(asAda, command)).toMatchObject([{ type: command.type }]);
  });

  it('judges a request by the rights from before it', () => {
    const org = given(['AssignPermissionSets']);
    expect(() => org.runWith(asAda, assign(ADA, ADMIN_SET_NAME), createSet('Sales'))).toThrow(refusedWith('FORBIDDEN'));
    expect(org.runWith(asAda, unassign(ADA, 'Rights'), assign(ADMIN_USERNAME, 'Rights'))).toHaveLength(2);
  });

  it('takes a right away at its expiry', () => {
    const org = given(['ManageUsers'], { expiresAt: '2026-01-01' });
    org.advance(DAY - 1).runWith(asAda, createUser('bob@example.com'));
    expect(() => org.advance(1).runWith(asAda, createUser('cy@example.com'))).toThrow(refusedWith('FORBIDDEN'));
  });
});

describe('tokens', () => {
  const issue = (org, user, options) =>
    org.write((draft) => issueToken(draft, { user, hash: `of ${user}` }), options).id;

  it("are issued only with ManageUsers, also one's own", () => {
    expect(() => issue(given(['ViewSetup']), undefined, asAda)).toThrow(refusedWith('FORBIDDEN'));
  });

  it('are revoked by their user, or with ManageUsers', () => {
    const org = given([]);
    const [own, other] = [ADA, ADMIN_USERNAME].map((user) => ({ type: 'RevokeToken', token: issue(org, user) }));
    for (const command of [other, { ...other, token: 'unknown' }]) {
      expect(() => org.runWith(asAda, command)).toThrow(refusedWith('FORBIDDEN'));
    }
    expect([org.runWith(asAda, own), org.run(own), org.run(other)].map(([{ changed }]) => changed)).toEqual([
      true,
      false,
      true,
    ]);
  });

  it('are not echoed when one is given in place of its id', () => {
    expect(new TestOrg().refusal({ type: 'RevokeToken', token: '00D000000000001!org.hush' }).message).not.toContain(
      'hush',
    );
  });
});

describe('the lasting administrator', () => {
  const resign = unassign(ADMIN_USERNAME, ADMIN_SET_NAME);

  it('starts with just the five rights', () => {
    expect(new TestOrg().stored(ADMIN_SET_NAME)).toEqual(permissionsOf(LEDGER_RIGHTS).sort());
  });

  it.each([
    ['a revoke', [resign]],
    ['a deactivation', [{ type: 'DeactivateUser', user: ADMIN_USERNAME }]],
    ['the loss of one right', [revoke(ADMIN_SET_NAME, 'system:ManageSessionPermissionSets')]],
    [
      'a set made session-based',
      [{ type: 'UpdatePermissionSet', permissionSet: ADMIN_SET_NAME, activationRequired: true }],
    ],
    ['a later start', [resign, assign(ADMIN_USERNAME, ADMIN_SET_NAME, { startsAt: '2026-02-01' })]],
    [
      'a mute',
      [
        createGroup('G', ADMIN_SET_NAME),
        assign(ADMIN_USERNAME, 'G'),
        resign,
        { type: 'MutePermissions', group: 'G', permissions: ['system:ApiEnabled'] },
      ],
    ],
  ])('is not lost to %s', (_, commands) => {
    expect(new TestOrg().refusal(...commands).code).toBe('LAST_ADMINISTRATOR');
  });

  it('is not lost to an import', () => {
    const org = new TestOrg();
    const strip = (draft) => recordPermissions(draft, org.set(ADMIN_SET_NAME), ['system:ViewSetup'], false);
    expect(() => org.write(strip)).toThrow(refusedWith('LAST_ADMINISTRATOR'));
  });

  it('cannot be someone whose rights will expire, or two users with some rights each', () => {
    expect(given(LEDGER_RIGHTS, { expiresAt: '2099-01-01' }).refusal(resign).code).toBe('LAST_ADMINISTRATOR');
    const org = given(['ManageUsers']);
    expect(org.refusal(revoke(ADMIN_SET_NAME, 'system:ManageUsers')).code).toBe('LAST_ADMINISTRATOR');
  });

  it('can hand over', () => {
    const org = given(LEDGER_RIGHTS);
    org.run(resign);
    expect(nameAt(administratorOf(org.state, org.moment))).toBe(ADA);
    expect(org.refusal({ type: 'DeactivateUser', user: ADA }).code).toBe('LAST_ADMINISTRATOR');
  });
});
