import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import { routes } from '@permledger/api';
import { formatInstant, reconcile, requireRight } from '@permledger/domain';
import { identify, serveRoute } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';
import { writeAnswer } from './write-answer.ts';

/** The longest that an import keeps a check waiting, give or take one step. */
const SLICE_MS = 2;

async function inSlices<Result>(steps: Generator<void, Result, void>): Promise<Result> {
  for (let until = performance.now() + SLICE_MS; ;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() < until) continue;
    await yieldToEventLoop();
    until = performance.now() + SLICE_MS;
  }
}

export function importRoutes(app: FastifyInstance, service: CommandService): void {
  serveRoute(app, routes.importBatch, async ({ credential, body }) => {
    const { mirror, metadata, tables, git, ...options } = body;
    const outcome = await service.submit(credential, {
      ...options,
      content: { mirror, metadata, tables, git },
      source: git?.commit,
      time: git?.time === undefined ? undefined : Date.parse(git.time),
      decide: (draft) => inSlices(reconcile(draft, body)),
    });
    return { ...writeAnswer(outcome), ...outcome.result };
  });

  serveRoute(app, routes.importedHistory, ({ credential }) =>
    service.inspect(credential.org, (state) => {
      const present = state.commits.present(service.now());
      // On a data folder, the import that asks this goes on to create the org.
      if (credential.kind === 'token' || state.position > 0) {
        const actor = identify(state, credential, present);
        requireRight({ state, actor, before: present }, 'ViewSetup', 'ManageProfilesPermissionsets');
      }
      const { lastGitCommit: gitCommit, acceptsPastDates } = state;
      return { position: present.position, instant: formatInstant(present.instant), gitCommit, acceptsPastDates };
    }),
  );
}
