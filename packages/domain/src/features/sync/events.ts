import { z } from 'zod';
import { defineEvent, noEffect } from '../../events/definition.ts';
import { sourcesOf } from '../sources/state.ts';
import { syncsOf } from './state.ts';

/** A sync begins to record what it has read. From here on, the org refuses any sync that has read less far. */
export const SyncStarted = defineEvent('SyncStarted', {
  data: z.object({ salesforceOrgId: z.string(), readTo: z.iso.datetime(), apiCalls: z.int() }),
  personal: [],
  about: [],
  apply(org, { salesforceOrgId, readTo, apiCalls }): void {
    org.set(sourcesOf(org).salesforceOrgId, salesforceOrgId);
    org.set(syncsOf(org).runs, { readTo: Date.parse(readTo), apiCalls });
  },
  sentence: ({ salesforceOrgId, readTo, apiCalls }) =>
    `Read the Salesforce org ${salesforceOrgId} up to ${readTo}, with ${apiCalls} API ${apiCalls === 1 ? 'call' : 'calls'}`,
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
