import { revertCommit } from '@permledger/domain/commits';
import { TestOrg } from '@permledger/domain/testing';
import { beforeEach, describe, expect, it } from 'vitest';
import { csv, setXml, system } from '../testing/files.ts';
import { importFiles, recordBatch, refusalOf } from '../testing/imports.ts';

const [ADA, BO, HR] = ['ada@example.com', 'bo@example.com', 'hr@example.com'];
let org: TestOrg;

const ownSet = (name, ...permissions) =>
  org.run(
    { type: 'CreatePermissionSet', name },
    { type: 'GrantPermissions', permissionSet: name, permissions, withPrerequisites: true },
  );

beforeEach(() => {
  org = new TestOrg();
  org.run(...[ADA, BO, HR].map((username) => ({ type: 'CreateUser', username })));
});

describe('a policy that forbids', () => {
  const row = (set) => ({ 'a.csv': csv('Username,PermissionSet.Name', `${ADA},${set}`) });

  beforeEach(() => {
    ownSet('Payers', 'system:Pay');
    ownSet('Assigners', 'system:AssignPermissionSets');
    importFiles(org, { 'Treasury.permissionset': setXml(system('Pay')) });
    org.run({ type: 'DefinePolicy', name: 'No_pay', mode: 'forbid', allOf: [['system:Pay']] });
  });
  const letAssign = () => org.run({ type: 'AssignPermissionSet', user: HR, permissionSet: 'Assigners' });

  it("refuses a row that assigns one of the ledger's own sets, from someone who could not relax the policy", () => {
    letAssign();
    // A harmless row first, after which an export has named the set.
    importFiles(org, { 'a.csv': csv('Username,PermissionSet.Name,Status', `${BO},Payers,Inactive`) }, { actor: HR });
    const { code, message } = refusalOf(() => importFiles(org, row('Payers'), { actor: HR }));
    expect([code, message]).toEqual(['POLICY_VIOLATION', expect.stringContaining('ManageProfilesPermissionsets')]);
  });

  it('does not stand in the way of a fact about a set from Salesforce', () => {
    letAssign();
    importFiles(org, row('Treasury'), { actor: HR });
    expect(org.can(ADA, 'system:Pay')).toBe(true);
  });

  it('does not stand in the way of an import by someone who may change policies', () => {
    importFiles(org, row('Payers'));
    expect(org.can(ADA, 'system:Pay')).toBe(true);
  });

  it('cannot be passed by a delegate, who may import nothing', () => {
    org.run({ type: 'DelegateAssignment', to: HR, permissionSets: ['Payers', 'Treasury'] });
    for (const set of ['Payers', 'Treasury'])
      expect(refusalOf(() => importFiles(org, row(set), { actor: HR })).code).toBe('FORBIDDEN');
    expect(refusalOf(() => recordBatch(org, {}, { actor: HR })).code).toBe('FORBIDDEN');
  });

  it('a snapshot takes all the rights of a sync, since it also removes what its tables do not hold', () => {
    letAssign();
    const tables = [{ object: 'PermissionSetAssignment', file: 'a.csv', faults: [], rows: [] }];
    expect(refusalOf(() => recordBatch(org, { tables, snapshot: true }, { actor: HR })).code).toBe('FORBIDDEN');
  });
});

describe('the revert of an import', () => {
  const importUsers = (...rows) => {
    importFiles(org, { 'users.csv': csv('Username,FederationIdentifier', ...rows) });
    return org.lastEvents;
  };
  const revert = (events) => org.write((draft) => [...revertCommit(draft, events)]);
  const externalIds = () => [ADA, BO].map((user) => org.user(user).details.current.federationId);

  it.each([
    ['external id', { externalId: 'one@idp.example' }],
    ['username', { username: 'one@idp.example' }],
  ])("does not give back an external id that has become someone else's %s", (_, taken) => {
    importUsers(`${ADA},one@idp.example`);
    const events = importUsers(`${ADA},two`);
    org.run({ type: 'UpdateUser', user: BO, ...taken });
    const blockedBy = org.state.position;
    expect(refusalOf(() => revert(events))).toMatchObject({ code: 'REVERT_BLOCKED', fields: { blockedBy } });
  });

  it('goes back to external ids that were shared or swapped before', () => {
    importUsers(`${ADA},one`, `${BO},one`);
    const [parted, swapped] = [importUsers(`${ADA},one`, `${BO},two`), importUsers(`${ADA},two`, `${BO},one`)];
    revert(swapped);
    expect(externalIds()).toEqual(['one', 'two']);
    revert(parted);
    expect(externalIds()).toEqual(['one', 'one']);
  });
});
