import { foldName, objectOfField, parsePermission } from '@permledger/domain';
import { recordSet, recordSetChanges } from '@permledger/domain/commits';
import { nameAt, type PermissionSet } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ImportedMetadata } from '../batch/batch.ts';
import type { ImportedTable, PermissionRow, SetReference, SetRow } from '../batch/tables.ts';
import type { Importing } from './importing.ts';
import { licenseFor } from './licenses.ts';
import { holdsNothing } from './mirror.ts';
import { findSet, ledgerName, linkSet, type Misses, rowError, setById } from './resolve.ts';

function planSwitches(importing: Importing, set: PermissionSet, row: SetRow | PermissionRow, place: string): void {
  const plan = importing.planOf(set);
  if (row.enabled.length + row.disabled.length === 0) return;
  if (set.kind === 'group') {
    // These are what Salesforce worked out from the members. Stored, they would outlive the members' grants.
    if (row.enabled.length > 0) importing.warnings.add('impliedRow', `${nameAt(set)} (${place})`);
    return;
  }
  plan.details.contentsUnknown = null;
  let repeat: 'duplicateRow' | 'conflictingRow' | undefined;
  for (const [texts, on] of [
    [row.disabled, false],
    [row.enabled, true],
  ] as const) {
    for (const text of texts) {
      const earlier = plan.switch(text, on);
      if (earlier !== undefined) repeat = earlier === on ? (repeat ?? 'duplicateRow') : 'conflictingRow';
    }
  }
  if (repeat) importing.warnings.add(repeat, `${nameAt(set)} (${place})`);
}

function rename(importing: Importing, set: PermissionSet, name: string | undefined): void {
  if (name === undefined || importing.filed.has(set) || importing.state.sets[set.kind].find(name)) return;
  recordSetChanges(importing.draft, set, { name });
}

/** Comes before the metadata, which would take the file of a renamed set for that of a new one. */
export function* renameSets(
  importing: Importing,
  tables: readonly ImportedTable[],
  metadata: ImportedMetadata | undefined,
): Steps {
  if (!metadata) return;
  const files = new Set(metadata.sets.map(({ kind, name }) => `${kind}:${foldName(name)}`));
  for (const row of tables.flatMap((table) => (table.object === 'PermissionSet' ? table.rows : []))) {
    const id = row.set.id ?? row.set.ownedSetId;
    const set = id !== undefined && importing.ids.isLinked(id) ? setById(importing, id) : undefined;
    yield;
    if (!set || (row.set.kind ?? set.kind) !== set.kind || importing.isProtected(set)) continue;
    if (!files.has(`${set.kind}:${foldName(nameAt(set))}`)) rename(importing, set, ledgerName(importing, row.set));
  }
}

/** A mirror takes a renamed file for a new set, and empties the old one. Its ids then follow the name. */
function followRenamedFile(importing: Importing, reference: SetReference, name: string | undefined): void {
  const old = setById(importing, reference.id ?? reference.ownedSetId);
  const heir = old && name !== undefined ? importing.state.sets[old.kind].find(name) : undefined;
  if (!old || !heir || heir === old || importing.isProtected(heir)) return;
  const wasEmptied = holdsNothing(old) && !old.details.current?.contentsUnknown && !importing.filed.has(old);
  if (wasEmptied) linkSet(importing, heir, reference);
}

function setFor(importing: Importing, row: SetRow): PermissionSet | undefined {
  const { draft, ids } = importing;
  const { kind = 'set', id, ownedSetId } = row.set;
  const name = ledgerName(importing, row.set);
  followRenamedFile(importing, row.set, name);
  const known = findSet(importing, { ...row.set, label: undefined }, ['set', 'group']);
  if (importing.skips(known)) return undefined;
  if (known) {
    rename(importing, known, name);
    return known;
  }
  // A profile's own set has a made-up name. Until an export gives the profile's, its id serves.
  const newName = name ?? (kind === 'profile' ? (id ?? ownedSetId) : undefined);
  if (newName === undefined) throw rowError('it is about a set that is not known, and gives no name for it');
  const contentsUnknown = kind === 'group' || row.enabled.length + row.disabled.length === 0 || undefined;
  const given = { id: ids.free(id), ownedSetId: ids.free(ownedSetId) };
  return recordSet(draft, kind, newName, { ...row.details, contentsUnknown, imported: true }, given);
}

export function takeSetRow(importing: Importing, row: SetRow, place: string): void {
  const set = setFor(importing, row);
  if (!set) return;
  linkSet(importing, set, row.set);
  const { details } = importing.planOf(set);
  Object.assign(details, row.details);
  const { license } = row;
  const knownId = details.licenseId ?? set.details.current?.licenseId;
  if (license === null) details.licenseId = null;
  else if (license?.id !== undefined && license.name === undefined && knownId?.startsWith(license.id.slice(0, 3))) {
    // The set's file named its licence, and the export gives that licence's id. A set's licence never changes.
    if (!importing.ids.isLinked(license.id)) importing.ids.link(license.id, knownId);
  } else if (license) details.licenseId = licenseFor(importing, license, set.kind).id;
  planSwitches(importing, set, row, place);
}

export function parentOf(importing: Importing, row: PermissionRow, misses: Misses): PermissionSet | undefined {
  const set =
    findSet(importing, row.set, ['set', 'group', 'profile', 'muting']) ??
    misses.refuse(
      'permission set or profile',
      row.set,
      () => importing.state.allSets.filter((each) => each.details.current),
      'PermissionSet',
    );
  if (importing.skips(set)) return undefined;
  linkSet(importing, set, row.set);
  return set;
}

export function takePermissionRow(importing: Importing, set: PermissionSet, row: PermissionRow, place: string): void {
  const { kind, name } = parsePermission(row.enabled[0] ?? row.disabled[0] ?? '');
  if (row.implied && set.kind !== 'group') {
    importing.planOf(set);
    importing.impliedRows.push({ set, row, place });
    return;
  }
  planSwitches(importing, set, row, place);
  if (set.kind !== 'group' && row.enabled.length > 0) {
    importing.ids.link(row.id, set.id, `${kind}:${importing.state.permissions.subject(kind, name)?.name ?? name}`);
  }
}

/**
 * A made-up row is skipped if the wider permission that it comes from is known. Otherwise it is the only trace of the
 * access, and counts. It only ever adds, since the same object may have a stored row beside it.
 */
export function* takeImpliedRows(importing: Importing): Steps {
  for (const { set, row, place } of importing.impliedRows) {
    const plan = importing.planOf(set);
    const { kind, name } = parsePermission(row.enabled[0] ?? row.disabled[0] ?? '');
    const wider = kind === 'field' ? `object:${objectOfField(name)}:viewAllFields` : 'system:ModifyAllData';
    if (plan.willHold(importing.state.permissions.resolve(wider)))
      importing.warnings.add('impliedRow', `${name} (${place})`);
    else for (const text of row.enabled) plan.switch(text, true);
    yield;
  }
}
