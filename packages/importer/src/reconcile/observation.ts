import {
  type FactKind,
  HOLDER_FACTS,
  type Observation,
  type ObservationSource,
  parsePermission,
} from '@permledger/domain';
import { lacksFile } from '@permledger/domain/access';
import { type Draft, recordSetChanges, SetFilesNoted, slicesOf } from '@permledger/domain/commits';
import { type OrgReader, type PermissionSet, sourcesOf } from '@permledger/domain/org';
import type { StepContent } from '../batch/steps.ts';
import { type ExportTable, inputsOf, type TableObject, tablesOf } from '../batch/tables.ts';
import { entityKindsOf } from './tables/entities.ts';

const FACT_OF_OBJECT: Partial<Record<TableObject, FactKind>> = {
  User: 'users',
  PermissionSetAssignment: 'assignments',
  PermissionSetGroupComponent: 'groups',
  PermissionSet: 'userPermissions',
  Profile: 'userPermissions',
  ObjectPermissions: 'objectPermissions',
  FieldPermissions: 'fieldPermissions',
  PermissionSetTabSetting: 'tabSettings',
  SetupEntityAccess: 'entityAccess',
};

/** These have a column for each permission or action, and an export may have only some of them. */
const HAS_COLUMNS: readonly FactKind[] = ['userPermissions', 'objectPermissions', 'fieldPermissions'];
const SETS_PER_EVENT = 500;
const INPUTS_PER_EVENT = 100;

export interface Origin {
  readonly source: ObservationSource;
  readonly salesforceOrgId?: string | undefined;
  readonly trailEnds?: string | undefined;
  /** Whether what the tables lack was removed. */
  readonly mirrored: boolean;
}

/** What these tables showed. The rows of a single set say nothing about the org. */
export function observationOf(state: OrgReader, batch: StepContent, { mirrored, ...origin }: Origin): Observation {
  const { tables = [] } = batch;
  const covers = new Map<FactKind, Observation['covers'][number]>();
  for (const table of tables) {
    const kind = FACT_OF_OBJECT[table.object];
    if (kind === undefined || ('oneSet' in table && table.oneSet)) continue;
    const earlier = covers.get(kind);
    // An export of SetupEntityAccess is often of one type, where a sync asks for all.
    const isByType = kind === 'entityAccess' && origin.source === 'export';
    const stated = isByType ? entityKindsOf(tables) : HAS_COLUMNS.includes(kind) ? columnsOf(table) : undefined;
    const columns = stated && [...new Set([...(earlier?.columns ?? []), ...stated])];
    // An export of sets with no permission column names them, and tells nothing of what they hold.
    if (columns?.length === 0) continue;
    const rows = (earlier?.rows ?? 0) + (table.input?.rows ?? table.rows.length);
    const isFirst = sourcesOf(state).snapshots[kind].since(state.commits.head) === undefined;
    const hadNothing = isFirst && (HOLDER_FACTS.includes(kind) || !hadFiles(state));
    covers.set(kind, {
      kind,
      rows,
      columns,
      keptMissing: mirrored || hadNothing || kind === 'userPermissions' ? undefined : true,
    });
  }
  const [users, assignments] = [covers.get('users'), covers.get('assignments')];
  if (users && lacksFrozen(state, batch)) users.columns = ['IsActive'];
  if (assignments && lacksExpiries(state, batch)) assignments.lacksExpiries = true;
  const all = inputsOf(tables);
  const inputs = all
    .slice(0, INPUTS_PER_EVENT)
    .map(({ file, rows, sha256 }) => ({ name: baseName(file), rows, sha256 }));
  return { ...origin, covers: [...covers.values()], inputs, moreInputs: all.length - inputs.length || undefined };
}

function lacksFrozen(state: OrgReader, { tables = [], onlyUsers }: StepContent): boolean {
  if (tablesOf(tables, 'UserLogin').length > 0) return false;
  const users = tablesOf(tables, 'User');
  // A step whose rows are all as in the snapshot before has its columns too.
  if (onlyUsers && users.every(({ rows }) => rows.length === 0))
    return sourcesOf(state).snapshots.users.current?.lacksFrozen !== undefined;
  return !users.some(({ rows }) => rows.some(({ frozen }) => frozen !== undefined));
}

function lacksExpiries(state: OrgReader, { tables = [], changes = [], onlyUsers, observed }: StepContent): boolean {
  // The trail's row for a removal says only that the assignment had an expiry.
  if (changes.some((each) => each.type === 'assignment' && each.held && each.expiresAt === undefined)) return true;
  // A sync reads the column wherever the org has expiries.
  if (observed?.salesforceOrgId !== undefined) return false;
  const assignments = tablesOf(tables, 'PermissionSetAssignment');
  if (onlyUsers && assignments.every(({ rows }) => rows.length === 0))
    return sourcesOf(state).snapshots.assignments.current?.lacksExpiries === true;
  return assignments.some(({ rows }) => rows[0] !== undefined && rows[0].expiresAt === undefined);
}

/** Whether metadata files, or an import of 0.1.0, had told what some set holds before this import. */
function hadFiles(state: OrgReader): boolean {
  const { head } = state.commits;
  return state.allSets.some(({ id, details }) => {
    const { imported, contentsUnknown } = details.at(head) ?? {};
    return imported && !contentsUnknown && !sourcesOf(state).withoutFile.get(id)?.at(head);
  });
}

/** A client of release 0.1.0 does not say which columns it read, so its rows must show them. */
function columnsOf(table: ExportTable): string[] {
  if (table.input) return table.input.permissionColumns;
  const switched = table.rows.flatMap((row) => ('enabled' in row ? [...row.enabled, ...row.disabled] : []));
  return [...new Set(switched.map((text) => parsePermission(text).action ?? text))];
}

/** The folders above a file are those of somebody's machine, and say nothing about the org. */
function baseName(file: string): string {
  return file.slice(file.search(/[^/\\]*$/));
}

/**
 * Records which of the sets that an import has told of are known from rows alone, and which have got a file since. A
 * doubt that 0.1.0 left is settled only by a commit that is made anyway, so that a repeated import still records nothing.
 */
export function recordSetFiles(draft: Draft, filed: (set: PermissionSet) => boolean, isCommitted: boolean): void {
  const { state, before } = draft;
  const { withoutFile } = sourcesOf(state);
  const gotFiles: string[] = [];
  const lackFiles: string[] = [];
  for (const set of state.allSets) {
    const details = set.details.current;
    if (!details?.imported || details.contentsUnknown) continue;
    const earlier = set.details.at(before.position);
    if (withoutFile.get(set.id)?.current) {
      if (filed(set)) gotFiles.push(set.id);
    } else if (!filed(set) && (!earlier || earlier.contentsUnknown)) lackFiles.push(set.id);
    else if (isCommitted && filed(set) && lacksFile(state, set, state.position))
      recordSetChanges(draft, set, { fromFile: true });
  }
  for (const setIds of slicesOf(gotFiles, SETS_PER_EVENT)) draft.record(SetFilesNoted, { setIds, haveFiles: true });
  for (const setIds of slicesOf(lackFiles, SETS_PER_EVENT)) draft.record(SetFilesNoted, { setIds, haveFiles: false });
}
