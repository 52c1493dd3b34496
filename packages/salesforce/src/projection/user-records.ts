import type { Position } from '@permledger/domain';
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
import { USER_DETAILS } from '../schema/objects/users.ts';

export function displayName(details: NonNullable<User['details']['current']>): string {
  return [details.firstName, details.lastName].filter(Boolean).join(' ') || details.name;
}

function setReferences(set: PermissionSet): Values {
  return { PermissionSetId: set.ownedSetId, PermissionSetGroupId: set.kind === 'group' ? set.id : undefined };
}

/** The user, and the assignment that stands for their profile. */
export function userChanges(user: User, position: Position): Change[] {
  const details = user.details.at(position);
  const status = user.status.at(position);
  if (!details || !status) return [];
  const { active, profile } = status;
  const values = {
    Id: user.id,
    Username: details.name,
    Name: displayName(details),
    ...Object.fromEntries(USER_DETAILS.map(([detail, field]) => [field.name, details[detail]])),
    IsActive: active,
    ProfileId: profile?.id,
    UserType: 'Standard',
  };
  const assignment = profile && {
    Id: profileAssignmentId(user, position),
    AssigneeId: user.id,
    ...setReferences(profile),
  };
  return [
    ['User', user.createdAt, values],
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
export function licenseChanges(license: License, position: Position): Change[] {
  const object = license.kind === 'user' ? 'UserLicense' : 'PermissionSetLicense';
  const details = license.details.at(position);
  if (!details) return [object, 'Name'].map((table) => [table, license.createdAt, null]);
  const { name, label = name, seats = -1 } = details;
  const names =
    license.kind === 'user'
      ? { Name: name, LicenseDefinitionKey: name }
      : { DeveloperName: name, PermissionSetLicenseKey: name };
  return [
    [
      object,
      license.createdAt,
      { Id: license.id, ...names, MasterLabel: label, Status: 'Active', TotalLicenses: seats },
    ],
    ['Name', license.createdAt, { Id: license.id, Name: license.kind === 'user' ? name : label, Type: object }],
  ];
}
