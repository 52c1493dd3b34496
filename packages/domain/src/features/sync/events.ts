import { z } from 'zod';
import { defineEvent, noEffect } from '../../events/definition.ts';
import { sourcesOf } from '../sources/state.ts';
import { syncsOf } from './state.ts';

/** A sync begins to record what it has read. From here on, the org refuses the steps of any earlier sync. */
export const SyncStarted = defineEvent('SyncStarted', {
  data: z.object({
    salesforceOrgId: z.string(),
    readFrom: z.iso.datetime(),
    readTo: z.iso.datetime(),
    isFull: z.boolean(),
    apiCalls: z.int(),
  }),
  personal: [],
  about: [],
  apply(org, { salesforceOrgId, readFrom, readTo, isFull, apiCalls }): void {
    org.set(sourcesOf(org).salesforceOrgId, salesforceOrgId);
    org.set(syncsOf(org).runs, { readFrom: Date.parse(readFrom), readTo: Date.parse(readTo), isFull, apiCalls });
  },
  sentence: ({ salesforceOrgId, readTo, isFull, apiCalls }) =>
    `${isFull ? 'Read' : 'Polled'} the Salesforce org ${salesforceOrgId} up to ${readTo}, with ${apiCalls} API ${apiCalls === 1 ? 'call' : 'calls'}`,
  revert: noEffect,
});

/** Whoever administers Salesforce must not thereby be able to change the record of what they did there. */
export const ImportedRightsWithheld = defineEvent('ImportedRightsWithheld', {
  data: z.object({}),
  personal: [],
  about: [],
  apply(org): void {
    org.set(syncsOf(org).rightsWithheld, true);
  },
  sentence: () => 'Permissions that come from Salesforce give no right to change the ledger',
  revert: noEffect,
});
