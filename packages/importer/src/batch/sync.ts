import { line, writeOptions } from '@permledger/domain';
import { z } from 'zod';
import { exportTable } from './tables.ts';

const instant = z.iso.datetime();

const syncRun = z.strictObject({
  readFrom: instant.describe('Where its read of the audit trail starts'),
  readTo: instant.describe("Where it ends. It is later than any earlier sync's, and names the sync"),
  isFull: z.boolean().describe('It has read the whole org, and not only the audit trail'),
});

export const syncStart = syncRun.extend({
  id: writeOptions.shape.id,
  salesforceOrgId: line(18),
  apiCalls: z.int().nonnegative().describe("How many of Salesforce's API calls it took"),
  follows: instant.nullable().describe("The `readTo` of the org's last sync, or null for none"),
  createAt: instant.optional().describe('The date of a new org, which is that of its oldest step'),
});
export type SyncStart = z.infer<typeof syncStart>;

export const syncStatus = z.object({
  salesforceOrgId: z.string().optional(),
  followsSource: z.boolean().describe('An import has written to the org'),
  isMadeBySync: z.boolean().describe('Its first import was a sync'),
  acceptsPastDates: z.boolean().describe('The org is new, or holds nothing but an unfinished history'),
  knownTo: instant.optional().describe('The latest instant that a snapshot or the audit trail tells of'),
  firstReadFrom: instant.optional().describe('The `readFrom` of the first sync'),
  lastSync: z.object(syncRun.shape).optional().describe('The last one that started, whether or not it finished'),
  lastFullRead: instant.optional().describe('The `readTo` of the last sync whose full read is recorded'),
  apiCalls: z.int().describe('Made by the syncs of the last 24 hours'),
});
export type SyncStatus = z.infer<typeof syncStatus>;

export const importedNames = z.object({
  tables: z.array(exportTable).describe('The imported users, sets and licences, with their ids, names and labels'),
  permissions: z.array(z.string()).describe('One permission for each object, field, class and so on that is known'),
});
export type ImportedNames = z.infer<typeof importedNames>;

export const groupDifference = z.object({
  group: z.string(),
  permission: z.string(),
  givenBy: z.enum(['salesforce', 'ledger']).describe('The one by whose calculation the group gives it'),
});
export type GroupDifference = z.infer<typeof groupDifference>;
