import { binaryEvent, MaxAppendSizeExceededError, StreamDeletedError } from '@eventstore/db-client';
import { type Instant, LedgerError, type Position } from '@permledger/domain';
import { continues } from '../chain/line.ts';
import type { AppendOutcome, EventLog, Head, Pages } from '../event-log.ts';
import { brokenAt, unavailable } from '../failures.ts';
import { linesAt } from '../lines-at.ts';
import { orgName } from '../org-name.ts';
import { describeServer } from '../server-url.ts';
import { Watchers } from '../watchers.ts';
import { Connection } from './connection.ts';
import { lineOf, OrgStream } from './org-stream.ts';

/** The server lists streams only through projections, which may be off, so each org is noted here before it starts. */
const ORG_LIST = 'permledger_orgs';
const SIGNING_KEYS = 'permledger_signing_keys';

/** With metadata, still under the 1 MiB append limit that servers up to 25.0 have by default. */
const LOAD_BATCH_BYTES = 512 * 1024;
const PARALLEL_READS = 16;

export async function openEventStoreDbLog(url: string): Promise<EventLog> {
  const log = new EventStoreDbLog(url);
  // A wrong address or password is reported now, as with the other stores.
  await log.orgs();
  return log;
}

class EventStoreDbLog implements EventLog {
  readonly location: string;
  readonly #connection: Connection;
  readonly #watchers = new Watchers();
  readonly #subscriptions = new Map<string, () => void>();
  /** Caches the orgs that were found to have events and no unfinished restore. */
  readonly #knownOrgs = new Set<string>();

  constructor(url: string) {
    this.location = describeServer(url);
    this.#connection = new Connection(url);
  }

  clock(): Promise<Instant | undefined> {
    return this.#translatingErrors(() => this.#connection.clock(ORG_LIST));
  }

