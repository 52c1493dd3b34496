import { z } from 'zod';
import { defineEvent, noEffect } from '../../events/definition.ts';
import { listed } from '../../events/words.ts';
import { KEY_PREFIX } from '../../ids/salesforce-id.ts';
import type { History } from '../../org/collections.ts';
import type { OrgWriter } from '../../org/writer.ts';
import { FACT_KINDS, FACT_NOUN, type FactKind, observation, type ObservationSource } from './facts.ts';
import { columnKey, sourcesOf } from './state.ts';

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
      if (id.startsWith(KEY_PREFIX.user)) org.put(sourcesOf(org).linkedUsers, id, true);
    }
    inferSnapshots(org, links);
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

/** A snapshot of the org that the ledger follows. Its date is the commit's time. */
export const OrgObserved = defineEvent('OrgObserved', {
  data: observation,
  personal: [],
  about: [],
  apply(org, { source, salesforceOrgId, trailEnds, covers }): void {
    const sources = sourcesOf(org);
    org.set(sources.changes, 'observation');
    if (salesforceOrgId !== undefined) org.set(sources.salesforceOrgId, salesforceOrgId);
    for (const { kind, columns = ['*'], keptMissing = false, lacksExpiries } of covers) {
      const isLive = source === 'salesforce' || salesforceOrgId !== undefined;
      const lacksFrozen = kind !== 'users' || columns.includes('*') ? undefined : isLive ? 'live' : 'export';
      org.set(sources.snapshots[kind], { source, keptMissing, inferred: false, trailEnds, lacksFrozen, lacksExpiries });
      const keys = new Set(columns.map((column) => columnKey(kind, column)));
      for (const [key, history] of columnsOfLastSnapshot(org, kind)) if (!keys.delete(key)) org.set(history, false);
      for (const key of keys) {
        let history = sources.columns.get(key);
        if (!history) org.put(sources.columns, key, (history = org.newHistory()));
        org.set(history, true);
      }
    }
  },
  sentence: ({ source, covers }) =>
    `${OBSERVED[source]}: ${listed(
      covers.length > 0 ? covers.map(({ kind }) => FACT_NOUN[kind]) : ['permission sets'],
      FACT_KINDS.length,
    )}`,
  // Once its changes are undone, the org is no longer as the snapshot showed it.
  revert(reversal): void {
    reversal.draft.record(ObservationWithdrawn, { commit: reversal.start });
  },
});

function columnsOfLastSnapshot(org: OrgWriter, kind: FactKind): [string, History<boolean>][] {
  return [...sourcesOf(org).columns].filter(([key, { current }]) => current && key.startsWith(columnKey(kind, '')));
}

const OBSERVED: Readonly<Record<ObservationSource, string>> = {
  export: 'Observed an export',
  salesforce: 'Observed the live org',
  rewound: 'Rewound to the start of the audit trail',
};

/** The import in that commit was reverted, so its snapshot says nothing about any later time. */
export const ObservationWithdrawn = defineEvent('ObservationWithdrawn', {
  data: z.object({ commit: z.int() }),
  personal: [],
  about: [],
  apply(org, { commit }): void {
    const { snapshots, changes } = sourcesOf(org);
    const span = { from: commit, to: org.commits.endOf(commit) + 1 };
    org.set(changes, 'observation');
    for (const kind of FACT_KINDS.filter((each) => snapshots[each].changesIn(span).length > 0)) {
      org.set(snapshots[kind], undefined);
      for (const [, history] of columnsOfLastSnapshot(org, kind)) org.set(history, undefined);
    }
  },
  sentence: ({ commit }) => `Withdrew the observation of commit ${commit}`,
  revert: noEffect,
});

/** The Setup Audit Trail between two instants was read, and each row that was understood has been recorded. */
export const TrailRead = defineEvent('TrailRead', {
  data: z.object({ from: z.iso.datetime(), to: z.iso.datetime(), rows: z.int(), notUnderstood: z.int() }),
  personal: [],
  about: [],
  apply(org, { from, to, notUnderstood }): void {
    org.set(sourcesOf(org).changes, 'observation');
    org.set(sourcesOf(org).trail, { from: Date.parse(from), to: Date.parse(to), notUnderstood });
  },
  sentence: ({ from, to, rows, notUnderstood }) =>
    `Read the audit trail from ${from} to ${to}: ${rows} ${rows === 1 ? 'row' : 'rows'}, ${notUnderstood} not understood`,
  revert: noEffect,
});

/** A backfill has recorded all of its sources. Until then the timer keeps out, since its commits carry the present time. */
export const BackfillCompleted = defineEvent('BackfillCompleted', {
  data: z.object({}),
  personal: [],
  about: [],
  apply: (org) => org.stopAcceptingPastDates(),
  sentence: () => 'Completed the backfill',
  revert: noEffect,
});

/** A set without a metadata file is known only as far as exports had rows and columns for it. */
export const SetFilesNoted = defineEvent('SetFilesNoted', {
  data: z.object({ setIds: z.array(z.string()), haveFiles: z.boolean() }),
  personal: [],
  about: [],
  apply(org, { setIds, haveFiles }): void {
    const { withoutFile, importedSets } = sourcesOf(org);
    org.set(importedSets, true);
    for (const id of setIds) {
      let history = withoutFile.get(id);
      if (!history) org.put(withoutFile, id, (history = org.newHistory()));
      org.set(history, !haveFiles);
    }
  },
  sentence: ({ setIds: { length }, haveFiles }) =>
    `Noted ${length} ${length === 1 ? 'set' : 'sets'} known from ${haveFiles ? 'metadata files' : 'exported rows alone'}`,
  revert(reversal, { setIds, haveFiles }): void {
    if (haveFiles) reversal.draft.record(SetFilesNoted, { setIds, haveFiles: false });
  },
});

const FACT_BY_PREFIX = new Map<string, FactKind>([
  [KEY_PREFIX.user, 'users'],
  [KEY_PREFIX.assignment, 'assignments'],
]);

/** Release 0.1.0 recorded no observations, but the ids that an import linked show what its export held. */
function inferSnapshots(org: OrgWriter, links: readonly { salesforceId: string }[]): void {
  const { changes, snapshots } = sourcesOf(org);
  if (changes.current === 'observation') return;
  for (const kind of new Set(links.map(({ salesforceId }) => FACT_BY_PREFIX.get(salesforceId.slice(0, 3))))) {
    if (kind === undefined) continue;
    const lacksFrozen = kind === 'users' ? 'export' : undefined;
    org.set(snapshots[kind], { source: 'export', keptMissing: false, inferred: true, lacksFrozen });
    org.set(changes, 'inferred');
  }
}
