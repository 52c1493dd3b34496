import {
  findDefinition,
  LedgerError,
  type LedgerEvent,
  type Position,
  quoted,
  unknownPartOf,
  upcastData,
} from '@permledger/domain';
import { brokenAt, newerFormat } from '../failures.ts';
import { claimedHash, computeHash } from './line.ts';

/**
 * The event in the line found at `position`, if the line matches its own hash and belongs there. No schema runs here:
 * such a line is what a writer sealed, and `restore` validates lines from outside before it stores them.
 */
export function decodeLine(line: string, position: Position): LedgerEvent {
  const hash = computeHash(line);
  if (hash !== claimedHash(line)) throw brokenAt(position, describeMismatch(line));
  const event = parse(line);
  if (event?.hash !== hash) throw brokenAt(position, 'the line is not an event');
  if (event.position !== position) {
    throw brokenAt(
      position,
      `the event is missing or out of order, and event ${Number(event.position)} is in its place`,
    );
  }
  return requireUnderstood(upcast(event));
}

function describeMismatch(line: string): string {
  if (!/^[0-9a-f]{64}$/.test(claimedHash(line))) return 'the line is not an event as permledger writes it';
  return line.endsWith('}') ? 'the event was changed, and no longer matches its hash' : 'the event is cut short';
}

function parse(line: string): LedgerEvent | undefined {
  try {
    return JSON.parse(line) as LedgerEvent;
  } catch {
    return undefined;
  }
}

/**
 * Stored events are never rewritten, so this is where an older version is turned into the present one. Skipping an
 * event from a later release could skip a revoke, so reading stops there.
 */
function upcast(event: LedgerEvent): LedgerEvent {
  const { position, type, version } = event;
  const definition = findDefinition(type);
  if (!definition) {
    const detail = `The event at position ${position} has the type ${quoted(String(type))}, which this release does not know.`;
    throw new LedgerError('UNSUPPORTED_FORMAT', detail);
  }
  if (version === definition.version) return event;
  if (!Number.isInteger(version) || version < 1 || version > definition.version) {
    throw newerFormat(`The event at position ${position}`, Number(version), definition.version);
  }
  return { ...event, version: definition.version, data: upcastData(definition, version, event.data) } as LedgerEvent;
}

/** A field from a later release may narrow what the event grants, so reading stops there too. */
function requireUnderstood(event: LedgerEvent): LedgerEvent {
  const part = unknownPartOf(event);
  if (part === undefined) return event;
  const detail = `The event at position ${event.position} has ${quoted(part)}, which this release does not know.`;
  throw new LedgerError('UNSUPPORTED_FORMAT', detail);
}
