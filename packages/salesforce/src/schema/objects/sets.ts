import { KEY_PREFIX } from '@permledger/domain';
import {
  ALL_CALLS,
  AUDIT,
  CREATE,
  field,
  GROUP_READERS,
  ID,
  IS_DELETED,
  lookup,
  MUST_CREATE,
  MUST_WRITE,
  picklist,
  SET_READERS,
  type SObject,
  text,
  VIEW_SETUP,
  WRITE,
} from '../declare.ts';

const UNIQUE_NAME = { ...MUST_WRITE, idLookup: true, indexed: true, search: 'name' } as const;
const DESCRIPTION = text('Description', 255, { ...WRITE, search: 'all' });
const MASTER_LABEL = text('MasterLabel', 80, { ...MUST_WRITE, search: 'name' });
const ACTIVATION = field('HasActivationRequired', 'boolean', WRITE);

export const PermissionSet: SObject = {
  name: 'PermissionSet',
  keyPrefix: KEY_PREFIX.set,
  summary: "A permission set, the set that a profile owns, or a group's aggregate set. The last two are read-only.",
  calls: ALL_CALLS,
  readers: SET_READERS,
  hasPermissionColumns: true,
  fields: [
    ID,
    text('Name', 80, UNIQUE_NAME),
    text('Label', 80, { ...MUST_WRITE, search: 'name' }),
    DESCRIPTION,
    ACTIVATION,
    field('LicenseId', 'reference', {
      ...CREATE,
      referenceTo: ['UserLicense', 'PermissionSetLicense'],
      relationship: { name: 'License', object: 'Name' },
      note: '`License` offers `Id`, `Name` and `Type`.',
    }),
    field('IsCustom', 'boolean', { nillable: true }),
    field('IsOwnedByProfile', 'boolean'),
    lookup('ProfileId', 'Profile'),
    lookup('PermissionSetGroupId', 'PermissionSetGroup', { note: "Set only on a group's aggregate set." }),
    text('NamespacePrefix', 15),
    picklist('Type', ['Regular', 'Profile', 'Group', 'Session', 'Standard', 'Integration']),
    ...AUDIT,
  ],
  children: [
    { name: 'ObjectPerms', object: 'ObjectPermissions', field: 'ParentId', cascadeDelete: true },
    { name: 'FieldPerms', object: 'FieldPermissions', field: 'ParentId', cascadeDelete: true },
    { name: 'SetupEntityAccessItems', object: 'SetupEntityAccess', field: 'ParentId', cascadeDelete: true },
    { name: 'PermissionSetGroupComponents', object: 'PermissionSetGroupComponent', field: 'PermissionSetId' },
    { name: 'Assignments', object: 'PermissionSetAssignment', field: 'PermissionSetId' },
    { name: 'SessionActivations', object: 'SessionPermSetActivation', field: 'PermissionSetId' },
  ],
};

export const PermissionSetGroup: SObject = {
  name: 'PermissionSetGroup',
  keyPrefix: KEY_PREFIX.group,
  summary: 'A permission set group.',
  calls: ALL_CALLS,
  readers: GROUP_READERS,
  fields: [
    ID,
    text('DeveloperName', 80, UNIQUE_NAME),
    MASTER_LABEL,
    DESCRIPTION,
    text('Language', 40, WRITE),
    ACTIVATION,
    text('NamespacePrefix', 15),
    picklist('Status', ['Updated', 'Outdated', 'Updating', 'Failed'], { note: 'Always `Updated`.' }),
    IS_DELETED,
    ...AUDIT,
  ],
  children: [
    { name: 'Assignments', object: 'PermissionSetAssignment', field: 'PermissionSetGroupId' },
    {
      name: 'PermissionSetGroupComponents',
      object: 'PermissionSetGroupComponent',
      field: 'PermissionSetGroupId',
      cascadeDelete: true,
    },
    { name: 'SessionActivations', object: 'SessionPermSetActivation', field: 'PermissionSetGroupId' },
  ],
};

export const PermissionSetGroupComponent: SObject = {
  name: 'PermissionSetGroupComponent',
  keyPrefix: KEY_PREFIX.groupMember,
  summary: 'A permission set, or a muting set, in a group.',
  calls: ['create', 'delete'],
  readers: VIEW_SETUP,
  fields: [
    ID,
    lookup('PermissionSetGroupId', 'PermissionSetGroup', MUST_CREATE),
    lookup('PermissionSetId', 'PermissionSet', {
      ...MUST_CREATE,
      referenceTo: ['PermissionSet', 'MutingPermissionSet'],
      note: '`PermissionSet` is null for a muting set.',
    }),
    IS_DELETED,
    ...AUDIT,
  ],
};

export const MutingPermissionSet: SObject = {
  name: 'MutingPermissionSet',
  keyPrefix: KEY_PREFIX.muting,
  summary: 'What a group leaves out. Here, and on its child rows, true means muted.',
  calls: ALL_CALLS,
  readers: GROUP_READERS,
  hasPermissionColumns: true,
  fields: [ID, text('DeveloperName', 80, UNIQUE_NAME), MASTER_LABEL, text('Language', 40, WRITE), IS_DELETED, ...AUDIT],
};

export const USER_TYPE = picklist('UserType', [
  'Standard',
  'PowerPartner',
  'PowerCustomerSuccess',
  'CustomerSuccess',
  'CspLitePortal',
  'CsnOnly',
  'Guest',
  'SelfService',
  'AutomatedProcess',
]);

export const Profile: SObject = {
  name: 'Profile',
  keyPrefix: KEY_PREFIX.profile,
  summary: 'A profile. Its user permissions are written here, and the rest on the child rows of the set that it owns.',
  calls: ALL_CALLS,
  readers: [],
  hasPermissionColumns: true,
  fields: [
    ID,
    text('Name', 255, UNIQUE_NAME),
    DESCRIPTION,
    lookup('UserLicenseId', 'UserLicense', CREATE),
    USER_TYPE,
    ...AUDIT,
  ],
  children: [{ name: 'Users', object: 'User', field: 'ProfileId' }],
};
