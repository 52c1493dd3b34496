import type { TableObject } from '../../batch/tables.ts';

/** The kinds of record that other rows refer to. A muting set is a parent of rows, like any other set. */
export type Parent = 'user' | 'set' | 'group' | 'profile' | 'license';

/** How one object is read. Only the columns that the org's describe lists are asked for. */
export interface ObjectPlan {
  readonly object: TableObject;
  /** Without these columns its rows say nothing, and the object is unknown. */
  readonly needs: readonly string[];
  readonly wants?: readonly string[];
  /** Each `Permissions…` column is read too. */
  readonly hasPermissions?: boolean;
  readonly where?: string;
  /** No read is recorded without it. */
  readonly isEssential?: boolean;
  /** What its own records are, if other rows refer to them. */
  readonly is?: Parent;
  /** By column, the records that a row belongs to. The row is kept only with them. */
  readonly owners?: Readonly<Record<string, Parent>>;
  /** Its rows would mislead without this object's. */
  readonly dependsOn?: TableObject;
  /** For an object that cannot be paged: it is asked only for the entities of this type that some set has. */
  readonly namesOnly?: string;
}

const columns = (text: string): string[] => text.split(' ');
const DATES = 'CreatedDate LastModifiedDate';

/** Parents come first. A row whose parent is missing is then newer than the read's start, and its parent is fetched. */
export const PLANS: readonly ObjectPlan[] = [
  { object: 'UserLicense', is: 'license', needs: ['Id', 'Name'], wants: ['MasterLabel', 'TotalLicenses'] },
  {
    object: 'PermissionSetLicense',
    is: 'license',
    needs: ['Id', 'DeveloperName'],
    wants: ['MasterLabel', 'TotalLicenses'],
  },
  {
    object: 'Profile',
    is: 'profile',
    isEssential: true,
    needs: ['Id', 'Name'],
    wants: columns(`Description UserLicenseId UserType ${DATES}`),
  },
  {
    object: 'PermissionSetGroup',
    is: 'group',
    needs: ['Id', 'DeveloperName'],
    wants: columns(`MasterLabel Description NamespacePrefix Status HasActivationRequired ${DATES}`),
  },
  {
    object: 'MutingPermissionSet',
    is: 'set',
    needs: ['Id', 'DeveloperName'],
    wants: columns(`MasterLabel NamespacePrefix ${DATES}`),
    hasPermissions: true,
  },
  {
    object: 'PermissionSet',
    is: 'set',
    isEssential: true,
    needs: ['Id', 'Name', 'ProfileId'],
    wants: columns(
      `Label Description NamespacePrefix Type IsCustom IsOwnedByProfile PermissionSetGroupId LicenseId HasActivationRequired ${DATES}`,
    ),
    hasPermissions: true,
    owners: { PermissionSetGroupId: 'group' },
  },
  {
    object: 'User',
    is: 'user',
    isEssential: true,
    needs: ['Id', 'Username', 'IsActive'],
    // LastModifiedDate is left out: it moves with much that is no business of the ledger's, and each move is an event.
    wants: columns(
      'Name FirstName LastName Alias Email ProfileId UserType ManagerId Title Department FederationIdentifier CreatedDate',
    ),
  },
  { object: 'UserLogin', needs: ['UserId', 'IsFrozen'], where: 'IsFrozen=true', owners: { UserId: 'user' } },
  {
    object: 'PermissionSetGroupComponent',
    needs: ['PermissionSetGroupId', 'PermissionSetId'],
    owners: { PermissionSetGroupId: 'group', PermissionSetId: 'set' },
    dependsOn: 'PermissionSetGroup',
  },
  {
    object: 'PermissionSetAssignment',
    isEssential: true,
    needs: ['Id', 'AssigneeId', 'PermissionSetId'],
    wants: columns('PermissionSetGroupId ExpirationDate IsActive IsRevoked'),
    owners: { AssigneeId: 'user', PermissionSetId: 'set', PermissionSetGroupId: 'group' },
  },
  {
    object: 'PermissionSetLicenseAssign',
    needs: ['AssigneeId', 'PermissionSetLicenseId'],
    owners: { AssigneeId: 'user', PermissionSetLicenseId: 'license' },
    dependsOn: 'PermissionSetLicense',
  },
  {
    object: 'ObjectPermissions',
    needs: ['Id', 'ParentId', 'SobjectType'],
    hasPermissions: true,
    owners: { ParentId: 'set' },
  },
  { object: 'FieldPermissions', needs: ['Id', 'ParentId', 'Field'], hasPermissions: true, owners: { ParentId: 'set' } },
  { object: 'PermissionSetTabSetting', needs: ['ParentId', 'Name', 'Visibility'], owners: { ParentId: 'set' } },
  { object: 'SetupEntityAccess', needs: ['ParentId', 'SetupEntityType', 'SetupEntityId'], owners: { ParentId: 'set' } },
];

const NAMED = { wants: ['NamespacePrefix'], dependsOn: 'SetupEntityAccess' } as const;

/** These give names to the ids in SetupEntityAccess. They are read after it, so that none is newer than its name. */
export const NAME_PLANS: readonly ObjectPlan[] = [
  { ...NAMED, object: 'ApexClass', needs: ['Id', 'Name'] },
  { ...NAMED, object: 'ApexPage', needs: ['Id', 'Name'] },
  { ...NAMED, object: 'CustomPermission', needs: ['Id', 'DeveloperName'] },
  { ...NAMED, object: 'AppMenuItem', needs: ['ApplicationId', 'Name'] },
  { ...NAMED, object: 'ConnectedApplication', needs: ['Id', 'Name'] },
  {
    ...NAMED,
    object: 'EntityDefinition',
    needs: ['DurableId', 'QualifiedApiName'],
    namesOnly: 'CustomEntityDefinition',
  },
  { ...NAMED, object: 'FlowDefinitionView', needs: ['DurableId', 'ApiName'], namesOnly: 'FlowDefinition' },
];
