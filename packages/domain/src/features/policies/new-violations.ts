import { z } from 'zod';
import { provides } from '../../access/evaluator.ts';
import { usersInOrder } from '../../audit/users-in-order.ts';
import type { Draft, Fact } from '../../commands/draft.ts';
import { LedgerError, quoted } from '../../errors/ledger-error.ts';
import { reachOf, usersReached } from '../../feed/reach.ts';
import { LIMITS } from '../../limits.ts';
import type { OrgReader } from '../../org/reader.ts';
import { expiryOf, type PermissionSet, type User } from '../../org/records.ts';
import { holdsAnyRight, holdsRight } from '../../rights/rights.ts';
import { formatInstant, type Instant, type Position } from '../../time/moment.ts';
import { isImportedSet } from '../sources/state.ts';
import { policiesAt, type PolicyInForce } from './in-force.ts';
import { exceptionFor, policiesOf } from './state.ts';
import {
  breaks,
  describeViolation,
  pathsInWords,
  setsWithinReach,
  type Violation,
  violation,
  violationsOf,
} from './violations.ts';

/**
 * The violations, now or at a coming start, that these events create: the last ones applied to the state. A user who
 * broke a policy before them, or who has an exception when the violation begins, has no new one. `counts` narrows the
 * sets whose gain is looked at.
 */
export function* newViolations(
  state: OrgReader,
  events: readonly Fact[],
  now: Instant,
  policies: readonly PolicyInForce[],
  counts: (set: PermissionSet) => boolean = () => true,
): Generator<Violation> {
  if (policies.length === 0) return;
  const { position } = state;
  const before = position - events.length;
  const reach = reachOf(state, events, { from: before + 1, to: position + 1 });
  const concerns = new Map<PermissionSet, PolicyInForce[]>();
  const concernedBy = (set: PermissionSet): PolicyInForce[] => {
    let found = concerns.get(set);
    if (!found) {
      found = policies.filter(({ allOf }) =>
        allOf.some((list) => list.some((each) => provides(state, set, each, position))),
      );
      concerns.set(set, found);
    }
    return found;
  };

  // Only a set that gives one of a policy's permissions can add to a violation, which spares most commits the rest.
  const changedSets = new Set(
    [...reach.changedSets].filter((set) => set.kind !== 'muting' && concernedBy(set).length > 0),
  );
  for (const user of usersReached({ named: reach.named, changedSets }, position)) {
    for (const policy of new Set(setsGained(user, before, changedSets).filter(counts).flatMap(concernedBy))) {
      const instant = firstNewViolation(state, policy, user, before, now);
      if (instant === undefined) continue;
      const from = instant > now ? formatInstant(instant) : undefined;
      yield { ...describeViolation(state, policy, user, { position, instant }), from };
    }
  }
}

/** The user's sets that are new to them, last longer than they did, or have changed. */
function setsGained(user: User, before: Position, changedSets: ReadonlySet<PermissionSet>): PermissionSet[] {
  const isAllNew = user.status.changedAt > before;
  const profile = user.status.current?.profile;
  const sets = user.assignments.current
    .filter(
      ({ createdAt, expiry, set }) =>
        isAllNew || Math.max(createdAt, expiry?.changedAt ?? 0) > before || changedSets.has(set),
    )
    .map(({ set }) => set);
  return profile && (isAllNew || changedSets.has(profile)) ? [profile, ...sets] : sets;
}

function firstNewViolation(
  state: OrgReader,
  policy: PolicyInForce,
  user: User,
  before: Position,
  now: Instant,
): Instant | undefined {
  const after = state.position;
  const deadlines = [before, after].flatMap((position) =>
    user.assignments
      .at(position)
      .flatMap((assignment) => [assignment.startsAt ?? now, expiryOf(assignment, position) ?? now]),
  );
  const breaksAt = (position: Position, instant: Instant): boolean =>
    breaks(state, policy, setsWithinReach(user, { position, instant }), position);
  let wasNew = false;
  for (const instant of [...new Set([now, ...deadlines])].filter((each) => each >= now).sort((a, b) => a - b)) {
    const isNew = breaksAt(after, instant) && !breaksAt(before, instant);
    if (isNew && !wasNew && !exceptionFor(policy.policy, user, { position: after, instant })) return instant;
    wasNew = isNew;
  }
  return undefined;
}

