import { randomUUID } from 'node:crypto';
import { setImmediate as yieldToEventLoop } from 'node:timers/promises';
import {
  AccessDeniedError,
  type EventData,
  MaxAppendSizeExceededError,
  type RecordedEvent,
  StreamDeletedError,
} from '@eventstore/db-client';
import { LedgerError, type Position } from '@permledger/domain';
import { z } from 'zod';
import { claimedHash } from '../chain/line.ts';
import { type AppendOutcome, EMPTY_HEAD, type Head } from '../event-log.ts';
import { brokenAt } from '../failures.ts';
import type { Connection } from './connection.ts';

const APPEND_ATTEMPTS = 3;
const EVENTS_PER_TURN = 128;

/**
 * A restore takes many appends. Each event's metadata names the final head, so readers can refuse a partly restored
 * org.
 */
const restoreMark = z.object({ restoringTo: z.object({ position: z.int(), hash: z.string() }) });

export interface StreamEnd {
  readonly head: Head;
  /** Set while a restore has not reached this head. */
  readonly restoringTo?: Head | undefined;
}

/** The stream of one org. The event at position P has revision P − 1. */
export class OrgStream {
  readonly name: string;
  readonly #connection: Connection;

  constructor(connection: Connection, org: string) {
    this.#connection = connection;
    this.name = `permledger-${org}`;
  }

  async end(): Promise<StreamEnd> {
    const last = await this.#last(this.name);
    if (last === undefined) {
      await this.#refuseIfHidden();
      return { head: EMPTY_HEAD };
    }
    const head = { position: positionOf(last), hash: claimedHash(lineOf(last)) };
    const target = last.metadata && restoreMark.safeParse(last.metadata).data?.restoringTo;
    return { head, restoringTo: target && head.position < target.position ? target : undefined };
  }

  async read(after: Position, limit: number): Promise<string[]> {
    const events = await this.#eventsAfter(after, limit);
    return events.map((event, index) => {
      if (positionOf(event) !== after + index + 1) throw this.#trimmed(after + index + 1);
      return lineOf(event);
    });
  }

  /** After a failure that leaves the outcome open, it reads back, and sends the same events again if they are absent. */
  async append(after: Position, lines: readonly string[], restoringTo?: Head): Promise<AppendOutcome> {
    const events = await toEvents(lines, restoringTo);
    for (let attempt = 1; ; attempt++) {
      try {
        const revision = await this.#connection.append(
          this.name,
          after === 0 ? 'no_stream' : BigInt(after - 1),
          events,
        );
        if (revision === undefined) return 'conflict';
        // A soft-deleted stream takes a first append, and goes on with its old numbering.
        if (Number(revision) + 1 !== after + lines.length) throw this.#trimmed(1);
        return 'appended';
      } catch (error) {
        if (isFinal(error) || attempt === APPEND_ATTEMPTS) throw error;
        const [next] = await this.#eventsAfter(after, 1);
        if (next !== undefined) return next.id === events[0]?.id ? 'appended' : 'conflict';
      }
    }
  }

  async #eventsAfter(after: Position, maxCount: number): Promise<RecordedEvent[]> {
    return (await this.#connection.read(this.name, { fromRevision: BigInt(after), maxCount })) ?? [];
  }

  async #last(stream: string): Promise<RecordedEvent | undefined> {
    return (await this.#connection.read(stream, { direction: 'backwards', fromRevision: 'end', maxCount: 1 }))?.[0];
  }

  /** A soft-deleted or wholly expired stream reads like a new one. Only its metadata tells them apart. */
  async #refuseIfHidden(): Promise<void> {
    const metadata = await this.#last(`$$${this.name}`);
    if (metadata !== undefined && /"\$(tb|maxAge|maxCount)"/.test(lineOf(metadata))) throw this.#trimmed(1);
  }

  #trimmed(position: Position): LedgerError {
    return brokenAt(position, `the stream ${this.name} was deleted or is trimmed ($tb, $maxAge or $maxCount is set)`);
  }
}

function isFinal(error: unknown): boolean {
  return [LedgerError, AccessDeniedError, MaxAppendSizeExceededError, StreamDeletedError].some(
    (kind) => error instanceof kind,
  );
}

/**
 * Binary, because the client parses and rewrites JSON. The ids are new for each call: the server recognises a repeat
 * by its ids alone, so success then means that this call's bytes are stored.
 */
async function toEvents(lines: readonly string[], restoringTo: Head | undefined): Promise<EventData[]> {
  const metadata = restoringTo && { restoringTo: { position: restoringTo.position, hash: restoringTo.hash } };
  const events: EventData[] = [];
  for (const line of lines) {
    const { type } = JSON.parse(line) as { type: string };
    const event = {
      id: randomUUID(),
      type,
      contentType: 'application/octet-stream',
      data: Buffer.from(line),
      metadata,
    };
    if (events.push(event as EventData) % EVENTS_PER_TURN === 0) await yieldToEventLoop();
  }
  return events;
}

function positionOf(event: RecordedEvent): Position {
  return Number(event.revision) + 1;
}

/** We store only binary events. A JSON event came from another writer, and fails verification at its position. */
export function lineOf({ data }: RecordedEvent): string {
  return data instanceof Uint8Array ? Buffer.from(data).toString() : JSON.stringify(data);
}
