import type { CustomPermissionDetails, LicenseDetails, LicenseKind } from '../../events/event-data.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { known } from '../../state/evolve-support.ts';
import { referToLicense, referToUser } from '../../state/lookup.ts';
import { nameAt, type CustomPermission, type License, type LicenseAssignment, type User } from '../../state/records.ts';
import type { Recording } from '../draft.ts';
import { effectiveChanges, presentDetails, type Changes } from './support.ts';

/** Creates the custom permission of that name, or changes it. */
export function recordCustomPermission(
  draft: Recording,
  name: string,
  details: Changes<CustomPermissionDetails> = {},
): CustomPermission {
  const { state } = draft;
  const held = state.customPermissions.find(name);
  if (held) {
    const changes = effectiveChanges(held.details.current, details);
    if (changes) draft.record('CustomPermissionUpdated', { customPermissionId: held.id, name: nameAt(held), changes });
    return held;
  }
  const id = state.newId(KEY_PREFIX.customPermission);
  draft.record('CustomPermissionCreated', {
    customPermissionId: id,
    // A grant may have named it first, and names keep the spelling first given.
    name: state.permissions.resolve(`custom:${name}`).name,
    details: presentDetails(details),
  });
  return known(state, state.customPermissions.byId(id), id);
}

export function recordCustomPermissionDeletion(draft: Recording, definition: CustomPermission): void {
  draft.record('CustomPermissionDeleted', { customPermissionId: definition.id, name: nameAt(definition) });
}

/** Creates the licence of that kind and name, or changes it. */
export function recordLicense(
  draft: Recording,
  kind: LicenseKind,
  name: string,
  details: Changes<LicenseDetails> = {},
): License {
  const { state } = draft;
  const held = state.licenses[kind].find(name);
  if (held) {
    const changes = effectiveChanges(held.details.current, details);
    if (changes) draft.record('LicenseUpdated', { ...referToLicense(held), changes });
    return held;
  }
  const id = state.newId(KEY_PREFIX[`${kind}License`]);
  draft.record('LicenseCreated', {
    licenseId: id,
    licenseName: name,
    licenseKind: kind,
    details: presentDetails(details),
  });
  return known(state, state.licenseById(id), id);
}

/** The user's seat of a permission set licence. */
export function heldSeat(user: User, license: License): LicenseAssignment | undefined {
  return user.licenses.find((seat) => seat.license === license && seat.endedAt === undefined);
}

/** Returns the seat's id. */
export function recordSeat(draft: Recording, user: User, license: License): string {
  const licenseAssignmentId = draft.state.newId(KEY_PREFIX.licenseAssignment);
  draft.record('LicenseAssigned', { licenseAssignmentId, ...referToUser(user), ...referToLicense(license) });
  return licenseAssignmentId;
}

export function recordSeatRelease(draft: Recording, { id, user, license }: LicenseAssignment): void {
  draft.record('LicenseUnassigned', { licenseAssignmentId: id, ...referToUser(user), ...referToLicense(license) });
}
