import type { Changes } from '../../events/changes.ts';
import { foldName } from '../../ids/names.ts';
import type { History } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { PermissionSet, User } from '../../org/records.ts';
import { defineSlice } from '../../org/slice.ts';
import type { OrgWriter } from '../../org/writer.ts';
import type { Permission } from '../../permissions/catalogue.ts';
import type { Instant, Position } from '../../time/moment.ts';
import type { SetDetails } from '../permission-sets/details.ts';
import { FACT_KINDS, type FactKind, type ObservationSource } from './facts.ts';

/** One kind of fact, as a snapshot showed it. */
export interface Snapshot {
  readonly source: ObservationSource;
  readonly keptMissing: boolean;
  /** Worked out from the ids that an import linked, in a log that has no observations. */
  readonly inferred: boolean;
  /** Of users: an `export` did not say which of them are frozen, or a `live` org would not. */
  readonly lacksFrozen?: 'export' | 'live' | undefined;
  /** Of assignments: some may have an expiry that it did not state. */
  readonly lacksExpiries?: boolean | undefined;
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
  /** Whether the last snapshot of its kind had a column, by `columnKey`. Undefined if none had it, or that one was reverted. */
  readonly columns: ReadonlyMap<string, History<boolean>>;
  /** By a set's id: true while the set is known from exported rows alone. */
  readonly withoutFile: ReadonlyMap<string, History<boolean>>;
  /** By a set's id: where an import of release 0.1.0 gave it grants that only a file could have. */
  readonly grantsFromFile: ReadonlyMap<string, Position>;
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
  grantsFromFile: make.newMap(),
  linkedUsers: make.newMap(),
}));

export function sourcesOf(state: OrgReader): Sources {
  return state.slice(SOURCES);
}

/** `*` stands for every column of the kind. */
export function columnKey(kind: FactKind, column: string): string {
  return `${kind}/${foldName(column)}`;
}

/** The column of an export that tells which sets store the permission. */
export function columnOf({ kind, text, action }: Permission): string {
  if (kind === 'system') return text;
  return kind === 'object' || kind === 'field' ? (action ?? kind) : kind;
}

/** The position of the last snapshot, up to `position`, that had the column. */
export function lastSnapshotWith(
  state: OrgReader,
  kind: FactKind,
  column: string,
  position: Position,
): Position | undefined {
  const { columns, snapshots } = sourcesOf(state);
  const lastWith = (name: string): Position => {
    const history = columns.get(columnKey(kind, name));
    const isInLast = history?.at(position);
    if (isInLast === undefined) return 0;
    return snapshots[kind].since(isInLast ? position : (history?.since(position) ?? 0) - 1) ?? 0;
  };
  return Math.max(lastWith('*'), lastWith(column)) || undefined;
}

/** When the change of a commit was made, even if the commit could not be dated back so far. */
export function occurredAt(state: OrgReader, position: Position): Instant {
  const { occurrences } = sourcesOf(state);
  const end = state.commits.endOf(position);
  const isLate = (occurrences.since(end) ?? 0) >= position;
  return isLate ? (occurrences.at(end) as Instant) : state.commits.atPosition(end).instant;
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
  if (details.imported || details.fromFile || details.contentsUnknown === null)
    org.set(sourcesOf(org).importedSets, true);
}

/**
 * For the events that grant or mute. The exports that release 0.1.0 read had user permissions, which it recorded first,
 * and then only objects and fields. So any other kind, or another order, shows that it had the set's file.
 */
export function noteIfOnlyFileGives(org: OrgWriter, set: PermissionSet, permissions: readonly Permission[]): void {
  const { imported, fromFile } = set.details.current ?? {};
  const { head } = org.commits;
  // Once its contents were known, a command may have made the grant.
  if (!imported || fromFile || (set.createdAt <= head && !set.details.at(head)?.contentsUnknown)) return;
  if (set.details.changedAt <= head) return;
  const rest = permissions.findIndex(({ kind }) => kind !== 'system');
  const { grantsFromFile } = sourcesOf(org);
  if (rest < 0 || grantsFromFile.has(set.id)) return;
  if (permissions.some(({ kind }, index) => index >= rest && kind !== 'object' && kind !== 'field'))
    org.put(grantsFromFile, set.id, org.position);
}
