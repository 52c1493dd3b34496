import * as batch from '@permledger/importer/batch';
import { z } from 'zod';
import { instant, position } from '../fields.ts';
import { route } from '../route.ts';
import { writeFields } from './commands.ts';

const imports = { tag: 'Imports', service: 'command' } as const;
const RIGHTS = 'It needs the rights to manage users, sets and assignments.';

export const syncStatus = route({
  ...imports,
  method: 'GET',
  path: '/v1/imports/sync',
  summary: 'How far the sync with a live org has come',
  description: RIGHTS,
  answer: z.object({ position, instant, ...batch.syncStatus.shape }),
});

export const startSync = route({
  ...imports,
  method: 'POST',
  path: '/v1/imports/sync',
  summary: 'Start to record what a sync has read',
  description:
    'From then on, the steps of any earlier sync are refused. In an org that has had no import, it also records that ' +
    `imported sets give no right to change the ledger. ${RIGHTS}`,
  body: batch.syncStart,
  answer: z.object(writeFields),
});

export const importedNames = route({
  ...imports,
  method: 'GET',
  path: '/v1/imports/names',
  summary: 'List the names by which the audit trail may speak of imported records',
  description: RIGHTS,
  answer: batch.importedNames,
});
