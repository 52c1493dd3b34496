import { isUtf8 } from 'node:buffer';
import { commandResult, type LedgerError } from '@permledger/domain';
import { note } from '@permledger/domain/access';
import { violationsMade } from '@permledger/domain/audit';
import { z } from 'zod';
import type { Message, OutgoingMessage } from '../broker.ts';
import { sourceOf } from './command.ts';

/** A dead letter must itself fit its topic. The original stays in the commands topic, at `source`. */
const KEPT_BYTES = 64 * 1024;
const KEPT_HEADERS = 50;
const KEPT_TEXT = 1000;

const id = z.string().describe("The request's id, which is also the message's key");
const source = z.string().describe('The message that this answers: kafka:TOPIC:PARTITION:OFFSET');
const abridged = z.literal(true).optional().describe('Parts were left out, because the topic would not take them');
const problem = z.object({
  code: z.string().describe('Stable, and the same as over HTTP'),
  title: z.string(),
  detail: z.string(),
  remedy: z.string(),
});

const accepted = z.object({
  id,
  outcome: z.literal('accepted'),
  source,
  position: z.int().describe("The end of the request's commit. Reads take it as `atLeast`"),
  results: z.array(commandResult).optional().describe('One for each command, unless abridged'),
  replayed: z.boolean().describe('The id had been accepted before, and this is its first result'),
  dryRun: z.literal(true).optional(),
  changes: z.array(z.unknown()).readonly().optional().describe('For a dry run: who would gain or lose what'),
  changesOmitted: z.boolean().optional().describe('There would be more changes than these'),
  ...violationsMade.partial().shape,
  notes: z
    .array(note)
    .optional()
    .describe('What a dry run cannot tell, and the permissions of a new policy that the org does not know'),
  abridged,
});
const refused = z.object({ id, outcome: z.literal('refused'), source, problem, abridged });

export const resultMessage = z.discriminatedUnion('outcome', [accepted, refused]);
export type ResultMessage = z.infer<typeof resultMessage>;

export const deadLetterMessage = z.object({
  id,
  source,
  problem,
  key: z.string().optional(),
  headers: z.array(z.object({ name: z.string(), value: z.string() })).optional(),
  value: z.string().optional().describe('The first 64 KiB of the message'),
  encoding: z.enum(['utf8', 'base64']).optional().describe('Of `value`'),
  bytes: z.int().describe('The size of the whole message'),
  abridged,
});
export type DeadLetterMessage = z.infer<typeof deadLetterMessage>;

type Acceptance = Omit<z.infer<typeof accepted>, 'id' | 'outcome' | 'source' | 'abridged'>;

export function acceptedMessage(id: string, answered: Message, acceptance: Acceptance): OutgoingMessage {
  const result: ResultMessage = { id, outcome: 'accepted', source: sourceOf(answered), ...acceptance };
  return outgoing(result, { results: undefined, changes: undefined, violations: undefined });
}

export function refusedMessage(id: string, answered: Message, error: LedgerError): OutgoingMessage {
  const result: ResultMessage = { id, outcome: 'refused', source: sourceOf(answered), problem: problemOf(error) };
  return outgoing(result, { problem: problemOf(error, KEPT_TEXT) });
}

export function deadLetter(id: string, message: Message, error: LedgerError): OutgoingMessage {
  const kept = message.value?.subarray(0, KEPT_BYTES);
  const encoding = kept && (isUtf8(kept) ? 'utf8' : 'base64');
  const letter: DeadLetterMessage = {
    id,
    source: sourceOf(message),
    problem: problemOf(error),
    key: message.key?.toString('utf8', 0, KEPT_TEXT),
    headers: [...message.headers]
      .slice(0, KEPT_HEADERS)
      .map(([name, value]) => ({ name: name.slice(0, KEPT_TEXT), value: value.slice(0, KEPT_TEXT) })),
    value: kept?.toString(encoding),
    encoding,
    bytes: message.value?.length ?? 0,
  };
  const dropped = { key: undefined, headers: undefined, value: undefined, encoding: undefined };
  return outgoing(letter, { ...dropped, problem: problemOf(error, KEPT_TEXT) });
}

function outgoing<Body extends { id: string }>(body: Body, abridgement: Partial<Body>): OutgoingMessage {
  return {
    key: body.id,
    value: JSON.stringify(body),
    abridged: () => JSON.stringify({ ...body, ...abridgement, abridged: true }),
  };
}

function problemOf({ code, title, message, remedy }: LedgerError, detailLength?: number): z.infer<typeof problem> {
  return { code, title, detail: message.slice(0, detailLength), remedy };
}
