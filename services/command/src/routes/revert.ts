import { routes } from '@permledger/api';
import { LedgerError, type LedgerEvent, type Position, sentenceOf } from '@permledger/domain';
import { requireRight } from '@permledger/domain/access';
import { type Draft, revertCommit } from '@permledger/domain/commits';
import { serveRoute } from '@permledger/http';
import { letRequestsThrough, stepsInSlices } from '@permledger/scheduler';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';
import { writeAnswer } from './write-answer.ts';

type ReadEvents = (positions: readonly Position[]) => Promise<LedgerEvent[]>;

const EVENTS_PER_READ = 100;

export function revertRoute(app: FastifyInstance, service: CommandService): void {
  serveRoute(app, routes.revert, async ({ credential, body: { commit, ...options } }) => {
    const outcome = await service.submit(credential, {
      ...options,
      content: { revert: commit },
      source: `revert:${commit}`,
      decide: (draft) => revert(draft, commit, (positions) => service.storedEvents(credential.org, positions)),
    });
    return { ...writeAnswer(outcome), ...outcome.result };
  });
}

async function revert(
  draft: Draft,
  position: Position,
  read: ReadEvents,
): Promise<{ reverted: Position; events: number }> {
  requireRight(draft, 'ViewSetup');
  const { commits } = draft.state;
  const start = commits.startOf(position);
  const { position: end } = commits.atPosition(position);
  const events: LedgerEvent[] = [];
  for (let first = start; first <= end; first += EVENTS_PER_READ) {
    const length = Math.min(EVENTS_PER_READ, end - first + 1);
    events.push(...(await read(Array.from({ length }, (_, i) => first + i))));
    await letRequestsThrough();
  }
  if (events.length === 0) {
    throw new LedgerError('NOT_FOUND', `There is no commit at position ${position}: the log ends at ${commits.head}.`);
  }
  try {
    await stepsInSlices(revertCommit(draft, events));
  } catch (error) {
    throw await withObstacle(error, read);
  }
  return { reverted: start, events: draft.events.length };
}

/** Describes the conflicting event, and names its actor. */
async function withObstacle(error: unknown, read: ReadEvents): Promise<unknown> {
  if (!(error instanceof LedgerError) || typeof error.fields.blockedBy !== 'number') return error;
  const [event] = await read([error.fields.blockedBy]);
  if (!event) return error;
  const detail = `${error.message} That is "${sentenceOf(event)}", in commit ${event.commit} by ${event.actor} at ${event.time}.`;
  return new LedgerError(error.code, detail, { ...error.fields, blockedByCommit: event.commit });
}
