import { authorUnknown, DEFAULT_PAGE_SIZE, LIMITS } from '@permledger/domain';
import { note } from '@permledger/domain/access';
import { z } from 'zod';

// What routes have in common. A query string holds only text, so parameters also take numbers and flags as text.
// Bodies take them as they are.

export function wholeNumberParameter(
  min: number,
  max: number = Number.MAX_SAFE_INTEGER,
): z.ZodType<number, number | string> {
  const digits = z.string().regex(/^\d+$/, 'expected a whole number').transform(Number);
  return z.union([z.number(), digits]).pipe(z.int().min(min).max(max));
}

export const flagParameter = z
  .union([z.boolean(), z.enum(['true', 'false']).transform((text) => text === 'true')], 'expected true or false')
  .pipe(z.boolean());

/** A parameter that takes several values, repeated (`a=1&a=2`) or with commas (`a=1,2`). */
export function listParameter<T extends string>(item: z.ZodType<T, string>): z.ZodType<T[], string | string[]> {
  return z
    .union([z.string(), z.array(z.string())])
    .transform((values) => [values].flat().flatMap((value) => value.split(',').map((part) => part.trim())))
    .pipe(z.array(item).max(100));
}

/** A name, an id or a permission, before the ledger looks it up. */
export const reference = z.string().min(1).max(1000);
export const userReference = reference.describe('A username, a user id or an external id');
export const permissionReference = reference.describe('A permission, such as field:Account.Rating:edit');

export const position = z.int().min(0);
export const instant = z.string().meta({ format: 'date-time' });

export const point = z
  .union([z.string().min(1).max(64), position.transform(String)], 'expected a position, an instant or a date')
  .pipe(z.string())
  .describe('A position, an ISO 8601 instant, or a date (the end of that day in UTC)');

export const freshnessParameters = {
  atLeast: wholeNumberParameter(0)
    .optional()
    .describe(
      "Answer from what the projector has once it has reached this position, without asking for the log's head",
    ),
};

/** Taken by every read of state. */
export const readParameters = {
  at: point.optional().describe('The moment to answer for: a position, an ISO 8601 instant or a date. Default: now'),
  ...freshnessParameters,
};

/** Taken by every list. */
export const pageParameters = {
  limit: wholeNumberParameter(1, LIMITS.pageSize).default(DEFAULT_PAGE_SIZE).describe('The most items on a page'),
  cursor: z.string().min(1).max(4000).optional().describe('From the page before. Send the other parameters unchanged'),
};

/** Named by every answer. */
export const momentFields = {
  position: position.describe('The answer is for the state just after this event'),
  instant: instant.describe('The time that the answer is for'),
};

export const cursorField = { cursor: z.string().optional().describe('Present while there are more pages') };

export const notesField = {
  notes: z.array(note).optional().describe('What a reader should know before relying on the answer'),
};

/** Who made a change, when and why. */
export const attribution = z.object({
  position,
  commit: position.describe("The position of the commit's first event"),
  time: instant,
  recordedAt: instant.optional().describe('When an event of imported history entered the log'),
  occurredAt: instant.optional().describe('When it happened in Salesforce, if it could only be recorded later'),
  actor: z.string(),
  tokenId: z.string().optional().describe('The token with which it was made, if any'),
  tokenIssuedBy: z.string().optional().describe('Who issued that token, and so saw its secret, if not the actor'),
  identityId: z.string().optional().describe("The linked identity with whose provider's token it was made, if any"),
  identityLinkedBy: z
    .string()
    .optional()
    .describe('Who linked that identity, and so chose the account, if not the actor'),
  onBehalfOf: z.string().optional().describe("The actor's own claim"),
  authorUnknown,
  reason: z.string().nullable(),
  source: z.string().optional(),
});
export type Attribution = z.output<typeof attribution>;

/** An RFC 9457 problem document. Some problems add members of their own. */
export const problem = z.looseObject({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string().describe('Stable: programs may rely on it'),
  detail: z.string(),
  remedy: z.string(),
});
export type Problem = z.output<typeof problem>;
