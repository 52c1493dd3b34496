import { z } from 'zod';
import { importWarning } from './warnings.ts';

/** A result is stored with its request's id, so its lists are bounded. The history has the rest. */
export const PEOPLE_LISTED = 100;

export const importResult = z.object({
  recorded: z
    .array(z.object({ type: z.string(), events: z.int(), items: z.int().describe('A list counts by its entries') }))
    .describe('The differences, summed up by event type'),
  differences: z
    .array(z.object({ type: z.string(), sentence: z.string(), permissions: z.array(z.string()).optional() }))
    .optional()
    .describe('For a dry run: each event that would be recorded'),
  revoked: z
    .array(z.object({ username: z.string(), set: z.string() }))
    .optional()
    .describe(`The first ${PEOPLE_LISTED} assignments that were revoked`),
  gainedRights: z
    .object({ count: z.int(), people: z.array(z.object({ username: z.string(), rights: z.array(z.string()) })) })
    .optional()
    .describe(`How many users gain rights in the ledger itself, and the first ${PEOPLE_LISTED} of them`),
  warnings: z.array(importWarning),
});
export type ImportResult = z.infer<typeof importResult>;

/** Sums up what several commits recorded, by event type. */
export class RecordedSums {
  readonly #byType = new Map<string, ImportResult['recorded'][number]>();

  merge(recorded: ImportResult['recorded']): void {
    for (const { type, events, items } of recorded) {
      const sum = this.#byType.get(type) ?? { events: 0, items: 0 };
      this.#byType.set(type, { type, events: sum.events + events, items: sum.items + items });
    }
  }

  list(): ImportResult['recorded'] {
    return [...this.#byType.values()];
  }
}
