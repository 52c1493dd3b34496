import type { Changes } from '../../events/changes.ts';
import { foldName } from '../../ids/names.ts';
import type { History } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { PermissionSet, User } from '../../org/records.ts';
import { defineSlice } from '../../org/slice.ts';
import type { OrgWriter } from '../../org/writer.ts';
import type { Instant, Position } from '../../time/moment.ts';
import type { SetDetails } from '../permission-sets/details.ts';
import { FACT_KINDS, type FactKind, type ObservationSource } from './facts.ts';

/** One kind of fact, as a snapshot showed it. */
export interface Snapshot {
  readonly source: ObservationSource;
  readonly keptMissing: boolean;
  /** Worked out from the ids that an import linked, in a log that has no observations. */
  readonly inferred: boolean;
  /** For one that was rewound through a trail which ends before the real snapshot. */
  readonly trailEnds?: string | undefined;
}

export interface TrailPiece {
  readonly from: Instant;
  readonly to: Instant;
  readonly notUnderstood: number;
}

/** What the org knows of the sources that it follows. */
export interface Sources {
  /** How far imports of git history have come. */
  readonly gitCommit: History<string>;
  readonly salesforceOrgId: History<string>;
  /** Set whenever an import brings a set, or tells what one holds that was unknown. */
  readonly importedSets: History<true>;
  /** Set by each observation, and each piece of trail, so that what is derived from them knows when it is stale. */
  readonly changes: History<'observation' | 'inferred'>;
  readonly snapshots: Readonly<Record<FactKind, History<Snapshot>>>;
  readonly trail: History<TrailPiece>;
  /** When the change of a commit really happened, for the commits that could not be dated back so far. */
  readonly occurrences: History<Instant>;
  /** The position since which exports have had a column, by `columnKey`. */
  readonly columns: ReadonlyMap<string, Position>;
  /** By a set's id: true while the set is known from exported rows alone. */
  readonly withoutFile: ReadonlyMap<string, History<boolean>>;
  /** The users that have an id in Salesforce, by their own id. */
  readonly linkedUsers: ReadonlyMap<string, true>;
}

const SOURCES = defineSlice<Sources>('sources', (make) => ({
  gitCommit: make.newHistory(),
  salesforceOrgId: make.newHistory(),
  importedSets: make.newHistory(),
  changes: make.newHistory(),
  snapshots: Object.fromEntries(FACT_KINDS.map((kind) => [kind, make.newHistory()])) as Sources['snapshots'],
  trail: make.newHistory(),
  occurrences: make.newHistory(),
  columns: make.newMap(),
  withoutFile: make.newMap(),
  linkedUsers: make.newMap(),
}));

export function sourcesOf(state: OrgReader): Sources {
  return state.slice(SOURCES);
}

/** `*` stands for every column of the kind. */
export function columnKey(kind: FactKind, column: string): string {
  return `${kind}/${foldName(column)}`;
}

/** False for an org that is driven by commands alone, which is its own truth. */
export function followsSource(state: OrgReader): boolean {
  const { importedSets, changes } = sourcesOf(state);
  return importedSets.current !== undefined || changes.current !== undefined;
}

/** False for the ledger's own sets: those that no import has ever named. */
export function isImportedSet({ details }: PermissionSet): boolean {
  return details.lastKnown()?.imported === true;
}

/** False for the ledger's own accounts: those that no import has ever named. */
export function isImportedUser(state: OrgReader, user: User): boolean {
  return user.details.current?.imported === true || sourcesOf(state).linkedUsers.has(user.id);
}

/** For the events that create or update a set. */
export function noteIfImported(org: OrgWriter, details: Changes<SetDetails>): void {
  if (details.imported || details.contentsUnknown === null) org.set(sourcesOf(org).importedSets, true);
}
