import type { TableObject } from '../../../batch/tables.ts';
import { PermissionSetAssignment } from './assignments.ts';
import type { ObjectDefinition } from './definition.ts';
import {
  ApexClass,
  ApexPage,
  AppMenuItem,
  ConnectedApplication,
  CustomPermission,
  EntityDefinition,
  FlowDefinitionView,
  SetupEntityAccess,
} from './entities.ts';
import { PermissionSetLicense, PermissionSetLicenseAssign, UserLicense } from './licenses.ts';
import { FieldPermissions, ObjectPermissions, PermissionSetTabSetting } from './permissions.ts';
import {
  MutingPermissionSet,
  PermissionSet,
  PermissionSetGroup,
  PermissionSetGroupComponent,
  Profile,
} from './sets.ts';
import { User, UserLogin } from './users.ts';

export const OBJECTS: Readonly<Record<TableObject, ObjectDefinition>> = {
  User,
  UserLogin,
  PermissionSet,
  Profile,
  PermissionSetGroup,
  MutingPermissionSet,
  PermissionSetGroupComponent,
  PermissionSetAssignment,
  ObjectPermissions,
  FieldPermissions,
  PermissionSetTabSetting,
  SetupEntityAccess,
  ApexClass,
  ApexPage,
  CustomPermission,
  AppMenuItem,
  EntityDefinition,
  FlowDefinitionView,
  ConnectedApplication,
  UserLicense,
  PermissionSetLicense,
  PermissionSetLicenseAssign,
};

export function isTableObject(name: unknown): name is TableObject {
  return typeof name === 'string' && Object.hasOwn(OBJECTS, name);
}
