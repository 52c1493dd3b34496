import { routes } from '@permledger/api';
import { identify } from '@permledger/auth';
import { formatInstant } from '@permledger/domain';
import { requireRight } from '@permledger/domain/access';
import { sourcesOf } from '@permledger/domain/org';
import { serveRoute } from '@permledger/http';
import { reconcile } from '@permledger/importer/reconcile';
import { stepsInSlices } from '@permledger/scheduler';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';
import { writeAnswer } from './write-answer.ts';

export function importRoutes(app: FastifyInstance, service: CommandService): void {
  serveRoute(app, routes.importBatch, async ({ credential, body }) => {
    const { mirror, snapshot, maxRemovals, matches, metadata, tables, git, asOf, ...options } = body;
    const time = asOf ?? git?.time;
    const batch = asOf === undefined ? body : { ...body, observed: { source: 'export' as const } };
    const outcome = await service.submit(credential, {
      ...options,
      content: { mirror, snapshot, maxRemovals, matches, metadata, tables, git, asOf },
      source: git?.commit,
      time: time === undefined ? undefined : Date.parse(time),
      late: asOf === undefined ? undefined : 'refuse',
      decide: (draft) => stepsInSlices(reconcile(draft, batch)),
    });
    return { ...writeAnswer(outcome), ...outcome.result };
  });

  serveRoute(app, routes.importedHistory, ({ credential }) =>
    service.inspect(credential.org, (state) => {
      const present = state.commits.present(service.now());
      // On a data folder the org may not exist yet, because the import that asks will create it.
      if (credential.kind !== 'local' || state.position > 0) {
        const actor = identify(state, credential, present);
        requireRight({ state, actor, before: present }, 'ViewSetup', 'ManageProfilesPermissionsets');
      }
      const { acceptsPastDates } = state;
      const gitCommit = sourcesOf(state).gitCommit.current;
      const lastCommitAt = state.position > 0 ? formatInstant(state.commits.headTime) : undefined;
      return {
        position: present.position,
        instant: formatInstant(present.instant),
        gitCommit,
        lastCommitAt,
        acceptsPastDates,
      };
    }),
  );
}
