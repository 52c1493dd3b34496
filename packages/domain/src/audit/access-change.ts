import { z } from 'zod';
import { type DomainEvent, sentenceOf } from '../events/catalogue.ts';
import { attribution, type Attribution, authorUnknown } from '../events/envelope.ts';
import { referToSet } from '../events/references.ts';
import { reachOf, usersReached } from '../feed/reach.ts';
import { LIMITS } from '../limits.ts';
import { nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import { formatInstant, type Instant, type Position } from '../time/moment.ts';
import { type Cause, causeOf } from './cause.ts';
import { AccessDiff, type Change } from './diff.ts';
import { byUsername } from './users-in-order.ts';

/** One line of a diff or of a what-if. */
export const accessChange = z.object({
  username: z.string(),
  permission: z.string(),
  change: z.enum(['gained', 'lost']),
  cause: z.object({
    kind: z.enum(['event', 'start', 'expiry']).describe('For a start or an expiry, the event is the one that set it.'),
    at: z.iso.datetime().describe('When access changed.'),
    sentence: z.string(),
    position: z.int(),
    type: z.string(),
    ...attribution.pick({ time: true, actor: true, onBehalfOf: true, reason: true }).partial().shape,
    authorUnknown,
  }),
});
export type AccessChange = z.infer<typeof accessChange>;

/** `event` is the one at `cause.position`. Names are those at `position`. */
export function describeChange(
  { user, permission, change }: Change,
  cause: Cause,
  event: DomainEvent & Partial<Attribution> & { authorUnknown?: true },
  position: Position,
): AccessChange {
  const username = nameAt(user, position);
  const at = formatInstant(cause.at);
  const { type, time, actor, onBehalfOf, reason } = event;
  let told: DomainEvent = event;
  if (cause.deadline) {
    const { id, set } = cause.deadline.assignment;
    const data = { assignmentId: id, userId: user.id, username, ...referToSet(set), setName: nameAt(set, position) };
    told =
      cause.deadline.kind === 'start'
        ? { type: 'AssignmentStarted', data: { ...data, startsAt: at } }
        : { type: 'AssignmentExpired', data: { ...data, expiresAt: at } };
  }
  const kind = cause.deadline?.kind ?? 'event';
  const sentence = sentenceOf(told, permission);
  return {
    username,
    permission: permission.text,
    change,
    cause: {
      kind,
      at,
      sentence,
      position: cause.position,
      type,
      time,
      actor,
      onBehalfOf,
      reason,
      authorUnknown: event.authorUnknown,
    },
  };
}

export interface Preview {
  readonly changes: AccessChange[];
  /** There are more than one answer holds. */
  readonly changesOmitted: boolean;
}

/** The what-if: the diff that these events, the last ones applied to the state, make at `now`, in steps. */
export function* previewChanges(
  state: OrgReader,
  events: readonly DomainEvent[],
  now: Instant,
): Generator<void, Preview, void> {
  const { position } = state;
  const base = position - events.length;
  const period = { from: { position: base, instant: now }, to: { position, instant: now } };
  const diff = new AccessDiff(state, period);
  const changes: AccessChange[] = [];
  const reached = usersReached(reachOf(state, events, { from: base + 1, to: position + 1 }), position);
  for (const user of byUsername([...reached], position)) {
    for (const change of diff.changesOf(user)) {
      if (changes.length === LIMITS.pageSize) return { changes, changesOmitted: true };
      const cause = causeOf(state, change, period);
      changes.push(describeChange(change, cause, events[cause.position - base - 1] as DomainEvent, position));
      yield;
    }
    yield;
  }
  return { changes, changesOmitted: false };
}
