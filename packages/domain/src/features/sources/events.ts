import { z } from 'zod';
import { defineEvent, noEffect } from '../../events/definition.ts';
import { sourcesOf } from './state.ts';

/** Ids that records have in a Salesforce org. For a permission row, `id` is its set and `subject` is `object:Account`. */
export const SalesforceIdsLinked = defineEvent('SalesforceIdsLinked', {
  data: z.object({
    links: z.array(z.object({ salesforceId: z.string(), id: z.string(), subject: z.string().optional() })),
  }),
  personal: [],
  about: [],
  apply(org, { links }): void {
    for (const { salesforceId, id, subject } of links) {
      org.put(org.salesforceIds, salesforceId, { salesforceId, id, subject, createdAt: org.position });
    }
  },
  sentence: ({ links }) => `Kept ${links.length} Salesforce ${links.length === 1 ? 'id' : 'ids'}`,
  revert: noEffect,
});

/** How far an import of git history has come. */
export const HistoryImported = defineEvent('HistoryImported', {
  data: z.object({ gitCommit: z.string(), complete: z.boolean() }),
  personal: [],
  about: [],
  apply(org, { gitCommit, complete }): void {
    if (complete) org.stopAcceptingPastDates();
    org.set(sourcesOf(org).gitCommit, gitCommit);
  },
  sentence: ({ gitCommit }) => `Imported git history up to ${gitCommit.slice(0, 12)}`,
  revert: noEffect,
});
