import { routes, wholeNumberParameter } from '@permledger/api';
import { validate } from '@permledger/domain';
import { serveRoute, serveStream } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import { z } from 'zod';
import type { Projector } from '../projector.ts';
import type { View } from '../reading/view.ts';
import { filtersOf, requireKnownNames } from './filters.ts';
import { historyPage } from './page.ts';
import { followEvents } from './stream.ts';

const resumption = z.object({ 'last-event-id': wholeNumberParameter(0).optional() });

export function historyRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.history, async ({ credential, query }) => {
    const view = await projector.readPage(credential, query);
    view.require('ViewSetup');
    return historyPage(view, query);
  });

  serveStream(app, routes.events, async ({ credential, query, request }, signal) => {
    const authorisedView = async (): Promise<View> => {
      const view = await projector.read(credential);
      view.require('ViewSetup');
      return view;
    };
    const view = await authorisedView();
    // A browser that reconnects repeats its first URL, so the header wins.
    const after = validate(resumption, request.headers)['last-event-id'] ?? query.after ?? view.present.position;
    // Validate now, because the status code cannot change once the stream has started.
    view.resolve(after);
    requireKnownNames(view.state, query);
    filtersOf(view.model, query);
    return followEvents(authorisedView, query, after, signal);
  });
}
