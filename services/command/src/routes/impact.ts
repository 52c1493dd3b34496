import { routes } from '@permledger/api';
import { formatInstant } from '@permledger/domain';
import { impactOf } from '@permledger/domain/audit';
import { serveRoute } from '@permledger/http';
import { recordDifferences } from '@permledger/importer/reconcile';
import { stepsInSlices } from '@permledger/scheduler';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';

export function impactRoute(app: FastifyInstance, service: CommandService): void {
  serveRoute(app, routes.impact, async ({ credential, body: { metadata, names } }) => {
    const { position, time, result } = await service.submit(credential, {
      dryRun: true,
      async decide(draft) {
        const rollBack = draft.savepoint();
        const { warnings } = await stepsInSlices(recordDifferences(draft, { metadata }));
        const switched = metadata.sets
          .filter(({ file }) => file !== undefined)
          .flatMap(({ enabled, disabled }) => [...enabled, ...disabled])
          .map((text) => draft.state.permissions.resolve(text));
        const { notes, ...impact } = await stepsInSlices(impactOf(draft, names, switched));
        // The summary is the answer, so the dry run has nothing left to preview.
        rollBack();
        return { ...impact, warnings, notes: notes.length > 0 ? notes : undefined };
      },
    });
    return { ...result, position, instant: formatInstant(time) };
  });
}
