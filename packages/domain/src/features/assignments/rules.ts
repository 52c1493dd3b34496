import { provides } from '../../access/evaluator.ts';
import type { Draft } from '../../commands/draft.ts';
import { named, requireSetOf, requireUser } from '../../commands/guards.ts';
import type { Effect, RulesFor } from '../../commands/rule.ts';
import type { CommandOf } from '../../commands/schema.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import { type Assignment, expiryOf, type PermissionSet, type User } from '../../org/records.ts';
import { holdsAnyRight, type LedgerRight } from '../../rights/rights.ts';
import { formatInstant, type Instant } from '../../time/moment.ts';
import { instantOf } from '../../time/period-ends.ts';
import { requireDelegated } from '../delegation/limits.ts';
import { licenseUserFor } from '../licenses/rules.ts';
import type { assignmentCommands } from './commands.ts';
import {
  comingStart,
  heldAssignment,
  type NewAssignment,
  recordAssignment,
  recordExpiry,
  recordRevocation,
} from './events.ts';

/** Whoever holds one of these could take the expiry off again, so it would promise what nothing enforces. */
const NEVER_EXPIRING: readonly LedgerRight[] = ['AssignPermissionSets', 'ManageProfilesPermissionsets', 'ManageUsers'];

export const assignmentRules: RulesFor<typeof assignmentCommands> = {
  AssignPermissionSet: { right: 'AssignPermissionSets', asDelegate: requireDelegated, decide: assign },
  EnsureAssignment: { right: 'AssignPermissionSets', asDelegate: requireDelegated, decide: ensureAssignment },
  RevokeAssignment: { right: 'AssignPermissionSets', asDelegate: requireDelegated, decide: revokeAssignment },
  ChangeAssignmentExpiry: { right: 'AssignPermissionSets', asDelegate: requireDelegated, decide: changeExpiry },
};

function requireExpiry({ state, now }: Draft, set: PermissionSet, expiresAt: Instant, startsAt: Instant = now): void {
  if (expiresAt <= Math.max(now, startsAt)) {
    const limit = startsAt > now ? `the start, ${formatInstant(startsAt)}` : `now, ${formatInstant(now)}`;
    throw new LedgerError('INVALID_PERIOD', `The expiry ${formatInstant(expiresAt)} is not later than ${limit}.`);
  }
  const right = NEVER_EXPIRING.find((name) =>
    provides(state, set, state.permissions.resolve(`system:${name}`), Infinity),
  );
  if (right) {
    const detail = `${named(set)} holds system:${right}, so its assignments cannot have an expiry.`;
    throw new LedgerError('EXPIRY_NOT_ALLOWED', detail, { permission: `system:${right}` });
  }
}

export function requireAssignment(
  { state, actor, before }: Draft,
  command: { user: string; permissionSet: string },
): Assignment {
  const user = requireUser(state, command.user);
  const set = requireSetOf(state, command.permissionSet, 'set', 'group');
  const assignment = heldAssignment(user, set);
  if (assignment) return assignment;
  const group = user.assignments.current
    .map((held) => held.set)
    .find((held) => held.composition?.current?.members.includes(set));
  // A delegate is not told what else the user holds.
  const hint = group && holdsAnyRight(state, actor, before) ? ` They hold it through the group ${named(group)}.` : '';
  throw new LedgerError('ASSIGNMENT_NOT_HELD', `${named(user)} is not assigned ${named(set)}.${hint}`);
}

function assign(draft: Draft, command: CommandOf<'AssignPermissionSet'>): Effect {
  const { state, now } = draft;
  const user = requireUser(state, command.user);
  const set = requireSetOf(state, command.permissionSet, 'set', 'group');
  const held = heldAssignment(user, set);
  if (held) {
    const expiry = expiryOf(held) ?? Infinity;
    const lapsed = expiry <= now ? `, though it expired at ${formatInstant(expiry)}` : '';
    const detail = `${named(user)} is assigned ${named(set)} already${lapsed}.`;
    throw new LedgerError('DUPLICATE_ASSIGNMENT', detail, { id: held.id });
  }
  return addAssignment(draft, user, set, periodOf(draft, command));
}

function ensureAssignment(draft: Draft, command: CommandOf<'EnsureAssignment'>): Effect {
  const { state, now } = draft;
  const user = requireUser(state, command.user);
  const set = requireSetOf(state, command.permissionSet, 'set', 'group');
  const held = heldAssignment(user, set);
  const period = periodOf(draft, command);
  // A directory that is replayed may list a period that is over. What it asks for then is no access.
  if ((period.expiresAt ?? Infinity) <= now) {
    if (held && (expiryOf(held) ?? Infinity) > now) recordRevocation(draft, held);
    return held ? { id: held.id } : {};
  }
  if (held && comingStart(draft, held.startsAt) === period.startsAt) return moveExpiry(draft, held, period.expiresAt);
  // An assignment's start never changes, so another start takes another assignment.
  if (held) recordRevocation(draft, held);
  return addAssignment(draft, user, set, period);
}

function periodOf(draft: Draft, { startsAt, expiresAt }: Omit<CommandOf<'EnsureAssignment'>, 'type'>): NewAssignment {
  return {
    startsAt: startsAt ? comingStart(draft, instantOf('startsAt', startsAt)) : undefined,
    expiresAt: expiresAt ? instantOf('expiresAt', expiresAt) : undefined,
  };
}

function addAssignment(draft: Draft, user: User, set: PermissionSet, { startsAt, expiresAt }: NewAssignment): Effect {
  if (expiresAt !== undefined) requireExpiry(draft, set, expiresAt, startsAt);
  licenseUserFor(draft, user, set);
  return { id: recordAssignment(draft, user, set, { startsAt, expiresAt }).id };
}

function revokeAssignment(draft: Draft, command: CommandOf<'RevokeAssignment'>): Effect {
  const { state } = draft;
  const assignment = command.ifHeld
    ? heldAssignment(requireUser(state, command.user), requireSetOf(state, command.permissionSet, 'set', 'group'))
    : requireAssignment(draft, command);
  if (!assignment) return {};
  recordRevocation(draft, assignment);
  return { id: assignment.id };
}

function changeExpiry(draft: Draft, command: CommandOf<'ChangeAssignmentExpiry'>): Effect {
  const assignment = requireAssignment(draft, command);
  const expiresAt = command.expiresAt === null ? undefined : instantOf('expiresAt', command.expiresAt);
  return moveExpiry(draft, assignment, expiresAt);
}

function moveExpiry(draft: Draft, assignment: Assignment, expiresAt: Instant | undefined): Effect {
  if (expiresAt !== undefined && expiresAt !== expiryOf(assignment)) {
    requireExpiry(draft, assignment.set, expiresAt, assignment.startsAt);
  }
  recordExpiry(draft, assignment, expiresAt);
  return { id: assignment.id };
}
