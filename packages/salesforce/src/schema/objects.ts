import type { SObject } from './declare.ts';
import {
  FieldPermissions,
  ObjectPermissions,
  PermissionDependency,
  PermissionSetTabSetting,
  SetupEntityAccess,
} from './objects/grants.ts';
import { Name, PermissionSetLicense, PermissionSetLicenseAssign, UserLicense } from './objects/licenses.ts';
import { Organization, SetupAuditTrail } from './objects/org.ts';
import {
  MutingPermissionSet,
  PermissionSet,
  PermissionSetGroup,
  PermissionSetGroupComponent,
  Profile,
} from './objects/sets.ts';
import { AppMenuItem, CustomPermission, CustomPermissionDependency, NAME_OBJECTS } from './objects/setup-entities.ts';
import { PermissionSetAssignment, SessionPermSetActivation, User, UserLogin } from './objects/users.ts';

/** The one declaration behind describe, validation, SOQL, the tables in SQLite and docs/objects.md. */
export const OBJECTS: readonly SObject[] = [
  PermissionSet,
  ObjectPermissions,
  FieldPermissions,
  SetupEntityAccess,
  PermissionSetTabSetting,
  PermissionSetAssignment,
  PermissionSetGroup,
  PermissionSetGroupComponent,
  MutingPermissionSet,
  SessionPermSetActivation,
  Profile,
  User,
  UserLogin,
  UserLicense,
  PermissionSetLicense,
  PermissionSetLicenseAssign,
  CustomPermission,
  CustomPermissionDependency,
  PermissionDependency,
  SetupAuditTrail,
  Organization,
  AppMenuItem,
  ...NAME_OBJECTS,
  Name,
];
