import { idOf } from './ids.ts';
import type { Org, PermissionSet } from './org.ts';

export type Row = Record<string, unknown>;

export interface SObject {
  readonly columns: readonly string[];
  /** A `Permissions…` column that a row leaves out is false, and any other is null. */
  rows(org: Org): Row[];
  /** A query of it fails if its result takes more than one page. */
  readonly hasNoQueryMore?: boolean;
}

export const INTEGRATION_RIGHTS = ['ApiEnabled', 'ViewSetup', 'ViewAllUsers', 'ViewAllProfiles', 'ViewRoles'];

/** As many as one real org has. Their names are long enough that no URL can hold them all. */
export const USER_PERMISSIONS: readonly string[] = [
  ...INTEGRATION_RIGHTS,
  ...'ModifyAllData ManageUsers AssignPermissionSets ManageProfilesPermissionsets ManageSessionPermissionSets'.split(
    ' ',
  ),
  ...Array.from({ length: 404 }, (_, index) => `UseFeatureOfLongerName${String(index).padStart(6, '0')}`),
  ...'RunReports AuthorApex ConvertLeads ViewAllData'.split(' '),
];

/** By the kind of permission: its SetupEntityType, and the start of its ids. */
const ENTITY_TYPES: Readonly<Record<string, readonly [type: string, prefix: string]>> = {
  apexClass: ['ApexClass', '01p'],
  apexPage: ['ApexPage', '066'],
  custom: ['CustomPermission', '0CP'],
  app: ['TabSet', '02u'],
  flow: ['FlowDefinition', '300'],
  customSetting: ['CustomEntityDefinition', '01I'],
};
export const ENTITIES = [
  ...'apexClass:Billing apexClass:pay__Gateway apexPage:Invoice custom:Refunds'.split(' '),
  ...'app:Console flow:Onboard customSetting:Limits__c'.split(' '),
];
export const OBJECTS_OF_ORG = ['Account', 'Contact', 'Invoice__c'];

const USER_LICENSE = idOf('100', 1);
const SET_LICENSE = idOf('0PL', 1);
/** Every row that Salesforce calculates has this id. */
const CALCULATED_ID = '000000000000000AAA';
const FLAGS = USER_PERMISSIONS.map((name) => `Permissions${name}`);
const ACTIONS = ['Read', 'Create', 'Edit', 'Delete', 'ViewAllRecords', 'ModifyAllRecords'].map(
  (name) => `Permissions${name}`,
);

const words = (text: string): string[] => text.split(' ');
const stamp = (time: number): string => new Date(time).toISOString().replace(/\.\d+Z/, '.000+0000');
const setsOf = (org: Org, ...kinds: string[]): PermissionSet[] =>
  [...org.sets].filter(({ kind }) => kinds.includes(kind));
const entityId = (entity: string): string =>
  idOf(ENTITY_TYPES[entity.split(':')[0] ?? '']?.[1] ?? '', ENTITIES.indexOf(entity));

function heldBy(org: Org, set: PermissionSet, kind: string): string[] {
  return (set.aggregate?.permissions ?? org.contentsOf(set)).filter((permission) => permission.startsWith(`${kind}:`));
}

function flagsOf(org: Org, set: PermissionSet): Row {
  return Object.fromEntries(
    heldBy(org, set, 'system').map((permission) => [permission.replace('system:', 'Permissions'), true]),
  );
}

const rowIds = new Map<string, string>();

/** One row for each set and object, field or tab. A mute is a row like any other, whose parent is the muting set. */
function childRows(org: Org, kind: string, prefix: string, columnsOf: (name: string) => Row): Row[] {
  return [...org.sets].flatMap((set) => {
    const rows = new Map<string, Row>();
    for (const permission of heldBy(org, set, kind)) {
      const [, name = '', action = ''] = permission.split(':');
      if (!rowIds.has(kind + set.id + name)) rowIds.set(kind + set.id + name, idOf(prefix, rowIds.size));
      const row = rows.get(name) ?? {
        Id: rowIds.get(kind + set.id + name),
        ParentId: set.parentId,
        ...columnsOf(name),
      };
      rows.set(name, Object.assign(row, { [`Permissions${action[0]?.toUpperCase()}${action.slice(1)}`]: true }));
    }
    if (kind === 'object' && set.kind !== 'muting' && heldBy(org, set, 'system').includes('system:ModifyAllData')) {
      const all = Object.fromEntries(ACTIONS.map((action) => [action, true]));
      for (const name of OBJECTS_OF_ORG.filter((each) => !rows.has(each))) {
        rows.set(name, { Id: CALCULATED_ID, ParentId: set.parentId, SobjectType: name, ...all });
      }
    }
    return [...rows.values()];
  });
}

