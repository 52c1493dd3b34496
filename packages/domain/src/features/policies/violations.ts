import { z } from 'zod';
import { inactiveReason, provides } from '../../access/evaluator.ts';
import { distinctNotes, type Note } from '../../access/note.ts';
import { heldUnknownNotes, unknownPermissionNotes } from '../../access/notes.ts';
import type { Draft } from '../../commands/draft.ts';
import { contentFacts, coverageNotes } from '../../coverage/notes.ts';
import { droppedColumnNotes } from '../../coverage/unknown-contents.ts';
import { listed } from '../../events/words.ts';
import { nameAt } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import { hasAccess, type PermissionSet, type User } from '../../org/records.ts';
import type { Permission } from '../../permissions/catalogue.ts';
import { formatInstant, type Moment, type Period, type Position } from '../../time/moment.ts';
import { HOLDER_FACTS } from '../sources/facts.ts';
import { followsSource } from '../sources/state.ts';
import { policyMode } from './details.ts';
import { policiesAt, type PolicyInForce } from './in-force.ts';
import { exceptionFor } from './state.ts';

/** What is in force, and the session-based sets too: a policy is about what a user could do, and they need only activate it. */
export function setsWithinReach(user: User, moment: Moment): PermissionSet[] {
  const status = user.status.at(moment.position);
  if (!status || !hasAccess(status)) return [];
  const sets = user.assignments
    .at(moment.position)
    .filter((assignment) => (inactiveReason(assignment, moment) ?? 'not-activated') === 'not-activated')
    .map(({ set }) => set);
  return status.profile ? [status.profile, ...sets] : sets;
}

/** Whether these sets give one permission from each of the policy's lists. */
export function breaks(
  state: OrgReader,
  { allOf }: PolicyInForce,
  sets: readonly PermissionSet[],
  position: Position,
): boolean {
  return allOf.every((list) =>
    list.some((permission) => sets.some((set) => provides(state, set, permission, position))),
  );
}

export const violation = z.object({
  policy: z.string(),
  mode: policyMode,
  username: z.string(),
  userId: z.string(),
  permissions: z
    .array(z.object({ permission: z.string(), via: z.array(z.string()) }))
    .describe("The policy's permissions that the user holds, each with the profile, sets and groups that give it."),
  exception: z
    .object({ reason: z.string(), expiresAt: z.iso.datetime(), position: z.int() })
    .optional()
    .describe('What excuses it.'),
  from: z.iso.datetime().optional().describe('For a period: when it began. For a write: when it will, if not at once.'),
  to: z.iso
    .datetime()
    .nullable()
    .optional()
    .describe("For a period: when it ended, or null if it lasted to the period's end."),
});
export type Violation = z.infer<typeof violation>;

/** For a user who breaks the policy at that moment. */
export function describeViolation(state: OrgReader, inForce: PolicyInForce, user: User, moment: Moment): Violation {
  const { position } = moment;
  const sets = setsWithinReach(user, moment);
  const permissions = [...new Set(inForce.allOf.flat())].flatMap((permission) => {
    const via = sets.filter((set) => provides(state, set, permission, position)).map((set) => nameAt(set, position));
    return via.length > 0 ? { permission: permission.text, via } : [];
  });
  const exception = exceptionFor(inForce.policy, user, moment);
  return {
    policy: inForce.name,
    mode: inForce.mode,
    username: nameAt(user, position),
    userId: user.id,
    permissions,
    exception: exception && {
      reason: exception.reason,
      expiresAt: formatInstant(exception.expiresAt),
      position: exception.createdAt,
    },
  };
}

/** One user's violations at a moment, the excused ones included. */
export function violationsOf(
  state: OrgReader,
  policies: readonly PolicyInForce[],
  user: User,
  moment: Moment,
): Violation[] {
  const sets = policies.length > 0 ? setsWithinReach(user, moment) : [];
  return policies
    .filter((policy) => breaks(state, policy, sets, moment.position))
    .map((policy) => describeViolation(state, policy, user, moment));
}

/** "custom:Pay through Payers and custom:Approve through Finance". */
export function pathsInWords({ permissions }: Pick<Violation, 'permissions'>): string {
  return listed(
    permissions.map(({ permission, via }) => `${permission} through ${via.join(', ')}`),
    6,
  );
}

/** A typo in a policy would otherwise read as "nobody breaks it". Salesforce's own user permissions are no typos. */
function typoNotes(state: OrgReader, permissions: readonly Permission[]): Note[] {
  return permissions.filter(({ subject }) => !subject).flatMap((each) => unknownPermissionNotes(state, each, Infinity));
}

/** For a write that defines policies. One may name a permission before the org does, so a typo cannot be refused. */
export function definedPolicyNotes({ state, events, before }: Draft): Note[] {
  if (!events.some(({ type }) => type === 'PolicyDefined')) return [];
  const defined = policiesAt(state, state.position).filter(({ policy }) => policy.details.changedAt > before.position);
  return distinctNotes(
    typoNotes(
      state,
      defined.flatMap(({ allOf }) => allOf.flat()),
    ),
  );
}

/** For a list of the violations of policies that name these permissions. */
export function violationNotes(state: OrgReader, permissions: readonly Permission[], { from, to }: Period): Note[] {
  if (permissions.length === 0) return [];
  const kinds = new Set([
    ...HOLDER_FACTS,
    ...permissions.flatMap((each) => contentFacts(state, each, state.sets.group.all)),
  ]);
  const notes = [
    ...typoNotes(state, permissions),
    ...(followsSource(state)
      ? permissions.flatMap((each) => heldUnknownNotes(state, each, from.position, to.position))
      : []),
    ...coverageNotes(state, { kinds: [...kinds] }, from, to),
    ...permissions.flatMap((each) => droppedColumnNotes(state, each, to.position)),
  ];
  return distinctNotes(notes);
}
