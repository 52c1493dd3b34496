import { routes } from '@permledger/api';
import { serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';
import { salesforceRoutes } from '../salesforce/routes.ts';
import { identitiesRoute } from './identities.ts';
import { impactRoute } from './impact.ts';
import { importStepsRoute } from './import-steps.ts';
import { importRoutes } from './imports.ts';
import { revertRoute } from './revert.ts';
import { syncRoutes } from './sync.ts';
import { tokenRoutes } from './tokens.ts';
import { writeAnswer } from './write-answer.ts';

/** Every route of the command service. */
export function commandRoutes(app: FastifyInstance, service: CommandService): void {
  serveRoute(app, routes.commands, async ({ credential, body }) => {
    const outcome = await service.execute(credential, body);
    return Object.assign(writeAnswer(outcome), { results: outcome.result });
  });
  revertRoute(app, service);
  tokenRoutes(app, service);
  identitiesRoute(app, service);
  salesforceRoutes(app, service);
  impactRoute(app, service);
  importRoutes(app, service);
  importStepsRoute(app, service);
  syncRoutes(app, service);
}
