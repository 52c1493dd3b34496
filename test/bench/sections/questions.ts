import { setTimeout as sleep } from 'node:timers/promises';
import type { Server } from '../../support/server.ts';
import { load } from '../load.ts';
import { type Figure, inTurns, millisecondsOf, percentile } from '../measure.ts';
import type { Question, Size } from '../org/plan.ts';
import { writeProject } from '../org/project.ts';
import type { ReferenceOrg } from '../org/reference-org.ts';
import {
  answerOf,
  checkRequests,
  indexedOrg,
  pathOf,
  peakMebibytes,
  ROUND_MS,
  serveCopy,
  soqlPath,
} from '../serving.ts';

const QUESTIONS_PER_ROUND = 20;
const CHECKING_CLIENTS = 16;

export const PATHS: Readonly<Record<string, (question: Question) => string>> = {
  'who-can': ({ permission, at }) => pathOf('/v1/who-can', { permission, at }),
  explain: ({ user, permission, at }) => pathOf('/v1/explain', { user, permission, at }),
  'A history page': ({ user, at }) => pathOf('/v1/history', { user, at, order: 'desc', limit: 20 }),
  'Selective SOQL': ({ user, at }) =>
    soqlPath(`SELECT PermissionSet.Name FROM PermissionSetAssignment WHERE Assignee.Username = '${user}'`, at),
};

async function pastAgainstNow(server: Server, org: ReferenceOrg): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const [name, pathFor] of Object.entries(PATHS)) {
    const asking = (questions: readonly Question[]): (() => Promise<number>) => {
      const left = [...questions];
      return async () => {
        const paths = left.splice(0, QUESTIONS_PER_ROUND).map(pathFor);
        const took = await millisecondsOf(async () => {
          for (const path of paths) await answerOf(server, path);
        });
        return took / paths.length;
      };
    };
    const times = await inTurns(7, { now: asking(org.now.all), past: asking(org.past.all) });
    figures.push({ what: `${name}, past`, unit: 'ms', ours: times.past, baseline: ['now', times.now], atMost: 2 });
  }
  return figures;
}

async function checksDuringWork(server: Server, org: ReferenceOrg): Promise<Figure[]> {
  const checks = checkRequests(org.now.all, server.token);
  const p99 = async (during: Promise<unknown>): Promise<number> =>
    percentile((await load(server.url, CHECKING_CLIENTS, checks, during)).latencies, 0.99);
  /** The body is not parsed, which would hold up this process's own timing of the checks. */
  const repeating = (path: string) => async (): Promise<void> => {
    for (const end = performance.now() + ROUND_MS; performance.now() < end;) {
      const response = await server.fetch(path);
      if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
      await response.body?.pipeTo(new WritableStream());
    }
  };
  const work: Record<string, () => Promise<unknown>> = {
    'a large SOQL query': repeating(
      soqlPath('SELECT Parent.Name, Field FROM FieldPermissions ORDER BY Field, Parent.Name'),
    ),
    'a diff': repeating(pathOf('/v1/diff', { from: org.setUpEnd, limit: 10_000 })),
  };

  const figures: Figure[] = [];
  const add = (name: string, during: number, without: number): void =>
    void figures.push({
      what: `Check p99 during ${name}`,
      unit: 'ms',
      ours: during,
      baseline: ['without', without],
      atMost: 5,
    });
  for (const [name, run] of Object.entries(work)) {
    const times = await inTurns(3, { without: () => p99(sleep(ROUND_MS)), during: () => p99(run()) });
    add(name, times.during, times.without);
  }
  const { folder } = writeProject(org.size);
  const without = await p99(sleep(ROUND_MS));
  add('an import', await p99(server.remote.ok('import', folder)), without);
  return figures;
}

export async function questions(size: Size): Promise<Figure[]> {
  const org = await indexedOrg(size);
  const server = await serveCopy(org);
  return [
    ...(await pastAgainstNow(server, org)),
    ...(await checksDuringWork(server, org)),
    {
      what: 'Peak memory of serve, with SOQL, diff and import',
      unit: 'MiB',
      ours: peakMebibytes(server),
      atMost: 1024,
    },
  ];
}