/** The violations that a write creates, in its answer. */
export const violationsMade = z.object({
  violations: z.array(violation).describe('The violations of policies that it creates'),
  moreViolations: z.int().optional().describe('How many further violations it creates, past what one answer holds'),
});
export type ViolationsMade = z.infer<typeof violationsMade>;

/** Those of several writes together. */
export function joinViolations(all: readonly (Partial<ViolationsMade> | undefined)[]): ViolationsMade {
  const found = all.flatMap((each) => each?.violations ?? []);
  const more = all.reduce(
    (sum, each) => sum + (each?.moreViolations ?? 0),
    Math.max(0, found.length - LIMITS.pageSize),
  );
  return { violations: found.slice(0, LIMITS.pageSize), moreViolations: more || undefined };
}

/** What a dry run or an import reports: the new violations of all policies, and all those of a policy that it defines. */
export function violationsMadeBy(state: OrgReader, events: readonly Fact[], now: Instant): ViolationsMade {
  const moment = { position: state.position, instant: now };
  const policies = policiesAt(state, moment.position);
  const defined = policies.filter(({ policy }) => policy.details.changedAt > moment.position - events.length);
  const users = defined.length > 0 ? usersInOrder(state, moment.position) : [];
  const violations = [
    ...newViolations(
      state,
      events,
      now,
      policies.filter((policy) => !defined.includes(policy)),
    ),
    ...users.flatMap((user) => violationsOf(state, defined, user, moment)).filter(({ exception }) => !exception),
  ];
  return joinViolations([{ violations }]);
}

const VIOLATIONS_IN_WORDS = 5;
const VIOLATIONS_IN_FIELDS = 100;

const OWN_SET_BY_IMPORT =
  "An import that breaks a policy through one of the ledger's own sets needs system:ManageProfilesPermissionsets.";

/**
 * A commit-wide check. An import records the facts, whatever they break. But no source knows who holds the ledger's own
 * sets, so a row about one is a command in another form, unless its sender could relax the policy anyway.
 */
export function requireNoForbiddenViolation({ state, events, now, isImport, actor, before }: Draft): void {
  if (policiesOf(state).all.length === 0) return;
  if (isImport && holdsRight(state, actor, 'ManageProfilesPermissionsets', before)) return;
  const forbidding = policiesAt(state, state.position).filter(({ mode }) => mode === 'forbid');
  const violations = [...newViolations(state, events, now, forbidding, (set) => !isImport || !isImportedSet(set))];
  if (violations.length === 0) return;
  // A delegate is not told what else the user holds.
  const mayKnow = holdsAnyRight(state, actor, before);
  const sentences = violations.slice(0, VIOLATIONS_IN_WORDS).map((each) => {
    const when = each.from === undefined ? '' : ` from ${each.from}`;
    const how = mayKnow ? `, by holding ${pathsInWords(each)}` : '';
    return `${quoted(each.username)} would break the policy ${each.policy}${when}${how}.`;
  });
  const more =
    violations.length > VIOLATIONS_IN_WORDS ? [`There would be ${violations.length} violations in all.`] : [];
  const fields = { count: violations.length, violations: mayKnow ? violations.slice(0, VIOLATIONS_IN_FIELDS) : [] };
  throw new LedgerError(
    'POLICY_VIOLATION',
    [...sentences, ...more, ...(isImport ? [OWN_SET_BY_IMPORT] : [])].join(' '),
    fields,
  );
}
