import { z } from 'zod';
import { allows } from '../access/check.ts';
import { accessChange, describeChange } from '../audit/access-change.ts';
import { type Cause, causeOf, type CreditedEvent } from '../audit/cause.ts';
import { AccessDiff, type Change } from '../audit/diff.ts';
import type { DomainEvent } from '../events/catalogue.ts';
import type { LedgerEvent } from '../events/envelope.ts';
import { userOf } from '../events/references.ts';
import type { OrgReader } from '../org/reader.ts';
import type { User } from '../org/records.ts';
import { isMentioned, type Permission } from '../permissions/catalogue.ts';
import type { Instant, Period, Position } from '../time/moment.ts';
import { hasNewNames, reachOf, usersReached } from './reach.ts';

/** One line of the feed: a diff's line, with its place in the log. */
export const feedChange = z.object({
  position: z.int().describe('The last event of the commit with which the change shows. Resume after it.'),
  time: z.iso.datetime().describe('When access changed.'),
  userId: z.string(),
  ...accessChange.shape,
});
export type FeedChange = z.infer<typeof feedChange>;

export interface FeedFilter {
  readonly user?: User | undefined;
  readonly permissions?: readonly Permission[] | undefined;
}

/** The assignment whose start or expiry a timer's event records, and that instant. */
export function deadlineIn(state: OrgReader, { type, data }: DomainEvent): { user: User; at: Instant } | undefined {
  if (type === 'AssignmentStarted') return { user: userOf(state, data), at: Date.parse(data.startsAt) };
  return type === 'AssignmentExpired' ? { user: userOf(state, data), at: Date.parse(data.expiresAt) } : undefined;
}

/**
 * The effective changes of one commit: how `access` at its position differs from `access` at the position before it.
 * So starts and expiries that passed between the two commits are among them.
 */
export class CommitChanges {
  readonly period: Period;
  /** Those whose access may have changed, in the order of their creation. */
  readonly users: readonly User[];
  readonly #state: OrgReader;
  readonly #diff: AccessDiff;
  readonly #withDeadlines: ReadonlySet<User>;

  /** `withDeadlines` are the users who have a start or an expiry up to this commit's time, that a later commit records. */
  constructor(
    state: OrgReader,
    events: readonly LedgerEvent[],
    withDeadlines: Iterable<User>,
    filter: FeedFilter = {},
  ) {
    const { commit, commitEnd } = events[0] as LedgerEvent;
    const span = { from: commit, to: commitEnd + 1 };
    this.#state = state;
    this.period = { from: state.commits.atPosition(commit - 1), to: state.commits.atPosition(commitEnd) };
    this.#withDeadlines = new Set([
      ...withDeadlines,
      ...events.flatMap((event) => deadlineIn(state, event)?.user ?? []),
    ]);
    this.#diff = new AccessDiff(state, this.period, filter.permissions, hasNewNames(state, span));
    const reach = reachOf(state, events, span);
    const users = filter.user ? [filter.user] : new Set([...usersReached(reach, commitEnd), ...this.#withDeadlines]);
    this.users = [...users].sort((a, b) => a.index - b.index);
  }

  of(user: User): Change[] {
    // What the org has never mentioned is in nobody's list.
    return this.#diff.changesOf(user).filter(({ permission }) => isMentioned(permission, this.period.to.position));
  }

  causeOf(change: Change): Cause {
    const { from, to } = this.period;
    const { user, permission } = change;
    if (to.position === from.position + 1 && !this.#withDeadlines.has(user))
      return { position: to.position, at: to.instant };
    const wasOnlyUnnamed = change.change === 'gained' && allows(this.#state, user, permission, from);
    if (wasOnlyUnnamed) return { position: permission.subject?.mentionedAt ?? to.position, at: to.instant };
    return causeOf(this.#state, change, this.period);
  }
}

/** `event` is the one at `cause.position`, and `position` the end of the commit. */
export function describeFeedChange(change: Change, cause: Cause, event: CreditedEvent, position: Position): FeedChange {
  const described = describeChange(change, cause, event, position);
  return { position, time: described.cause.at, userId: change.user.id, ...described };
}
