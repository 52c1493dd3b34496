import { ownDefault, statedDates } from './stated.ts';
import { KEY_PREFIX, mintId, type Position } from '@permledger/domain';
import {
  type Activation,
  type Assignment,
  expiryOf,
  holdsAt,
  type License,
  type LicenseAssignment,
  type PermissionSet,
  type User,
} from '@permledger/domain/org';
import type { Change, Values } from '../records/batch.ts';
import { profileAssignmentId } from '../records/record-ids.ts';
import { USER_DETAILS, UserLogin } from '../schema/objects/users.ts';

type Details = NonNullable<User['details']['current']>;

function statedName({ firstName, lastName, fullName }: Details): string | undefined {
  return (firstName && lastName ? `${firstName} ${lastName}` : fullName) ?? lastName ?? firstName;
}

export function displayName(details: Details): string {
  return statedName(details) ?? details.name;
}

function setReferences(set: PermissionSet): Values {
  return { PermissionSetId: set.ownedSetId, PermissionSetGroupId: set.kind === 'group' ? set.id : undefined };
}

/** The user, their login, and the assignment that stands for their profile. */
export function userChanges(user: User, position: Position): Change[] {
  const details = user.details.at(position);
  const status = user.status.at(position);
  if (!details || !status) return [];
  const { active, frozen, profile } = status;
  // In the logs of 0.1.0, only a Salesforce id shows that a user was imported.
  const origin = { imported: details.imported || user.id !== mintId(KEY_PREFIX.user, user.createdAt) };
  const values = {
    Id: user.id,
    Username: details.name,
    Name: statedName(details) ?? ownDefault(origin, details.name),
    ...Object.fromEntries(USER_DETAILS.map(([detail, field]) => [field.name, details[detail]])),
    IsActive: active,
    ProfileId: profile?.id,
    UserType: details.userType ?? ownDefault(origin, 'Standard'),
    Title: details.title,
    Department: details.department,
    ManagerId: details.managerId,
    FederationIdentifier: details.federationId,
    ...statedDates(details),
  };
  const assignment = profile && {
    Id: profileAssignmentId(user, position),
    AssigneeId: user.id,
    ...setReferences(profile),
  };
  return [
    ['User', user.createdAt, values],
    [
      UserLogin.name,
      user.createdAt,
      { Id: mintId(UserLogin.keyPrefix, user.createdAt), UserId: user.id, IsFrozen: frozen },
    ],
    ['PermissionSetAssignment', user.createdAt, assignment ?? null],
  ];
}

export function assignmentChange(assignment: Assignment, position: Position): Change {
  if (!holdsAt(assignment, position)) return ['PermissionSetAssignment', assignment.createdAt, null];
  const { id, user, set, startsAt } = assignment;
  const period = { StartDate: startsAt, ExpirationDate: expiryOf(assignment, position) };
  return [
    'PermissionSetAssignment',
    assignment.createdAt,
    { Id: id, AssigneeId: user.id, ...setReferences(set), ...period },
  ];
}

export function activationChange(activation: Activation, position: Position): Change {
  const { id, user, set, session, description } = activation;
  const values = { Id: id, AuthSessionId: session, UserId: user.id, Description: description, ...setReferences(set) };
  return ['SessionPermSetActivation', activation.createdAt, holdsAt(activation, position) ? values : null];
}

export function seatChange(seat: LicenseAssignment, position: Position): Change {
  const values = { Id: seat.id, AssigneeId: seat.user.id, PermissionSetLicenseId: seat.license.id };
  return ['PermissionSetLicenseAssign', seat.createdAt, holdsAt(seat, position) ? values : null];
}

/** The licence, and what `PermissionSet.License` shows of it. */
export function licenseChanges(license: License, position: Position, imported: boolean): Change[] {
  const object = license.kind === 'user' ? 'UserLicense' : 'PermissionSetLicense';
  const details = license.details.at(position);
  if (!details) return [object, 'Name'].map((table) => [table, license.createdAt, null]);
  const own = <Value>(value: Value): Value | undefined => ownDefault({ imported }, value);
  const { name, label = own(name), seats = own(-1) } = details;
  const names =
    license.kind === 'user'
      ? { Name: name, LicenseDefinitionKey: own(name) }
      : { DeveloperName: name, PermissionSetLicenseKey: own(name), Language: own('en_US') };
  return [
    [
      object,
      license.createdAt,
      { Id: license.id, ...names, MasterLabel: label, Status: own('Active'), TotalLicenses: seats },
    ],
    [
      'Name',
      license.createdAt,
      { Id: license.id, Name: license.kind === 'user' ? name : (label ?? name), Type: object },
    ],
  ];
}
