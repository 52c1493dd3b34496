import type { FastifyInstance } from 'fastify';
import { accessRoutes } from './access/routes.ts';
import { auditRoutes } from './audit/routes.ts';
import { authzenRoutes } from './authzen/routes.ts';
import { browseRoutes } from './browse/routes.ts';
import { changeRoutes } from './changes/routes.ts';
import { compareRoutes } from './compare/routes.ts';
import { coverageRoutes } from './coverage/routes.ts';
import { delegationRoutes } from './delegation/routes.ts';
import { evidenceRoutes } from './evidence/routes.ts';
import { historyRoutes } from './history/routes.ts';
import { policyRoutes } from './policies/routes.ts';
import type { Projector } from './projector.ts';
import { proofRoutes } from './proof/routes.ts';
import { replayRoutes } from './replay/routes.ts';
import { salesforceRoutes } from './salesforce/routes.ts';

export function projectorRoutes(app: FastifyInstance, projector: Projector): void {
  accessRoutes(app, projector);
  authzenRoutes(app, projector);
  browseRoutes(app, projector);
  auditRoutes(app, projector);
  changeRoutes(app, projector);
  policyRoutes(app, projector);
  compareRoutes(app, projector);
  delegationRoutes(app, projector);
  coverageRoutes(app, projector);
  historyRoutes(app, projector);
  proofRoutes(app, projector);
  evidenceRoutes(app, projector);
  replayRoutes(app, projector);
  salesforceRoutes(app, projector);
}
