import { z } from 'zod';
import { LedgerError } from '../../errors/ledger-error.ts';
import { defineEvent, noEffect } from '../../events/definition.ts';
import type { History } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import { defineSlice } from '../../org/slice.ts';

const ORG = defineSlice<History<string>>('org', (make) => make.newHistory());

/** Undefined before the org's first event. */
export function orgIdOf(state: OrgReader): string | undefined {
  return state.slice(ORG).current;
}

export const OrgCreated = defineEvent('OrgCreated', {
  data: z.object({ orgId: z.string(), name: z.string() }),
  personal: [],
  about: [],
  apply: (org, { orgId }) => org.set(org.slice(ORG), orgId),
  sentence: ({ name }) => `Created the org ${name}`,
  revert(): never {
    throw new LedgerError('READ_ONLY', 'An org cannot be taken back.');
  },
});

/** An operator's word that the log is to be served although events were lost. They are named if they were known. */
export const RollbackAccepted = defineEvent('RollbackAccepted', {
  data: z.object({ lostFrom: z.int(), lostTo: z.int(), lostHash: z.string() }).partial(),
  personal: [],
  about: [],
  apply: noEffect,
  sentence: ({ lostFrom, lostTo }) =>
    `Accepted that the log went backwards${lostTo === undefined ? '' : `, and lost positions ${lostFrom} to ${lostTo}`}`,
  revert(): never {
    throw new LedgerError('READ_ONLY', 'Accepting a rollback cannot be taken back.');
  },
});

// The next two exist to carry a request's id, so that its outcome stands for ever.

export const RequestChangedNothing = defineEvent('RequestChangedNothing', {
  data: z.object({}),
  personal: [],
  about: [],
  apply: noEffect,
  sentence: () => 'Accepted a request that changed nothing',
  revert: noEffect,
});

export const RequestRefused = defineEvent('RequestRefused', {
  data: z.object({ code: z.string(), detail: z.string() }),
  personal: ['detail'],
  about: [],
  apply: noEffect,
  sentence: ({ code, detail }) => `Refused a request (${code}): ${detail}`,
  revert: noEffect,
});
