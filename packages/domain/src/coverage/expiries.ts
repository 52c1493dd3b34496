import { couldProvide } from '../audit/turning-points.ts';
import { isImportedSet, sourcesOf } from '../features/sources/state.ts';
import { holdsAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import { type Assignment, hasAccess, type PermissionSet, type User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { type Moment, type Position, spanOfPeriod } from '../time/moment.ts';
import type { DatedSnapshot, Stretch } from './stretches.ts';
import { isPartlyKnown } from './unknown-contents.ts';

// The audit trail has no row for an expiry, and exports leave out what has expired. So an answer that rests on the
// trail can be wrong even if every row was understood.

/** What an answer is about, as far as that narrows which assignments could change it. */
export interface Question {
  readonly user?: User | undefined;
  readonly permission?: Permission | undefined;
  /** Of a check. */
  readonly isAllowed?: boolean | undefined;
}

/** `missing`: the answer may lack an assignment. `outlived`: it may count one that had expired. */
export type ExpiryDoubt = 'missing' | 'outlived';

/** For an answer from one moment to another that rests on these stretches of the trail of assignments. */
export function expiryDoubts(
  state: OrgReader,
  stretches: readonly Stretch[],
  { user, permission, isAllowed }: Question,
  from: Moment,
  to: Moment,
): ExpiryDoubt[] {
  const span = spanOfPeriod({ from, to });
  const couldGive = (set: PermissionSet): boolean =>
    !permission ||
    couldProvide(state, set, permission, span) ||
    [from, to].some(({ position }) => isUncertain(state, set, permission, position));
  let found: PermissionSet[] | undefined;
  const sets = (): PermissionSet[] =>
    (found ??= state.allSets.filter((set) => isAssignable(set) && isImportedSet(set) && couldGive(set)));

  function mayLack({ source, position }: DatedSnapshot): boolean {
    if (source !== 'rewound' || isAllowed) return false;
    if (user && (user.createdAt > position || (from === to && !hasAccess(user.status.at(to.position))))) return false;
    return !permission || sets().length > 0;
  }

  function mayOutlive({ lacksExpiries, position }: DatedSnapshot, { next }: Stretch): boolean {
    if (!lacksExpiries || isAllowed === false) return false;
    if (!user && !permission) return true;
    const seenAgainAt = next === undefined ? undefined : state.commits.atInstant(next).position;
    const isInDoubt = (held: Assignment): boolean =>
      (seenAgainAt === undefined || !holdsAt(held, seenAgainAt)) &&
      (held.endedAt ?? Infinity) > from.position &&
      hasUnstatedExpiry(state, held);
    if (user) return user.assignments.at(position).some((held) => isInDoubt(held) && couldGive(held.set));
    return sets().some((set) => set.assignments.at(position).some(isInDoubt));
  }

  // A sync reads the trail in many pieces after each snapshot.
  const pieces = [...new Map(stretches.map((stretch) => [stretch.snapshot, stretch]))];
  return [
    ...(pieces.some(([snapshot]) => snapshot && mayLack(snapshot)) ? (['missing'] as const) : []),
    ...(pieces.some(([snapshot, stretch]) => snapshot && mayOutlive(snapshot, stretch)) ? (['outlived'] as const) : []),
  ];
}

function isAssignable({ kind }: PermissionSet): boolean {
  return kind === 'set' || kind === 'group';
}

function isUncertain(state: OrgReader, set: PermissionSet, permission: Permission, position: Position): boolean {
  return set.details.at(position)?.contentsUnknown === true || isPartlyKnown(state, set, permission, position);
}

/** Whether the assignment came with a snapshot that did not state every expiry, and has been given none since. */
function hasUnstatedExpiry(state: OrgReader, { createdAt, expiry }: Assignment): boolean {
  const { assignments } = sourcesOf(state).snapshots;
  const end = state.commits.endOf(createdAt);
  return !expiry && (assignments.since(end) ?? 0) > createdAt && assignments.at(end)?.lacksExpiries === true;
}
