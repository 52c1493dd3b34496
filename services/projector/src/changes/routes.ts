import { routes } from '@permledger/api';
import { validate } from '@permledger/domain';
import { heldUnknownNotes, orgCoverageNotes, unknownPermissionNotes } from '@permledger/domain/access';
import type { FeedChange } from '@permledger/domain/audit';
import { decodeCursor, encodeCursor, serveRoute, type ServerSentEvent, serveStream } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import { changeOrHeartbeat, requireSameHistory } from '../history/stream.ts';
import type { Projector } from '../projector.ts';
import { notesField } from '../reading/notes.ts';
import type { View } from '../reading/view.ts';
import { feedFilterOf, type FeedPlace, readFeed } from './read-feed.ts';

const CHANGES_PER_READ = 1000;

export function changeRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.changes, async ({ credential, query }) => {
    const view = await projector.readPage(credential, query);
    view.require('ViewSetup');
    const { state, moment } = view;
    const { after = query.after ?? 0, before: user = 0, skip = 0 } = decodeCursor(query) ?? {};
    const start = view.resolve(after);
    const filter = feedFilterOf(view, query);
    const { items, place, more } = await readFeed(view, { after: start.position, user, skip }, filter, query.limit);
    const permission = query.permission === undefined ? undefined : state.permissions.resolve(query.permission);
    const since = view.resolve(query.after ?? 0);
    return {
      changes: items.map(({ change }) => change),
      more,
      cursor: encodeCursor(query, {
        moment: more ? moment : undefined,
        after: place.after,
        before: place.user,
        skip: place.skip,
      }),
      ...view.stamp,
      ...notesField(view, [
        ...(permission ? unknownPermissionNotes(state, permission, moment.position) : []),
        ...heldUnknownNotes(state, permission, since.position, moment.position, filter.user),
        ...orgCoverageNotes(state, permission, since, moment),
      ]),
    };
  });

  serveStream(app, routes.changeStream, async ({ credential, query, request }, signal) => {
    const authorisedView = async (): Promise<View> => {
      const view = await projector.read(credential);
      view.require('ViewSetup');
      return view;
    };
    const view = await authorisedView();
    // A browser that reconnects repeats its first URL, so the header wins.
    const { after: id } = validate(routes.changeStream.query, {
      after: request.headers['last-event-id'] ?? query.after,
    });
    const [after = view.present.position, user = 0, skip = 0] = id?.split('.').map(Number) ?? [];
    // The stream stays with the user who has the name now, whatever they are called later.
    const filter = { user: feedFilterOf(view, query).user?.id, permission: query.permission };
    return followChanges(authorisedView, { after: view.resolve(after).position, user, skip }, filter, signal);
  });
}

/** Each batch is authorised afresh, and nothing is queued for a slow reader: it only falls behind in the log. */
async function* followChanges(
  authorisedView: () => Promise<View>,
  start: FeedPlace,
  filter: Parameters<typeof feedFilterOf>[1],
  signal: AbortSignal,
): AsyncGenerator<ServerSentEvent<FeedChange>> {
  let place = start;
  let hash: string | undefined;
  while (!signal.aborted) {
    const view = await authorisedView();
    requireSameHistory(view, place.after, hash);
    const page = await readFeed(view, place, feedFilterOf(view, filter), CHANGES_PER_READ);
    for (const item of page.items) yield { id: idOf(item.place), data: item.change };
    place = page.place;
    hash = view.model.history.hashAt(place.after);
    yield { id: idOf(place) };
    if (!page.more) await changeOrHeartbeat(view, signal);
  }
}

function idOf({ after, user, skip }: FeedPlace): string {
  return skip === 0 ? String(after) : `${after}.${user}.${skip}`;
}
