import { KEY_PREFIX } from '@permledger/domain';
import {
  AUDIT,
  field,
  ID,
  IS_DELETED,
  LANGUAGE,
  lookup,
  MUST_CREATE,
  picklist,
  type SObject,
  text,
  VIEW_SETUP,
} from '../declare.ts';

const SEATS = [
  text('MasterLabel', 80),
  picklist('Status', ['Active', 'Disabled'], { note: '`Active`, or null if it was imported.' }),
  field('TotalLicenses', 'int', { note: '-1 if there is no limit; null if an import did not say.' }),
  field('UsedLicenses', 'int', { derived: true }),
];

export const UserLicense: SObject = {
  name: 'UserLicense',
  keyPrefix: KEY_PREFIX.userLicense,
  summary: 'A user licence. Each active user of a profile that names it takes a seat.',
  calls: [],
  readers: VIEW_SETUP,
  fields: [
    ID,
    text('Name', 80),
    text('LicenseDefinitionKey', 80, { note: 'The same as `Name`, or null if it was imported.' }),
    ...SEATS,
    ...AUDIT,
  ],
};

export const PermissionSetLicense: SObject = {
  name: 'PermissionSetLicense',
  keyPrefix: KEY_PREFIX.permissionSetLicense,
  summary: 'A permission set licence.',
  calls: [],
  readers: VIEW_SETUP,
  fields: [
    ID,
    text('DeveloperName', 80),
    text('PermissionSetLicenseKey', 80, { note: 'The same as `DeveloperName`, or null if it was imported.' }),
    LANGUAGE,
    ...SEATS,
    field('ExpirationDate', 'date', { note: 'Always null.' }),
    IS_DELETED,
    ...AUDIT,
  ],
  children: [
    { name: 'PermissionSetLicenseAssignments', object: 'PermissionSetLicenseAssign', field: 'PermissionSetLicenseId' },
  ],
};

export const PermissionSetLicenseAssign: SObject = {
  name: 'PermissionSetLicenseAssign',
  keyPrefix: KEY_PREFIX.licenseAssignment,
  summary: "A user's seat of a permission set licence.",
  calls: ['create', 'delete'],
  readers: ['ViewSetup', 'AssignPermissionSets'],
  fields: [
    ID,
    lookup('AssigneeId', 'User', MUST_CREATE),
    lookup('PermissionSetLicenseId', 'PermissionSetLicense', MUST_CREATE),
    IS_DELETED,
    ...AUDIT,
  ],
};

/** As in Salesforce, a polymorphic path leads to `Name`, which has only what all of its targets share. */
export const Name: SObject = {
  name: 'Name',
  keyPrefix: '',
  summary: 'A licence of either kind.',
  calls: [],
  readers: VIEW_SETUP,
  pathOnly: true,
  fields: [ID, text('Name', 80), picklist('Type', [UserLicense.name, PermissionSetLicense.name])],
};
