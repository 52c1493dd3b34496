import type { Command } from '@permledger/domain';
import type { ImportRequest } from '@permledger/importer/batch';

// The history that a fixture holds. It is here to use every event type, and has no start or expiry left to come.

export const ADA = 'ada@example.com';
export const BEN = 'ben@example.com';
export const ZOE = 'zoë@example.com';
export const SESSION = 'session-1';
export const RECORDED_FROM = '2024-06-01T09:00:00.000Z';

const RATING = ['field:Account.Rating:edit', 'field:Account.Rating:read'];
const EMPTY = { overlay: false, enabled: [], disabled: [], settings: [], members: [] };

function sales(enabled: string[], disabled: string[]): ImportRequest['metadata'] {
  const settings = [{ element: 'layoutAssignments', whole: true, entries: [['Account', 'Account-Sales']] }];
  return {
    sets: [
      { ...EMPTY, kind: 'set', name: 'Sales', label: 'Sales', enabled, disabled },
      { ...EMPTY, kind: 'profile', name: 'Staff', license: 'Salesforce', enabled: ['system:ApiEnabled'], settings },
    ],
    customPermissions: [],
  };
}

/** Two git commits with past dates, which create the org, and then rows with Salesforce's ids. */
export const IMPORTS: readonly ImportRequest[] = [
  {
    id: 'git-1',
    reason: 'Add the sales set',
    metadata: sales(['object:Account:read', ...RATING], ['object:Lead:read']),
    git: { commit: '1'.repeat(40), after: null, time: '2023-01-10T10:00:00.000Z', complete: false },
  },
  {
    reason: 'Let sales edit accounts',
    metadata: sales(['object:Account:read', 'object:Account:edit', ...RATING], []),
    git: { commit: '2'.repeat(40), after: '1'.repeat(40), time: '2023-03-03T10:00:00.000Z', complete: true },
  },
  {
    id: 'users-1',
    tables: [
      {
        object: 'User',
        file: 'User.csv',
        faults: [],
        rows: [{ line: 2, user: { id: '0055g00000abcdeAAA', name: ADA }, profile: { name: 'Staff' }, details: {} }],
      },
    ],
  },
];

