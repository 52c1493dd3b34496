import { ROW_PREFIX, type PermissionAction } from '@permledger/domain';
import {
  ALL_CALLS,
  AUDIT,
  type Field,
  field,
  ID,
  lookup,
  MODSTAMP,
  MUST_CREATE,
  MUST_WRITE,
  picklist,
  type SObject,
  text,
  VIEW_SETUP,
  WRITE,
} from '../declare.ts';
import { SETUP_ENTITIES } from './setup-entities.ts';

/** The column that shows each action on an object or field row. */
export const FLAG_OF: ReadonlyMap<PermissionAction | undefined, string> = new Map([
  ['read', 'PermissionsRead'],
  ['create', 'PermissionsCreate'],
  ['edit', 'PermissionsEdit'],
  ['delete', 'PermissionsDelete'],
  ['viewAll', 'PermissionsViewAllRecords'],
  ['modifyAll', 'PermissionsModifyAllRecords'],
  ['viewAllFields', 'PermissionsViewAllFields'],
]);

const PARENT = lookup('ParentId', 'PermissionSet', {
  ...MUST_CREATE,
  referenceTo: ['PermissionSet', 'MutingPermissionSet'],
  note: "A muting set's id makes the row a mute, and `Parent` null.",
});
const SOBJECT_TYPE = text('SobjectType', 255, { ...MUST_CREATE, indexed: true });

function flag(name: string): Field {
  return field(name, 'boolean', WRITE);
}

export const ObjectPermissions: SObject = {
  name: 'ObjectPermissions',
  keyPrefix: ROW_PREFIX.object,
  summary: "A set's access to one object. No row means no access.",
  calls: ALL_CALLS,
  readers: VIEW_SETUP,
  fields: [ID, PARENT, SOBJECT_TYPE, ...[...FLAG_OF.values()].map(flag), ...AUDIT],
};

export const FieldPermissions: SObject = {
  name: 'FieldPermissions',
  keyPrefix: ROW_PREFIX.field,
  summary: "A set's access to one field. No row means no access.",
  calls: ALL_CALLS,
  readers: VIEW_SETUP,
  fields: [
    ID,
    PARENT,
    SOBJECT_TYPE,
    text('Field', 255, {
      ...MUST_CREATE,
      indexed: true,
      namesField: true,
      note: 'Written `Object.Field`. A filter takes a lookup with or without its `Id`.',
    }),
    flag('PermissionsRead'),
    flag('PermissionsEdit'),
    MODSTAMP,
  ],
};

export const SetupEntityAccess: SObject = {
  name: 'SetupEntityAccess',
  keyPrefix: '0J0',
  summary: "A set's access to a class, page, app, flow, custom permission or the like.",
  calls: ['create', 'delete'],
  readers: VIEW_SETUP,
  fields: [
    ID,
    PARENT,
    field('SetupEntityId', 'reference', {
      ...MUST_CREATE,
      indexed: true,
      referenceTo: [...new Set(SETUP_ENTITIES.map(({ object }) => object))],
    }),
    picklist('SetupEntityType', [...new Set(SETUP_ENTITIES.map(({ type }) => type))]),
    MODSTAMP,
  ],
};

export const PermissionSetTabSetting: SObject = {
  name: 'PermissionSetTabSetting',
  keyPrefix: '01P',
  summary: 'A tab that a set makes visible (DefaultOn) or available (DefaultOff). A hidden tab has no row.',
  calls: ALL_CALLS,
  readers: VIEW_SETUP,
  fields: [
    ID,
    PARENT,
    text('Name', 255, { ...MUST_CREATE, indexed: true }),
    picklist('Visibility', ['DefaultOn', 'DefaultOff'], MUST_WRITE),
    MODSTAMP,
  ],
};

export const PermissionDependency: SObject = {
  name: 'PermissionDependency',
  keyPrefix: '0Pd',
  summary: 'What each user permission directly needs in the same set.',
  calls: [],
  readers: VIEW_SETUP,
  fields: [
    ID,
    text('Permission', 255),
    picklist('PermissionType', ['User Permission']),
    text('RequiredPermission', 255, { note: 'Such as `ViewSetup` or `Lead<read>`.' }),
    picklist('RequiredPermissionType', ['User Permission', 'Object Permission']),
  ],
};