  async orgs(): Promise<string[]> {
    const noted = await this.#translatingErrors(() => this.#connection.read(ORG_LIST, {}));
    const orgs: string[] = [];
    for (const org of new Set(noted?.map(lineOf))) {
      if (this.#knownOrgs.has(org) || (await this.#exists(org))) orgs.push(org);
    }
    return orgs.sort();
  }

  head(org: string): Promise<Head> {
    return this.#withStream(org, async (stream, name) => {
      const { head, restoringTo } = await stream.end();
      if (head.position > 0 && restoringTo === undefined) this.#knownOrgs.add(name);
      else this.#knownOrgs.delete(name);
      if (restoringTo !== undefined) throw unfinished(name, head, restoringTo);
      return head;
    });
  }

  read(org: string, after: Position, limit: number): Promise<string[]> {
    return this.#withStream(org, async (stream, name) => {
      const hasEvents = this.#knownOrgs.has(name) || (await this.head(name)).position > 0;
      return hasEvents ? stream.read(after, limit) : [];
    });
  }

  async readAt(org: string, positions: readonly Position[]): Promise<string[]> {
    const lines = new Map<Position, string>();
    const runs = runsOf(positions).values();
    const readRuns = async (): Promise<void> => {
      for (const { after, length } of runs) {
        for (const [index, line] of (await this.read(org, after, length)).entries()) lines.set(after + index + 1, line);
      }
    };
    await Promise.all(Array.from({ length: PARALLEL_READS }, readRuns));
    return linesAt(positions, lines);
  }

  append(org: string, expectedPosition: Position, lines: readonly string[]): Promise<AppendOutcome> {
    return this.#withStream(org, async (stream, name) => {
      // The server checks the revision alone, which a restored backup can share with the history the caller read.
      if (!continues(await this.head(name), expectedPosition, lines)) return 'conflict';
      if (expectedPosition === 0) await this.#register(name);
      return stream.append(expectedPosition, lines);
    });
  }

  /**
   * EventStoreDB cannot roll appends back, so an interrupted load is resumed, and only if it has the same target head.
   */
  load(org: string, target: Head, pages: Pages): Promise<AppendOutcome> {
    return this.#withStream(org, async (stream, name) => {
      const { head, restoringTo } = await stream.end();
      if (restoringTo === undefined && head.position > 0) return 'conflict';
      if (restoringTo !== undefined && restoringTo.hash !== target.hash) throw unfinished(name, head, restoringTo);
      await this.#register(name);

      let position = head.position;
      for await (const batch of batchesOf(pages, head.position)) {
        if (position === head.position && !continues(head, position, batch)) return 'conflict';
        if ((await stream.append(position, batch, target)) === 'conflict') return 'conflict';
        position += batch.length;
      }
      return 'appended';
    });
  }

  watch(org: string, wake: () => void): () => void {
    const name = orgName(org);
    const stop = this.#watchers.add(name, wake);
    if (!this.#subscriptions.has(name)) {
      const stream = new OrgStream(this.#connection, name);
      this.#subscriptions.set(
        name,
        this.#connection.subscribe(stream.name, () => this.#watchers.wake(name)),
      );
    }
    return () => {
      stop();
      if (this.#watchers.orgs.includes(name)) return;
      this.#subscriptions.get(name)?.();
      this.#subscriptions.delete(name);
    };
  }

  async signingKeys(): Promise<string[]> {
    return (await this.#translatingErrors(() => this.#connection.read(SIGNING_KEYS, {})))?.map(lineOf) ?? [];
  }

  async addSigningKey(expectedCount: number, fingerprint: string): Promise<AppendOutcome> {
    const expected = expectedCount === 0 ? 'no_stream' : BigInt(expectedCount - 1);
    const event = binaryEvent({ type: 'SigningKeyNoted', data: Buffer.from(fingerprint) });
    const revision = await this.#translatingErrors(() => this.#connection.append(SIGNING_KEYS, expected, [event]));
    return revision === undefined ? 'conflict' : 'appended';
  }

  async close(): Promise<void> {
    this.#watchers.clear();
    for (const unsubscribe of this.#subscriptions.values()) unsubscribe();
    this.#connection.close();
  }

  async #register(org: string): Promise<void> {
    await this.#connection.append(ORG_LIST, 'any', [binaryEvent({ type: 'OrgNoted', data: Buffer.from(org) })]);
  }

  /** A damaged org is listed, so that its fault is reported and not mistaken for absence. */
  async #exists(org: string): Promise<boolean> {
    try {
      return (await this.head(org)).position > 0;
    } catch (error) {
      if (!(error instanceof LedgerError) || error.code === 'LOG_UNAVAILABLE') throw error;
      return error.code === 'CHAIN_BROKEN';
    }
  }

  #withStream<T>(org: string, work: (stream: OrgStream, name: string) => Promise<T>): Promise<T> {
    return this.#translatingErrors(() => {
      const name = orgName(org);
      return work(new OrgStream(this.#connection, name), name);
    });
  }

  async #translatingErrors<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof LedgerError) throw error;
      if (error instanceof StreamDeletedError) throw brokenAt(1, `the stream ${error.streamName} was deleted for good`);
      if (error instanceof MaxAppendSizeExceededError) {
        const limit = error.maxAppendSize;
        const detail = `The commit is larger than the ${limit} bytes that ${this.location} takes in one append.`;
        throw new LedgerError('COMMIT_TOO_LARGE', detail, { limit });
      }
      throw unavailable(this.location, error);
    }
  }
}

function unfinished(org: string, head: Head, target: Head): LedgerError {
  const detail = `A restore of org "${org}" has stored ${head.position} of its ${target.position} events.`;
  return new LedgerError('RESTORE_INCOMPLETE', detail);
}

/** Neighbouring positions are fetched in one read. */
function runsOf(positions: readonly Position[]): { after: Position; length: number }[] {
  const runs: { after: Position; length: number }[] = [];
  for (const position of [...new Set(positions)].sort((a, b) => a - b)) {
    const run = runs.at(-1);
    if (run !== undefined && position === run.after + run.length + 1) run.length++;
    else if (position > 0) runs.push({ after: position - 1, length: 1 });
  }
  return runs;
}

/** The last batch comes only once `pages` has ended well, so a source that fails never completes a load. */
async function* batchesOf(pages: Pages, skip: number): AsyncGenerator<string[]> {
  let batch: string[] = [];
  let bytes = 0;
  let position = 0;
  for await (const page of pages) {
    for (const line of page) {
      if (++position <= skip) continue;
      const size = Buffer.byteLength(line);
      if (batch.length > 0 && bytes + size > LOAD_BATCH_BYTES) {
        yield batch;
        [batch, bytes] = [[], 0];
      }
      batch.push(line);
      bytes += size;
    }
  }
  if (batch.length > 0) yield batch;
}
