import type { LedgerEvent, Position } from '@permledger/domain';
import {
  type Cause,
  type Change,
  credited,
  dangerousPermissions,
  describeFeedChange,
  type FeedChange,
  type FeedFilter,
} from '@permledger/domain/audit';
import type { User } from '@permledger/domain/org';
import { inSlices, mapInSlices } from '@permledger/scheduler';
import { forEachEventAt } from '../history/stored-events.ts';
import { sharedWork } from '../reading/shared-work.ts';
import type { View } from '../reading/view.ts';
import { commitsAfter } from './commits.ts';

/** A place in the feed: after a commit, and inside the next one after so many changes of the user with that index. */
export interface FeedPlace {
  readonly after: Position;
  readonly user: number;
  readonly skip: number;
}

export interface FeedPage {
  /** Each with the place just after it. */
  readonly items: { change: FeedChange; place: FeedPlace }[];
  readonly place: FeedPlace;
  readonly more: boolean;
}

/** A page ends after this many events even if it is not full, so that a narrow filter cannot hold a request for minutes. */
const EVENTS_PER_PAGE = 20_000;

export function feedFilterOf(
  view: View,
  query: { user?: string | undefined; permission?: string | undefined; dangerous?: boolean | undefined },
): FeedFilter {
  const named = query.permission === undefined ? undefined : [view.state.permissions.resolve(query.permission)];
  const dangerous = query.dangerous ? dangerousPermissions(view.state, view.moment.position) : undefined;
  return {
    user: query.user === undefined ? undefined : view.user(query.user),
    permissions: dangerous ? (named ?? [...dangerous]).filter((each) => dangerous.has(each)) : named,
  };
}

/** Up to `limit` changes from a place on. The same place gives the same changes on any projector, at any later time. */
export async function readFeed(view: View, start: FeedPlace, filter: FeedFilter, limit: number): Promise<FeedPage> {
  const found: { change: Change; cause: Cause; position: Position; place: FeedPlace }[] = [];
  const events = new Map<Position, LedgerEvent>();
  let place = start;
  for await (const { events: ofCommit, changes } of commitsFrom(view, start, filter)) {
    const { position } = changes.period.to;
    const from = place;
    let isFull = false;
    function* unread(): Generator<User> {
      for (const user of changes.users) if (user.index >= from.user && !isFull) yield user;
    }
    await inSlices(unread(), (user) => {
      const all = changes.of(user);
      for (let skip = user.index === from.user ? from.skip : 0; skip < all.length; skip++) {
        if ((isFull = found.length === limit)) return;
        const change = all[skip] as Change;
        const cause = changes.causeOf(change);
        const event = ofCommit[cause.position - from.after - 1];
        if (event) events.set(event.position, event);
        found.push({
          change,
          cause,
          position,
          place: (place = { after: from.after, user: user.index, skip: skip + 1 }),
        });
      }
    });
    if (isFull) break;
    place = { after: position, user: 0, skip: 0 };
    if (found.length === limit || position - start.after >= EVENTS_PER_PAGE) break;
  }

  // The event that set a start or an expiry lies further back.
  const earlier = new Set(found.map(({ cause }) => cause.position).filter((position) => !events.has(position)));
  await forEachEventAt(view, [...earlier], (event) => events.set(event.position, event));
  const items = await mapInSlices(found, (each) => ({
    change: describeFeedChange(
      each.change,
      each.cause,
      credited(view.state, events.get(each.cause.position) as LedgerEvent),
      each.position,
    ),
    place: each.place,
  }));
  return { items, place, more: place.after < view.moment.position };
}

/** One import can fill many pages, which then share the reading of its events. */
async function* commitsFrom(
  view: View,
  { after, user, skip }: FeedPlace,
  filter: FeedFilter,
): ReturnType<typeof commitsAfter> {
  if ((user === 0 && skip === 0) || after >= view.moment.position) return yield* commitsAfter(view, after, filter);
  const key = ['commit', after, filter.user?.id, filter.permissions?.map(({ text }) => text).join(' ')];
  const begun = await sharedWork(view.state, key, () => commitsAfter(view, after, filter).next());
  if (begun.done) return;
  yield begun.value;
  yield* commitsAfter(view, begun.value.changes.period.to.position, filter);
}
