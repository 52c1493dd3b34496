import { ADA, BEN, SESSION, ZOE } from './story.ts';

/** Either side of a start, an expiry and the end of a session, and one position inside a commit. */
const POINTS = [
  '2024-06-03T23:59:59.999Z',
  '2024-06-04T00:00:00Z',
  '2024-06-06T23:59:59.999Z',
  '2024-06-07T00:00:00Z',
  '30',
];

const PERMISSIONS = ['field:Account.Rating:edit', 'object:Account:edit', 'custom:Refunds'];

const STATEMENTS = [
  'SELECT Id, Username, IsActive, ProfileId FROM User',
  'SELECT Id, Name, IsOwnedByProfile, LicenseId, PermissionsModifyAllData FROM PermissionSet',
  'SELECT Id, AssigneeId, PermissionSetId, PermissionSetGroupId, ExpirationDate FROM PermissionSetAssignment',
  'SELECT Id, ParentId, SobjectType, PermissionsEdit FROM ObjectPermissions',
  'SELECT Id, ParentId, Field, PermissionsEdit FROM FieldPermissions',
  'SELECT Id, ParentId, SetupEntityId FROM SetupEntityAccess',
  'SELECT Id, PermissionSetGroupId, PermissionSetId FROM PermissionSetGroupComponent',
  'SELECT Id, AssigneeId, PermissionSetLicenseId FROM PermissionSetLicenseAssign',
  'SELECT Id, UserId, PermissionSetId FROM SessionPermSetActivation',
];

function path(route: string, query: Record<string, string>): string {
  return `${route}?${new URLSearchParams(query).toString()}`;
}

/** The reads whose answers a fixture records. Each names its moment, so that no answer depends on the day it is asked. */
export function questions(head: string): string[] {
  const aboutAccess = [...POINTS, head].flatMap((at) => [
    ...[ADA, BEN, ZOE].map((user) => path('/v1/access', { user, at })),
    ...PERMISSIONS.flatMap((permission) => [
      path('/v1/check', { user: BEN, permission, at }),
      path('/v1/who-can', { permission, at }),
    ]),
    path('/v1/check', { user: ADA, permission: 'system:ModifyAllData', session: SESSION, at }),
  ]);
  const inDetail = ['2024-06-04T00:00:00Z', head].flatMap((at) => [
    ...PERMISSIONS.map((permission) => path('/v1/explain', { user: BEN, permission, at })),
    ...STATEMENTS.map((q) => path(`/at/${at}/services/data/v62.0/query`, { q: `${q} ORDER BY Id` })),
  ]);
  return [
    ...aboutAccess,
    ...inDetail,
    path('/at/2023-02-01/services/data/v62.0/query', { q: `${STATEMENTS[3]} ORDER BY Id` }),
    path('/v1/who-can', { permission: 'custom:Refunds', from: '2023-02-01', to: head }),
    path('/v1/diff', { from: '2023-02-01', to: '2024-06-05' }),
    path('/v1/diff', { from: '2024-06-04', to: head }),
    path('/v1/history', { at: head }),
  ];
}
