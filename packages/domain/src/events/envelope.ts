import { z } from 'zod';
import { definitionOf, type DomainEvent, EVENT_TYPES } from './catalogue.ts';

/** The actor of what no user asked for: the timer's events. It is no valid username, so nobody can pose as it. */
export const SYSTEM_ACTOR = 'system';

/** Who made a commit, when and why. Every event of the commit carries it. */
export const attribution = z.object({
  time: z.iso.datetime().describe('When it took effect.'),
  recordedAt: z.iso.datetime().optional().describe('When it was written, if imported history carries a past date.'),
  occurredAt: z.iso
    .datetime()
    .optional()
    .describe('When it happened at its source, if a newer commit kept it from taking that time.'),
  actor: z.string().describe('The user whose token made the change, or "system".'),
  actorId: z.string().optional(),
  tokenId: z.string().optional().describe('The token with which it was made, if any.'),
  identityId: z.string().optional().describe("The linked identity with whose provider's token it was made, if any."),
  onBehalfOf: z.string().optional().describe("The actor's own claim."),
  reason: z.string().optional(),
  source: z.string().optional().describe('Where the change came from: a git commit, a Kafka offset.'),
});
export type Attribution = z.infer<typeof attribution>;

/** Said of an event in an answer. It is worked out from the log, and never stored. */
export const authorUnknown = z
  .literal(true)
  .optional()
  .describe('The source names no author: the actor only recorded it, and it may have happened before its time');

/** On the first event of a commit whose request had an id: what a retry is compared with, and answered with. */
const requestRecord = z.object({ id: z.string(), digest: z.string(), result: z.unknown().optional() });
export type RequestRecord = z.infer<typeof requestRecord>;

export const envelope = z.object({
  hash: z.string().describe('SHA-256 of the stored bytes that follow it.'),
  previousHash: z.string(),
  position: z.int().positive(),
  version: z.number().positive().describe('The version of its type.'),
  commit: z.int().positive().describe("The position of its commit's first event."),
  commitEnd: z.int().positive().describe("The position of its commit's last event."),
  ...attribution.shape,
  request: requestRecord.optional(),
});
export type Envelope = z.infer<typeof envelope>;

/** An event as it is stored. */
export type LedgerEvent = Envelope & DomainEvent;

const variants = EVENT_TYPES.map((type) => envelope.extend({ type: z.literal(type), data: definitionOf(type).data }));
type Variant = (typeof variants)[number];

/** For events from outside, such as a file to restore. */
export const ledgerEvent = z.discriminatedUnion(
  'type',
  variants as [Variant, ...Variant[]],
) as unknown as z.ZodType<LedgerEvent>;
