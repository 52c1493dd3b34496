import { routes } from '@permledger/api';
import { serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { Projector } from '../projector.ts';
import { diff } from './diff.ts';
import { review } from './review.ts';

export function auditRoutes(app: FastifyInstance, projector: Projector): void {
  serveRoute(app, routes.diff, async ({ credential, query }) => {
    const view = await projector.readPage(credential, query, { at: query.to, role: 'until' });
    view.require('ViewSetup');
    return diff(view, query);
  });

  serveRoute(app, routes.review, async ({ credential, query }) => {
    const view = await projector.readPage(credential, query);
    view.require('ViewSetup');
    return review(view, query);
  });
}
