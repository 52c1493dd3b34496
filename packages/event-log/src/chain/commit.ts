import {
  type Attribution,
  definitionOf,
  type DomainEvent,
  type LedgerEvent,
  type RequestRecord,
  unknownPartOf,
} from '@permledger/domain';
import { runToEnd } from '@permledger/scheduler';
import { EMPTY_HEAD, type Head } from '../event-log.ts';
import { sealLine, sealMembers } from './line.ts';

/** The end of a verified chain: all that is needed to extend it, or to go on reading it. */
export interface Tip extends Head {
  /** The last commit's time, in ISO 8601. The next may not be earlier. */
  readonly time: string;
}

export const EMPTY_TIP: Tip = { ...EMPTY_HEAD, time: '' };

/** A whole commit. `lines[i]` is `events[i]` as stored. */
export interface Commit {
  readonly events: readonly LedgerEvent[];
  readonly lines: readonly string[];
  /** Where the chain ends with this commit. */
  readonly tip: Tip;
}

export type CommitHeader = Attribution & { readonly request?: RequestRecord | undefined };

/** Gives events their positions after `tip`, and chains them. `header.time` must come from `formatInstant`. */
export function sealCommit(tip: Tip, header: CommitHeader, facts: readonly DomainEvent[]): Commit {
  return runToEnd(sealInSteps(tip, header, facts));
}

/** Slices are measured in characters, because an event may have 300 of them or 30,000. */
const CHARACTERS_PER_STEP = 50_000;

/** `sealCommit` with a pause about every millisecond, for a caller that must not hold up checks. */
export function* sealInSteps(tip: Tip, header: CommitHeader, facts: readonly DomainEvent[]): Generator<void, Commit> {
  // The log is append-only, so a commit that readers would reject must be stopped here.
  if (facts.length === 0) throw new RangeError('A commit needs at least one event.');
  if (!isStoredTime(header.time) || header.time < tip.time) {
    throw new RangeError(`A commit at ${header.time} cannot follow one at ${tip.time || 'the start'}.`);
  }

  const events: LedgerEvent[] = [];
  const lines: string[] = [];
  let previousHash = tip.hash;
  let characters = 0;
  let shared: string | undefined;
  for (const { type, data } of facts) {
    const event = {
      previousHash,
      position: tip.position + lines.length + 1,
      version: definitionOf(type).version,
      commit: tip.position + 1,
      commitEnd: tip.position + facts.length,
      time: header.time,
      recordedAt: header.recordedAt,
      occurredAt: header.occurredAt,
      actor: header.actor,
      actorId: header.actorId,
      tokenId: header.tokenId,
      identityId: header.identityId,
      onBehalfOf: header.onBehalfOf,
      reason: header.reason,
      source: header.source,
      request: lines.length === 0 ? header.request : undefined,
      type,
      data,
      hash: undefined as string | undefined,
    };
    const unknown = unknownPartOf(event);
    if (unknown !== undefined) throw new RangeError(`The schema of ${type} lacks ${unknown}.`);
    // All but the first event have the same header, which is most of a line. A large commit serialises it once.
    const { hash, line } =
      lines.length === 0
        ? sealLine(event)
        : sealMembers(
            `"previousHash":"${previousHash}","position":${event.position},"version":${event.version},` +
              `${(shared ??= headerOf(event))},"type":"${type}","data":${JSON.stringify(data)}}`,
          );
    event.hash = previousHash = hash;
    events.push(event as LedgerEvent);
    lines.push(line);
    characters += line.length;
    if (characters < CHARACTERS_PER_STEP) continue;
    characters = 0;
    yield;
  }
  return { events, lines, tip: { position: tip.position + facts.length, hash: previousHash, time: header.time } };
}

/** The members of an event's JSON that lie between its version and its type. */
function headerOf(event: object): string {
  const own = { previousHash: undefined, position: undefined, version: undefined, type: undefined, data: undefined };
  return JSON.stringify({ ...event, ...own }).slice(1, -1);
}

/** Stored times all have the form 2026-03-01T09:30:00.000Z, so they compare as text. */
export function isStoredTime(time: unknown): boolean {
  return typeof time === 'string' && time.length === 24 && time.endsWith('Z');
}
