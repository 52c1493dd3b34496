import { LIMITS, line, observationSource, writeOptions } from '@permledger/domain';
import { z } from 'zod';
import { type ImportBatch, importBatch } from './batch.ts';
import { importedChange } from './changes.ts';
import { importResult } from './result.ts';
import { groupDifference } from './sync.ts';

const instant = z.iso.datetime();

/** One dated commit of a backfill or a sync. It has no author unless it names one. */
export const importStep = importBatch.extend({
  ...writeOptions.pick({ reason: true, onBehalfOf: true }).shape,
  id: writeOptions.shape.id.describe('A step whose id is in the log is not recorded again, whatever it holds'),
  time: instant.describe('When it happened'),
  source: line(LIMITS.reasonLength).optional().describe('Where it came from, such as a row of the audit trail'),
  changes: z.array(importedChange).max(LIMITS.importRows).optional(),
  parts: z
    .array(z.array(z.uuid()).min(1))
    .max(LIMITS.importComponents)
    .optional()
    .describe('Further tables that were sent ahead in parts: for each, the ids of its parts in order'),
  calculatedGroups: z
    .array(line(18))
    .max(LIMITS.importComponents)
    .optional()
    .describe('The ids of the groups to compare with the rows of their aggregate sets'),
  onlyUsers: z
    .array(line(18))
    .max(LIMITS.importRows)
    .optional()
    .describe(
      'The Salesforce ids of the users whose rows and assignments were sent. The others are as the ledger has them',
    ),
  optional: z.boolean().optional().describe('If it names records that the ledger lacks, skip it and go on'),
  observed: z
    .strictObject({
      source: observationSource,
      salesforceOrgId: line(18).optional(),
      trailEnds: instant.optional().describe('For a rewound snapshot that its trail does not reach'),
    })
    .optional()
    .describe('Record an observation of its tables, even if nothing changed'),
  trailRead: z
    .strictObject({ from: instant, to: instant, rows: z.int().nonnegative(), notUnderstood: z.int().nonnegative() })
    .optional()
    .describe('The steps before it held all that was understood of the audit trail between these instants'),
  endsBackfill: z.boolean().optional(),
});
export type ImportStep = z.infer<typeof importStep>;

/** What a step records. */
export type StepContent = ImportBatch & Pick<ImportStep, 'changes' | 'onlyUsers' | 'observed' | 'calculatedGroups'>;

export const importStepsRequest = z.strictObject({
  late: z
    .enum(['refuse', 'record'])
    .describe("What to do with a step from before the org's last commit. It is recorded at that commit's time"),
  sync: instant
    .optional()
    .describe('The `readTo` of the sync that sends them. They are refused once a later one has started'),
  steps: z.array(importStep).min(1).max(LIMITS.importSteps).describe('In the order of their times'),
});
export type ImportStepsRequest = z.infer<typeof importStepsRequest>;

export const importStepsResult = importResult.pick({ recorded: true, warnings: true }).extend({
  outcomes: z.array(z.enum(['recorded', 'unchanged', 'repeated', 'skipped'])).describe('One for each step'),
  skipped: z.array(z.object({ step: z.int().describe('From 0'), cause: z.string() })),
  groupDifferences: z.array(groupDifference).describe("Where Salesforce's calculation of a group is not the ledger's"),
});
export type ImportStepsResult = z.infer<typeof importStepsResult>;
