import { z } from 'zod';
import type { Recording } from '../../commands/draft.ts';
import { type Changes, changesOf, effectiveChanges, presentDetails, withChanges } from '../../events/changes.ts';
import { defineEvent } from '../../events/definition.ts';
import { known, referToUser, userOf, userReference } from '../../events/references.ts';
import { changesInWords } from '../../events/words.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import { nameAt } from '../../org/collections.ts';
import { LICENSE_NOUN, licenseById } from '../../org/lookup.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { License, LicenseAssignment, User } from '../../org/records.ts';
import { type Reversal, RevertConflict } from '../../revert/reversal.ts';
import { licenseDetails, type LicenseDetails, licenseKind, type LicenseKind } from './details.ts';
import { countHolder } from './seats.ts';

const licenseReference = z.object({ licenseId: z.string(), licenseName: z.string(), licenseKind });
const seatReference = z.object({ licenseAssignmentId: z.string(), ...userReference, ...licenseReference.shape });
type LicenseReference = z.infer<typeof licenseReference>;

const DEFINE_LICENSE = { user: 'DefineUserLicense', permissionSet: 'DefinePermissionSetLicense' } as const;

const DELETE_LICENSE = { user: 'DeleteUserLicense', permissionSet: 'DeletePermissionSetLicense' } as const;

export const LicenseCreated = defineEvent('LicenseCreated', {
  data: licenseReference.extend({ details: licenseDetails }),
  personal: [],
  about: [],
  apply(org, { licenseId: id, licenseKind: kind, licenseName: name, details }): void {
    const license: License = {
      id,
      createdAt: org.position,
      details: org.newHistory(),
      kind,
      assignments: org.newLinks(),
    };
    org.addRecord(org.licenses[kind], license, { ...details, name });
  },
  sentence: (data) =>
    `Created ${licenseInWords(data)} with ${data.details.seats ?? 'unlimited'} ${data.details.seats === 1 ? 'seat' : 'seats'}`,
  revert(reversal, { licenseId, licenseKind }): void {
    const license = reversal.living(reversal.draft.state.licenses[licenseKind], licenseId);
    reversal.expectNone(license.assignments);
    reversal.run({ type: DELETE_LICENSE[licenseKind], license: license.id });
  },
});

export const LicenseUpdated = defineEvent('LicenseUpdated', {
  data: licenseReference.extend({ changes: changesOf(licenseDetails.shape) }),
  personal: [],
  about: [],
  apply(org, data): void {
    const license = referredLicense(org, data);
    org.revise(org.licenses[license.kind], license, withChanges(license, data.changes));
  },
  sentence: (data) => changesInWords(licenseInWords(data), data.changes),
  revert(reversal, data, position): void {
    const registry = reversal.draft.state.licenses[data.licenseKind];
    const { label, seats } = reversal.earlierDetails(registry, data.licenseId, data.changes, position);
    const name = data.licenseName;
    reversal.run({ type: DEFINE_LICENSE[data.licenseKind], name, label: label === null ? name : label, seats });
  },
});

export const LicenseDeleted = defineEvent('LicenseDeleted', {
  data: licenseReference,
  personal: [],
  about: [],
  apply: (org, data) => org.revise(org.licenses[data.licenseKind], referredLicense(org, data), undefined),
  sentence: (data) => `Deleted ${licenseInWords(data)}`,
  revert(reversal, { licenseId, licenseKind, licenseName: name }): void {
    const registry = reversal.draft.state.licenses[licenseKind];
    reversal.expectNameFree(registry, name);
    const { label, seats } = reversal.original(registry, licenseId).details.lastKnown() ?? {};
    reversal.broughtBack(licenseId, reversal.run({ type: DEFINE_LICENSE[licenseKind], name, label, seats }).id);
  },
});

export const LicenseAssigned = defineEvent('LicenseAssigned', {
  data: seatReference,
  personal: ['username'],
  about: ['userId'],
  apply(org, data): void {
    const user = userOf(org, data);
    const license = referredLicense(org, data);
    const seat: LicenseAssignment = {
      id: data.licenseAssignmentId,
      createdAt: org.position,
      endedAt: undefined,
      user,
      license,
    };
    org.put(org.licenseAssignments, seat.id, seat);
    org.addLink(user.licenses, seat);
    org.addLink(license.assignments, seat);
    countHolder(org, license, 1);
  },
  sentence: (data) => `Gave ${licenseInWords(data)} to ${data.username}`,
  revert: (reversal, data) => revertSeat(reversal, data, true),
});

export const LicenseUnassigned = defineEvent('LicenseUnassigned', {
  data: seatReference,
  personal: ['username'],
  about: ['userId'],
  apply(org, { licenseAssignmentId: id }): void {
    const seat = known(org, org.licenseAssignments.get(id), id);
    if (seat.endedAt === undefined) countHolder(org, seat.license, -1);
    org.endLink(seat);
  },
  sentence: (data) => `Took ${licenseInWords(data)} from ${data.username}`,
  revert: (reversal, data) => revertSeat(reversal, data, false),
});

export function referToLicense(license: License): LicenseReference {
  return { licenseId: license.id, licenseName: nameAt(license), licenseKind: license.kind };
}

function referredLicense(state: OrgReader, { licenseId }: LicenseReference): License {
  return known(state, licenseById(state, licenseId), licenseId);
}

function licenseInWords(data: LicenseReference): string {
  return `${LICENSE_NOUN[data.licenseKind]} ${data.licenseName}`;
}

function revertSeat(reversal: Reversal, data: z.infer<typeof seatReference>, given: boolean): void {
  const license = reversal.living(reversal.draft.state.licenses[data.licenseKind], data.licenseId);
  const seat = license.assignments.latest(({ user }) => user.id === data.userId);
  if (seat && (seat.endedAt === undefined) !== given) throw new RevertConflict(seat.endedAt ?? seat.createdAt);
  const type = given ? 'RevokePermissionSetLicense' : 'AssignPermissionSetLicense';
  reversal.run({ type, user: data.userId, license: license.id });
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
    if (changes) draft.record(LicenseUpdated, { ...referToLicense(held), changes });
    return held;
  }
  const id = draft.newId(KEY_PREFIX[`${kind}License`]);
  draft.record(LicenseCreated, {
    licenseId: id,
    licenseName: name,
    licenseKind: kind,
    details: presentDetails(details),
  });
  return known(state, licenseById(state, id), id);
}

/** The user's seat of a permission set licence. */
export function heldSeat(user: User, license: License): LicenseAssignment | undefined {
  return user.licenses.current.find((seat) => seat.license === license);
}

/** Returns the seat's id. */
export function recordSeat(draft: Recording, user: User, license: License): string {
  const licenseAssignmentId = draft.newId(KEY_PREFIX.licenseAssignment);
  draft.record(LicenseAssigned, { licenseAssignmentId, ...referToUser(user), ...referToLicense(license) });
  return licenseAssignmentId;
}

export function recordSeatRelease(draft: Recording, { id, user, license }: LicenseAssignment): void {
  draft.record(LicenseUnassigned, { licenseAssignmentId: id, ...referToUser(user), ...referToLicense(license) });
}
