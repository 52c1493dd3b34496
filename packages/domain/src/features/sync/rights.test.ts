import { expect, it } from 'vitest';
import { holdsRight, LEDGER_RIGHTS, RIGHT_PERMISSION } from '../../rights/rights.ts';
import { TestOrg } from '../../testing/test-org.ts';
import { ADMIN_SET_NAME, ADMIN_USERNAME } from '../org/bootstrap.ts';
import { recordSet } from '../permission-sets/events.ts';
import { recordPermissions } from '../permission-sets/grant-events.ts';
import { ImportedRightsWithheld } from './events.ts';

const ADA = 'ada@example.com';
const assign = (permissionSet) => ({ type: 'AssignPermissionSet', user: ADA, permissionSet }) as const;
const rightsOfAda = (org) => LEDGER_RIGHTS.filter((right) => holdsRight(org.state, org.user(ADA), right, org.moment));

function given({ isWithheld = true } = {}) {
  const org = new TestOrg();
  org.write((draft) => {
    if (isWithheld) draft.record(ImportedRightsWithheld, {});
    const set = recordSet(draft, 'set', 'Admins', { label: 'Admins', imported: true });
    recordPermissions(draft, set, Object.values(RIGHT_PERMISSION), true);
  });
  org.run({ type: 'CreateUser', username: ADA });
  return org;
}

it('an imported set gives every right until they are withheld, and then only the right to read', () => {
  const org = given({ isWithheld: false });
  org.run(assign('Admins'));
  expect(rightsOfAda(org)).toEqual(LEDGER_RIGHTS);
  org.write((draft) => draft.record(ImportedRightsWithheld, {}));
  expect(rightsOfAda(org)).toEqual(['ViewSetup']);
  expect(org.can(ADA, 'system:ManageUsers')).toBe(true);
  expect(() => org.runWith({ actor: ADA }, { type: 'CreateUser', username: 'x@example.com' })).toThrow(
    /only from Salesforce/,
  );
});

it("the ledger's own group passes on the rights of its own sets, and not those of imported ones", () => {
  const org = given();
  org.run({ type: 'CreatePermissionSetGroup', name: 'Ops', permissionSets: ['Admins'] }, assign('Ops'));
  expect(rightsOfAda(org)).toEqual(['ViewSetup']);
  org.run({ type: 'AddGroupMember', group: 'Ops', permissionSet: ADMIN_SET_NAME });
  expect(rightsOfAda(org)).toEqual(LEDGER_RIGHTS);
});

it('an administrator of Salesforce cannot be the last administrator of the ledger', () => {
  const org = given();
  org.run(assign('Admins'));
  const resign = { type: 'RevokeAssignment', user: ADMIN_USERNAME, permissionSet: ADMIN_SET_NAME } as const;
  expect(org.refusal(resign).code).toBe('LAST_ADMINISTRATOR');
});
