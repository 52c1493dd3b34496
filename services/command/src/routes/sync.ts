import { routes } from '@permledger/api';
import { authenticate, type Credential, requireWritable } from '@permledger/auth';
import { formatInstant } from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import type { OrgReader } from '@permledger/domain/org';
import { serveRoute } from '@permledger/http';
import { importedNamesOf, requireStepRights, startSync, syncStatusOf } from '@permledger/importer/reconcile';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';
import { writeAnswer } from './write-answer.ts';

/** Looks at the org for a caller who may record steps. On a data folder it may not exist until the first step. */
export function inspectForSteps<Result>(
  service: CommandService,
  credential: Credential,
  look: (state: OrgReader) => Result,
): Promise<Result> {
  return service.inspect(credential.org, (state) => {
    if (credential.kind !== 'local' || state.position > 0) {
      const before = state.commits.present(service.now());
      const principal = authenticate(state, credential, before);
      requireWritable(principal);
      requireStepRights({ state, actor: principal.user, before });
    }
    return look(state);
  });
}

export function syncRoutes(app: FastifyInstance, service: CommandService): void {
  serveRoute(app, routes.syncStatus, ({ credential }) =>
    inspectForSteps(service, credential, (state) => {
      const { position, instant } = state.commits.present(service.now());
      return { position, instant: formatInstant(instant), ...syncStatusOf(state, instant) };
    }),
  );

  serveRoute(app, routes.importedNames, ({ credential }) => inspectForSteps(service, credential, importedNamesOf));

  serveRoute(app, routes.startSync, async ({ credential, body: { id, ...start } }) => {
    // It takes the date of the last commit, so that it does not stand in the way of the steps that follow it.
    const time = await inspectForSteps(service, credential, ({ position, commits }) =>
      position > 0 ? commits.headTime : Date.parse(start.createAt ?? start.readFrom),
    );
    const decide = (draft: Draft): void => startSync(draft, start);
    return writeAnswer(await service.submit(credential, { id, content: start, time, late: 'record', decide }));
  });
}
