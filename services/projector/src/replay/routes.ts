import { PassThrough } from 'node:stream';
import { type AnswerOf, routes } from '@permledger/api';
import { requireWritable } from '@permledger/auth';
import { formatInstant, LedgerError, type Moment, type Position } from '@permledger/domain';
import { serveStream } from '@permledger/http';
import type { FastifyInstance } from 'fastify';
import type { OrgModel, Rebuild } from '@permledger/org-index';
import type { Projector } from '../projector.ts';
import { administratorView } from '../reading/administrator-view.ts';
import type { View } from '../reading/view.ts';
import { differencesBetween } from './compare.ts';
import type { Replay } from './stored-model.ts';

type Report = AnswerOf<typeof routes.replay>;
type ProgressOf = (model: string) => Replay['onProgress'];

const ACCESS_INDEX = 'access index';
const REPORT_EVERY_MS = 200;

export function replayRoutes(app: FastifyInstance, projector: Projector): void {
  // A replay holds a second copy of its org in memory, so a process runs one at a time.
  let isRunning = false;

  serveStream(app, routes.replay, async ({ credential, query }, signal) => {
    const view = await administratorView(projector, credential);
    if (!query.check) requireWritable(view.principal);
    if (isRunning) throw new LedgerError('OVERLOADED', 'A replay is already running.', { retryAfterSeconds: 10 });
    isRunning = true;

    const reports = new PassThrough({ objectMode: true });
    const progressOf = (model: string): Replay['onProgress'] => {
      let reportedAt = -Infinity;
      return (position: Position) => {
        if (signal.aborted) throw new LedgerError('NOT_READY', 'The replay was stopped. The live models still answer.');
        if (performance.now() - reportedAt < REPORT_EVERY_MS) return;
        reportedAt = performance.now();
        reports.write({ kind: 'progress', model, position, head: Math.max(position, view.present.position) });
      };
    };
    const outcome = replay(projector, view, query.check, progressOf);
    const finish = (): void => {
      isRunning = false;
      reports.end();
    };
    outcome.then(finish, finish);
    return (async function* () {
      for await (const report of reports as AsyncIterable<Report>) {
        await administratorView(projector, credential);
        yield report;
      }
      yield await outcome;
    })();
  });
}

function replay(projector: Projector, view: View, isCheck: boolean, progressOf: ProgressOf): Promise<Report> {
  const { index } = projector.options;
  if (isCheck) return index.withScratchModel(view.org, (rebuilt) => replayInto(projector, view, rebuilt, progressOf));
  const rebuild = index.rebuild(view.org);
  return replayInto(projector, view, rebuild.model, progressOf, rebuild);
}

/** Without a `rebuild` to put in service, it compares. */
async function replayInto(
  projector: Projector,
  { follower, org }: View,
  rebuilt: OrgModel,
  progressOf: ProgressOf,
  rebuild?: Rebuild,
): Promise<Report> {
  const isCheck = rebuild === undefined;
  try {
    await rebuilt.catchUp(projector.options.log, org, progressOf(ACCESS_INDEX));
  } catch (error) {
    follower.invalidate(follower.model, error);
    throw error;
  }

  const now: Moment = rebuilt.state.commits.present(follower.now());
  const differences: string[] = [];
  if (isCheck) differences.push(...(await differencesBetween(await follower.current(), rebuilt, now)));
  else await follower.adopt(rebuild);
  for (const model of projector.storedModels) {
    const job = { org, rebuilt, onProgress: progressOf(model.name) };
    if (isCheck) differences.push(...(await model.check(job)));
    else await model.rebuild(job);
  }
  return {
    kind: 'result',
    models: [ACCESS_INDEX, ...projector.storedModels.map((model) => model.name)],
    differences: isCheck ? differences : undefined,
    position: now.position,
    instant: formatInstant(now.instant),
  };
}
