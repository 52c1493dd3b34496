import type { Draft } from '../../commands/draft.ts';
import { named, requireUnused, requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError, quoted } from '../../errors/ledger-error.ts';
import { LICENSE_NOUN, licenseById, notFound, requireRecord } from '../../org/lookup.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { License, PermissionSet, User } from '../../org/records.ts';
import type { licenseCommands } from './commands.ts';
import type { LicenseKind } from './details.ts';
import { heldSeat, LicenseDeleted, recordLicense, recordSeat, recordSeatRelease, referToLicense } from './events.ts';
import { seatsUsed } from './seats.ts';

export const licenseRules: RulesFor<typeof licenseCommands> = {
  DefineUserLicense: { right: 'ManageUsers', decide: (draft, command) => defineLicense(draft, 'user', command) },
  DefinePermissionSetLicense: {
    right: 'ManageUsers',
    decide: (draft, command) => defineLicense(draft, 'permissionSet', command),
  },
  DeleteUserLicense: {
    right: 'ManageUsers',
    decide: (draft, command) => deleteLicense(draft, 'user', command.license),
  },
  DeletePermissionSetLicense: {
    right: 'ManageUsers',
    decide: (draft, command) => deleteLicense(draft, 'permissionSet', command.license),
  },
  AssignPermissionSetLicense: { right: 'AssignPermissionSets', decide: assignLicense },
  RevokePermissionSetLicense: { right: 'AssignPermissionSets', decide: revokeLicense },
};

export function licenseOf(state: OrgReader, set: PermissionSet | undefined): License | undefined {
  return licenseById(state, set?.details.current?.licenseId);
}

export function requireLicense(state: OrgReader, kind: LicenseKind, reference: string): License {
  return requireRecord(state.licenses[kind], LICENSE_NOUN[kind], reference);
}

export function requireEitherLicense(state: OrgReader, reference: string): License {
  const registries = Object.values(state.licenses);
  const found = registries.flatMap((registry) => registry.find(reference) ?? []);
  if (found.length > 1) {
    const choices = found.map(({ id }) => id);
    const detail = `${quoted(reference)} names a user licence and a permission set licence: ${choices.join(' and ')}.`;
    throw new LedgerError('AMBIGUOUS_NAME', detail, { choices });
  }
  if (found[0]) return found[0];
  const known = registries.flatMap((registry) => registry.at());
  throw notFound('licence', reference, known);
}

export function requireFreeSeat(state: OrgReader, license: License | undefined): void {
  const seats = license?.details.current?.seats;
  if (!license || seats === undefined || seatsUsed(state, license) < seats) return;
  const detail = `The ${LICENSE_NOUN[license.kind]} ${named(license)} has no free seat: its limit is ${seats}.`;
  throw new LedgerError('NO_SEAT_LEFT', detail, { id: license.id, seats });
}

/** A set stands for itself, and a group for its members. */
function contentsOf(set: PermissionSet): readonly PermissionSet[] {
  return set.composition?.current?.members ?? [set];
}

/** The sets that the user is assigned, directly or in a group, and that need this licence. */
function setsNeeding(state: OrgReader, user: User, license: License): PermissionSet[] {
  return user.assignments.current
    .flatMap(({ set }) => contentsOf(set))
    .filter((set) => licenseOf(state, set) === license);
}

function mismatch(user: User, set: PermissionSet, needed: License, whatTheyHave: string): LedgerError {
  const detail = `${named(set)} needs the user licence ${named(needed)}, and ${named(user)} ${whatTheyHave}.`;
  return new LedgerError('LICENSE_MISMATCH', detail, { id: set.id, licenseId: needed.id });
}

/** Makes sure that the user may hold the set or group, taking a seat of each permission set licence it needs. */
export function licenseUserFor(draft: Draft, user: User, assigned: PermissionSet): void {
  const { state } = draft;
  for (const set of contentsOf(assigned)) {
    const needed = licenseOf(state, set);
    if (needed?.kind === 'user') {
      const held = licenseOf(state, user.status.current?.profile);
      if (held !== needed) throw mismatch(user, set, needed, `has ${held ? named(held) : 'none'}`);
    } else if (needed && !heldSeat(user, needed)) {
      requireFreeSeat(state, needed);
      recordSeat(draft, user, needed);
    }
  }
}

/** For a move to a profile with another user licence: no assigned set may need the one that the user leaves. */
export function requireSetsFitProfile(state: OrgReader, user: User, profile: PermissionSet | undefined): void {
  const left = licenseOf(state, user.status.current?.profile);
  const [set] = left ? setsNeeding(state, user, left) : [];
  const next = licenseOf(state, profile);
  if (left && set) throw mismatch(user, set, left, `would have ${next ? named(next) : 'none'}`);
}

function defineLicense(
  draft: Draft,
  kind: LicenseKind,
  { name, label, seats }: CommandOf<'DefineUserLicense' | 'DefinePermissionSetLicense'>,
): Effect {
  const held = draft.state.licenses[kind].find(name);
  if (held && typeof seats === 'number' && seats < (held.details.current?.seats ?? Infinity)) {
    const used = seatsUsed(draft.state, held);
    if (used > seats) {
      throw new LedgerError('IN_USE', `${named(held)} cannot be cut to ${seats} seats with ${used} taken.`, { used });
    }
  }
  return { id: recordLicense(draft, kind, name, { label, seats }).id };
}

function deleteLicense(draft: Draft, kind: LicenseKind, reference: string): Effect {
  const { state } = draft;
  const license = requireLicense(state, kind, reference);
  const sets = state.allSets.filter((set) => licenseOf(state, set) === license);
  requireUnused(license, 'is the licence of', sets);
  const holders = license.assignments.current.map((seat) => seat.user);
  requireUnused(license, 'is assigned to', holders);
  draft.record(LicenseDeleted, referToLicense(license));
  return { id: license.id };
}

function assignLicense(draft: Draft, command: CommandOf<'AssignPermissionSetLicense'>): Effect {
  const user = requireUser(draft.state, command.user);
  const license = requireLicense(draft.state, 'permissionSet', command.license);
  const held = heldSeat(user, license);
  if (held) {
    const detail = `${named(user)} has a seat of ${named(license)} already.`;
    throw new LedgerError('DUPLICATE_ASSIGNMENT', detail, { id: held.id });
  }
  requireFreeSeat(draft.state, license);
  return { id: recordSeat(draft, user, license) };
}

function revokeLicense(draft: Draft, command: CommandOf<'RevokePermissionSetLicense'>): Effect {
  const user = requireUser(draft.state, command.user);
  const license = requireLicense(draft.state, 'permissionSet', command.license);
  const seat = heldSeat(user, license);
  if (!seat) throw new LedgerError('ASSIGNMENT_NOT_HELD', `${named(user)} has no seat of ${named(license)}.`);
  requireUnused(user, `needs ${named(license)} for`, setsNeeding(draft.state, user, license));
  recordSeatRelease(draft, seat);
  return { id: seat.id };
}