/** One commit a day. */
export const COMMITS: readonly (readonly Command[])[] = [
  [
    { type: 'CreateUser', username: BEN, lastName: 'Ōe "B"\\', profile: 'Staff' },
    { type: 'CreateUser', username: 'z@example.com' },
    { type: 'DefineCustomPermission', name: 'Refunds' },
    { type: 'DefinePermissionSetLicense', name: 'Billing', seats: 2 },
    { type: 'CreatePermissionSet', name: 'Support', license: 'Billing' },
    {
      type: 'GrantPermissions',
      permissionSet: 'Support',
      permissions: ['custom:Refunds', 'tab:Case:visible'],
      withPrerequisites: true,
    },
    { type: 'CreatePermissionSet', name: 'Emergency', activationRequired: true },
    {
      type: 'GrantPermissions',
      permissionSet: 'Emergency',
      permissions: ['system:ModifyAllData'],
      withPrerequisites: true,
    },
    { type: 'CreatePermissionSetGroup', name: 'Trainee', permissionSets: ['Sales'] },
    { type: 'MutePermissions', group: 'Trainee', permissions: ['object:Account:edit', 'field:Account.Rating:edit'] },
  ],
  [
    { type: 'AssignPermissionSet', user: ADA, permissionSet: 'Sales' },
    { type: 'AssignPermissionSet', user: ADA, permissionSet: 'Emergency' },
    { type: 'AssignPermissionSet', user: BEN, permissionSet: 'Trainee' },
    {
      type: 'AssignPermissionSet',
      user: BEN,
      permissionSet: 'Support',
      startsAt: '2024-06-04T00:00:00Z',
      expiresAt: '2024-06-06T00:00:00Z',
    },
    { type: 'ActivateSessionPermissionSet', user: ADA, permissionSet: 'Emergency', session: SESSION },
  ],
  [{ type: 'GrantPermissions', permissionSet: 'Sales', permissions: ['object:Account:read'] }],
  [
    { type: 'ChangeAssignmentExpiry', user: BEN, permissionSet: 'Support', expiresAt: '2024-06-07T00:00:00Z' },
    { type: 'UnmutePermissions', group: 'Trainee', permissions: ['object:Account:edit'] },
    { type: 'EndSession', user: ADA, session: SESSION },
    { type: 'UpdateUser', user: 'z@example.com', username: ZOE, firstName: 'Zoë' },
    { type: 'ChangeUserProfile', user: ZOE, profile: 'Staff' },
    { type: 'DeactivateUser', user: ADA },
  ],
  [
    { type: 'ActivateUser', user: ADA },
    { type: 'RevokePermissions', permissionSet: 'Sales', permissions: ['field:Account.Rating:edit'] },
    { type: 'RevokeAssignment', user: ADA, permissionSet: 'Emergency' },
    { type: 'SetKafkaUser', user: 'admin@permledger.local' },
    { type: 'LinkIdentity', user: ADA, issuer: 'https://login.example.com', subject: 'auth0|1815' },
  ],
  [
    { type: 'CreatePermissionSet', name: 'Old_Set' },
    { type: 'CreatePermissionSetGroup', name: 'Old_Group', permissionSets: ['Old_Set'] },
    { type: 'CreateMutingPermissionSet', name: 'Old_Muting' },
    { type: 'CreateProfile', name: 'Old Profile' },
    { type: 'DefineCustomPermission', name: 'Old_Custom' },
    { type: 'DefinePermissionSetLicense', name: 'Old_Licence' },
    { type: 'AssignPermissionSetLicense', user: ZOE, license: 'Old_Licence' },
  ],
  [
    { type: 'UpdatePermissionSet', permissionSet: 'Old_Set', name: 'Older_Set', description: 'To go' },
    { type: 'UpdatePermissionSetGroup', group: 'Old_Group', label: 'To go' },
    { type: 'UpdateMutingPermissionSet', mutingSet: 'Old_Muting', label: 'To go' },
    { type: 'UpdateProfile', profile: 'Old Profile', description: 'To go' },
    { type: 'DefineCustomPermission', name: 'Old_Custom', requires: ['Refunds'] },
    { type: 'DefinePermissionSetLicense', name: 'Old_Licence', seats: 1 },
  ],
  [
    { type: 'RemoveGroupMember', group: 'Old_Group', permissionSet: 'Older_Set' },
    { type: 'RevokePermissionSetLicense', user: ZOE, license: 'Old_Licence' },
    { type: 'DeletePermissionSet', permissionSet: 'Older_Set' },
    { type: 'DeletePermissionSetGroup', group: 'Old_Group' },
    { type: 'DeleteMutingPermissionSet', mutingSet: 'Old_Muting' },
    { type: 'DeleteProfile', profile: 'Old Profile' },
    { type: 'DeleteCustomPermission', name: 'Old_Custom' },
    { type: 'DeletePermissionSetLicense', license: 'Old_Licence' },
  ],
  [{ type: 'DelegateAssignment', to: ZOE, permissionSets: ['Sales'] }],
  [{ type: 'RevokeDelegation', from: ZOE }],
  [
    {
      type: 'DefinePolicy',
      name: 'Refunds_and_edits',
      mode: 'watch',
      allOf: [['custom:Refunds'], ['object:Account:edit']],
    },
    { type: 'GrantPolicyException', policy: 'Refunds_and_edits', user: BEN, expiresAt: '2024-07-01' },
    { type: 'FreezeUser', user: BEN },
  ],
  [
    { type: 'DeletePolicy', policy: 'Refunds_and_edits' },
    { type: 'UnfreezeUser', user: BEN },
  ],
];

/** Refused as if it had come through Kafka, which records the refusal. */
export const REFUSED = { id: 'refused-1', commands: [{ type: 'CreateUser', username: ADA }] } as const;

const SALESFORCE_ORG = '00D5g000000abcdEAA';

/** A sync at that time, as paths and bodies: it reads a set that has no file, and learns what the org's files lack. */
export function syncAt(time: string): [string, object][] {
  const rows = [
    {
      line: 1,
      set: { id: '0PS5g000000abcdGAA', name: 'From_Salesforce' },
      details: {},
      enabled: ['system:RunReports'],
      disabled: [],
    },
  ];
  const tables = [{ object: 'PermissionSet', file: 'PermissionSet', faults: [], rows }];
  const schema = (inapplicable: string[], applicable: string[]) => ({
    sets: [],
    customPermissions: [],
    schema: { inapplicable, applicable },
  });
  const region = ['field:Account.Region__c:read'];
  const steps = [
    { time, metadata: schema(region, []) },
    { time, metadata: schema([], region) },
    { time, trailRead: { from: RECORDED_FROM, to: time, rows: 0, notUnderstood: 0 } },
    { time, tables, observed: { source: 'salesforce', salesforceOrgId: SALESFORCE_ORG } },
  ];
  return [
    [
      '/v1/imports/sync',
      {
        salesforceOrgId: SALESFORCE_ORG,
        readFrom: RECORDED_FROM,
        readTo: time,
        isFull: true,
        apiCalls: 60,
        follows: null,
      },
    ],
    ['/v1/imports/steps', { late: 'record', sync: time, steps }],
  ];
}
