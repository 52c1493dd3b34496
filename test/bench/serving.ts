import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Command } from '@permledger/domain';
import { permledger } from '../support/program.ts';
import { type Server, startServer } from '../support/server.ts';
import { cycle, httpRequest, load, type Request } from './load.ts';
import type { Question, Size } from './org/plan.ts';
import { copyOfData, type ReferenceOrg, referenceOrg } from './org/reference-org.ts';

export const CLIENTS = 64;
export const ROUND_MS = 2000;

/** One token sends everything. */
export const NO_RATE_LIMIT: readonly string[] = ['--rate-limit', '1000000'];

/** The org, once the program has built all that it keeps beside the log. That too stays for the next run. */
export async function indexedOrg(size: Size): Promise<ReferenceOrg> {
  const org = await referenceOrg(size);
  await permledger(['--data', org.data]).ok('query', 'SELECT COUNT() FROM User');
  return org;
}

/** The real program on a copy of the org. */
export async function serveCopy(
  org: ReferenceOrg,
  flags: string[] = [],
  env: Record<string, string> = {},
): Promise<Server> {
  const server = await startServer({
    env,
    data: copyOfData(org),
    token: org.token,
    flags: [...NO_RATE_LIMIT, ...flags],
  });
  // Each service reads the log for itself, and neither may still be at it during a measurement.
  await answerOf(server, '/v1/commands', { commands: [{ type: 'ActivateUser', user: 'user0@example.com' }] });
  await answerOf(server, '/v1/me');
  return server;
}

export async function answerOf<Answer = object>(server: Server, path: string, json?: unknown): Promise<Answer> {
  const response = await server.fetch(path, { json });
  if (!response.ok) throw new Error(`${path}: ${response.status} ${await response.text()}`);
  return (await response.json()) as Answer;
}

export function pathOf(route: string, query: Record<string, string | number | undefined>): string {
  const given = Object.entries(query).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
  return `${route}?${new URLSearchParams(given as [string, string][]).toString()}`;
}

export function soqlPath(q: string, at?: number): string {
  return pathOf(`${at === undefined ? '' : `/at/${at}`}/services/data/v64.0/query`, { q });
}

export function checkRequests(questions: readonly Question[], token: string, compare = true): () => Request {
  return cycle(
    questions.map(({ allowed, ...query }) => ({
      bytes: Buffer.from(httpRequest(pathOf('/v1/check', query), token)),
      expected: compare ? `"allowed":${allowed}` : '"allowed"',
    })),
  );
}

export async function requestsPerSecond(url: string, next: (client: number) => Request): Promise<number> {
  return (await load(url, CLIENTS, next, sleep(ROUND_MS))).perSecond;
}

/** Commands that are all accepted, in lanes that may overtake each other: each assigns and revokes for users of its own. */
export function commandLanes(
  org: ReferenceOrg,
  permissionSet: string,
): (lane: number) => { id: string; commands: Command[] } {
  const sent = Array.from({ length: CLIENTS }, () => 0);
  const usersPerLane = Math.floor(org.size.users / CLIENTS);
  return (lane) => {
    const count = sent[lane] ?? 0;
    sent[lane] = count + 1;
    const user = `user${lane * usersPerLane + ((count >> 1) % usersPerLane)}@example.com`;
    const type = count % 2 === 0 ? 'AssignPermissionSet' : 'RevokeAssignment';
    return { id: `${permissionSet}-${lane}-${count}`, commands: [{ type, user, permissionSet }] };
  };
}

/** Makes a set of that name, and gives requests that assign and revoke it. */
export async function writeRequests(
  server: Server,
  org: ReferenceOrg,
  name: string,
): Promise<(lane: number) => Request> {
  await answerOf(server, '/v1/commands', { commands: [{ type: 'CreatePermissionSet', name }] });
  const next = commandLanes(org, name);
  return (lane) => ({ bytes: httpRequest('/v1/commands', server.token, next(lane)), expected: '"position"' });
}

/** The most memory that the server has held so far. Linux only. */
export function peakMebibytes(server: Server): number {
  if (process.platform !== 'linux') return NaN;
  const status = readFileSync(`/proc/${server.process.pid}/status`, 'utf8');
  return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024;
}
