import { allows } from '../access/check.ts';
import { inactiveReason, provides } from '../access/evaluator.ts';
import type { LedgerEvent } from '../events/envelope.ts';
import { isImportedHistory } from '../features/sources/imports.ts';
import { sourcesOf } from '../features/sources/state.ts';
import { holdsAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { Instant, Period, Position } from '../time/moment.ts';
import type { Change } from './diff.ts';
import { type Deadline, type TurningPoints, turningPoints } from './turning-points.ts';

/** What made a change: an event, or a start or expiry together with the event that set it. */
export interface Cause {
  readonly position: Position;
  /** When access turned. */
  readonly at: Instant;
  readonly deadline?: Deadline;
}

/** The last thing in the period that turned the check. A turn that its own commit undid was never seen, and is passed. */
export function causeOf(
  state: OrgReader,
  change: Change,
  period: Period,
  session?: string,
  points: TurningPoints = turningPoints(state, change.user, change.permission, period, session),
): Cause {
  const { user, permission } = change;
  const { positions, deadlines } = points;
  const isOld = (position: Position, instant: Instant): boolean =>
    allows(state, user, permission, { position, instant }, session) !== (change.change === 'gained');

  const commitCause = (): Cause | undefined => {
    const { commits } = state;
    for (let i = positions.length - 1; i >= 0; i--) {
      const position = positions[i] as Position;
      // A commit that is being decided is still open, and so not among the commits.
      const open = position > commits.head;
      const at = open ? period.to.instant : commits.atPosition(position).instant;
      const before = Math.max(period.from.position, open ? commits.head : commits.startOf(position) - 1);
      if (isOld(position - 1, at) && isOld(before, at)) return { position, at };
    }
    return undefined;
  };

  let cause = commitCause();
  for (const deadline of deadlines) {
    const { at, assignment, kind } = deadline;
    if (cause && at <= cause.at) continue;
    const { position } = state.commits.atInstant(at - 1);
    const free = (instant: Instant): boolean =>
      inactiveReason(assignment, { position, instant }, session) === undefined;
    if (!holdsAt(assignment, position) || !provides(state, assignment.set, permission, position)) continue;
    if (free(at) === free(at - 1) || free(at) !== (change.change === 'gained') || !isOld(position, at - 1)) continue;
    const setAt = kind === 'expiry' ? assignment.expiry?.since(position) : undefined;
    cause = { position: setAt ?? assignment.createdAt, at, deadline };
  }
  if (!cause) throw new Error(`Nothing in the period turned ${permission.text} for ${user.id}`);
  return cause;
}

/** The person to whom an event is credited. An export shows that something changed, and not who changed it. */
export function authorOf(state: OrgReader, event: LedgerEvent): string | undefined {
  const { commit, commitEnd, actor, onBehalfOf } = event;
  if (sourcesOf(state).changes.changesIn({ from: commit, to: commitEnd + 1 }).length > 0) return undefined;
  // The actor of imported history is whoever loaded it.
  return onBehalfOf ?? (isImportedHistory(event) ? undefined : actor);
}

export type CreditedEvent = LedgerEvent & { readonly authorUnknown?: true };

/** The event, marked if its actor must not be taken for its author. */
export function credited(state: OrgReader, event: LedgerEvent): CreditedEvent {
  return authorOf(state, event) === undefined ? { ...event, authorUnknown: true } : event;
}