function names(kind: string, idColumn: string, nameColumn: string): SObject {
  const isDurable = idColumn === 'DurableId';
  return {
    columns: [idColumn, nameColumn, 'NamespacePrefix'],
    hasNoQueryMore: isDurable,
    rows: () =>
      ENTITIES.filter((entity) => entity.startsWith(`${kind}:`)).map((entity) => {
        const [, namespace, name] = /:(?:(\w+)__(?!c$))?(\w+)$/.exec(entity) ?? [];
        return {
          [idColumn]: entityId(entity).slice(0, isDurable ? 15 : 18),
          [nameColumn]: name,
          NamespacePrefix: namespace,
        };
      }),
  };
}

export const SOBJECTS: Readonly<Record<string, SObject>> = {
  Organization: { columns: ['Id', 'CreatedDate'], rows: (org) => [{ Id: org.id, CreatedDate: stamp(org.createdAt) }] },
  UserPermissionAccess: { columns: FLAGS, rows: () => [{}] },
  User: {
    columns: words('Id Username Name IsActive ProfileId UserType ManagerId LastLoginDate CreatedDate'),
    rows: (org) =>
      org.users.map((user) => ({
        Id: user.id,
        Username: user.username,
        Name: user.name,
        IsActive: user.active,
        ProfileId: user.profile.id,
        UserType: 'Standard',
        CreatedDate: stamp(user.createdAt),
      })),
  },
  UserLogin: {
    columns: ['UserId', 'IsFrozen'],
    rows: (org) => org.users.map((user) => ({ UserId: user.id, IsFrozen: user.frozen })),
  },
  Profile: {
    columns: words('Id Name UserLicenseId UserType CreatedDate'),
    rows: (org) =>
      setsOf(org, 'profile').map((set) => ({
        Id: set.id,
        Name: set.label,
        FullName: set.name,
        UserLicenseId: USER_LICENSE,
        UserType: 'Standard',
        CreatedDate: stamp(set.createdAt),
      })),
  },
  PermissionSet: {
    columns: [
      ...words('Id Name Label Description NamespacePrefix Type IsCustom IsOwnedByProfile ProfileId'),
      ...words('PermissionSetGroupId LicenseId HasActivationRequired CreatedDate'),
      ...FLAGS,
    ],
    rows: (org) =>
      setsOf(org, 'set', 'profile', 'group').map((set) => ({
        Id: set.parentId,
        Name: set.kind === 'profile' ? `X${set.id.slice(0, 15)}` : set.name,
        Label: set.kind === 'profile' ? set.id.slice(0, 15) : set.label,
        NamespacePrefix: set.namespace,
        Type: { set: 'Regular', profile: 'Profile', group: 'Group', muting: '' }[set.kind],
        IsCustom: !set.isStandard,
        IsOwnedByProfile: set.kind === 'profile',
        ProfileId: set.kind === 'profile' ? set.id : null,
        PermissionSetGroupId: set.kind === 'group' ? set.id : null,
        LicenseId: set.kind === 'profile' ? USER_LICENSE : null,
        HasActivationRequired: false,
        CreatedDate: stamp(set.createdAt),
        ...flagsOf(org, set),
      })),
  },
  PermissionSetGroup: {
    columns: words('Id DeveloperName MasterLabel Description NamespacePrefix Status HasActivationRequired CreatedDate'),
    rows: (org) =>
      setsOf(org, 'group').map((set) => ({
        Id: set.id,
        DeveloperName: set.name,
        MasterLabel: set.label,
        Status: set.aggregate?.status ?? 'Updated',
        HasActivationRequired: false,
        CreatedDate: stamp(set.createdAt),
      })),
  },
  PermissionSetGroupComponent: {
    columns: ['PermissionSetGroupId', 'PermissionSetId'],
    rows: (org) =>
      setsOf(org, 'group').flatMap((group) =>
        [...group.members].map((member) => ({ PermissionSetGroupId: group.id, PermissionSetId: member.id })),
      ),
  },
  MutingPermissionSet: {
    columns: [...words('Id DeveloperName MasterLabel CreatedDate'), ...FLAGS],
    rows: (org) =>
      setsOf(org, 'muting').map((set) => ({
        Id: set.id,
        DeveloperName: set.name,
        MasterLabel: set.label,
        CreatedDate: stamp(set.createdAt),
        ...flagsOf(org, set),
      })),
  },
  PermissionSetAssignment: {
    columns: words('Id AssigneeId PermissionSetId PermissionSetGroupId ExpirationDate IsActive SystemModstamp'),
    rows: (org) => [
      ...org.users.map((user) => ({
        Id: idOf('0Pa', 1e12 + parseInt(user.id.slice(5, 15), 36)),
        AssigneeId: user.id,
        PermissionSetId: user.profile.parentId,
        IsActive: true,
      })),
      ...[...org.assignments.values()]
        .filter((held) => org.isInForce(held))
        .map(({ id, user, set, expiresAt }) => ({
          Id: id,
          AssigneeId: user.id,
          PermissionSetId: set.parentId,
          PermissionSetGroupId: set.kind === 'group' ? set.id : null,
          ExpirationDate: expiresAt === undefined ? null : stamp(expiresAt),
          IsActive: true,
        })),
    ],
  },
  ObjectPermissions: {
    columns: ['Id', 'ParentId', 'SobjectType', ...ACTIONS],
    rows: (org) => childRows(org, 'object', '110', (name) => ({ SobjectType: name })),
  },
  FieldPermissions: {
    columns: words('Id ParentId SobjectType Field PermissionsRead PermissionsEdit'),
    rows: (org) => childRows(org, 'field', '01k', (name) => ({ SobjectType: name.split('.')[0], Field: name })),
  },
  PermissionSetTabSetting: {
    columns: ['ParentId', 'Name', 'Visibility'],
    rows: (org) =>
      childRows(org, 'tab', '01P', (name) => ({ Name: name })).map((row) => ({
        ...row,
        Visibility: row.PermissionsVisible ? 'DefaultOn' : 'DefaultOff',
      })),
  },
  SetupEntityAccess: {
    columns: ['ParentId', 'SetupEntityType', 'SetupEntityId'],
    rows: (org) =>
      [...org.sets].flatMap((set) =>
        Object.entries(ENTITY_TYPES).flatMap(([kind, [type]]) =>
          heldBy(org, set, kind).map((entity) => ({
            ParentId: set.parentId,
            SetupEntityType: type,
            SetupEntityId: entityId(entity),
          })),
        ),
      ),
  },
  ApexClass: names('apexClass', 'Id', 'Name'),
  ApexPage: names('apexPage', 'Id', 'Name'),
  CustomPermission: names('custom', 'Id', 'DeveloperName'),
  AppMenuItem: names('app', 'ApplicationId', 'Name'),
  FlowDefinitionView: names('flow', 'DurableId', 'ApiName'),
  EntityDefinition: names('customSetting', 'DurableId', 'QualifiedApiName'),
  ConnectedApplication: { columns: ['Id', 'Name'], rows: () => [] },
  UserLicense: {
    columns: words('Id Name TotalLicenses Status'),
    rows: () => [{ Id: USER_LICENSE, Name: 'Salesforce', TotalLicenses: -1, Status: 'Active' }],
  },
  PermissionSetLicense: {
    columns: words('Id DeveloperName MasterLabel TotalLicenses Status ExpirationDate'),
    rows: () => [{ Id: SET_LICENSE, DeveloperName: 'AnalyticsPsl', MasterLabel: 'CRM Analytics', TotalLicenses: 500 }],
  },
  PermissionSetLicenseAssign: {
    columns: ['AssigneeId', 'PermissionSetLicenseId'],
    rows: (org) => [...org.licensed].map((user) => ({ AssigneeId: user.id, PermissionSetLicenseId: SET_LICENSE })),
  },
  SetupAuditTrail: {
    columns: words('Id CreatedDate CreatedById CreatedBy.Username DelegateUser Action Section Display'),
    rows: (org) =>
      org.trail
        .filter(({ time, isHidden }) => !isHidden && time >= org.now() - 180 * 86_400_000)
        .map((row) => ({
          Id: row.id,
          CreatedDate: stamp(row.time),
          CreatedById: row.author.id,
          'CreatedBy.Username': row.author.username,
          DelegateUser: row.delegate,
          Action: row.action,
          Section: 'Manage Users',
          Display: row.text,
        })),
  },
};
