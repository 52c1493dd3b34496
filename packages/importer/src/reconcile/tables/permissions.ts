import { objectOfField, parsePermission } from '@permledger/domain';
import { normalizeId, ROW_PREFIX } from '@permledger/domain';
import { nameAt, type PermissionSet, SET_KINDS } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import { KIND_OF_OBJECT, permissionRowsOf, type PermissionTable } from '../../batch/permission-rows.ts';
import type { PermissionRow, SetReference, SetRow } from '../../batch/tables.ts';
import { remembering, requireListedSet } from '../identity/sets.ts';
import type { Importing } from '../importing.ts';
import { rowError, type RowFaults } from '../row-errors.ts';
import { actionScope, type Scope } from '../set-plan.ts';

export function planSwitches(
  importing: Importing,
  set: PermissionSet,
  row: Pick<SetRow, 'line' | 'enabled' | 'disabled'>,
  file: string,
): void {
  const plan = importing.planOf(set);
  if (row.enabled.length + row.disabled.length === 0) return;
  if (set.kind === 'group') {
    // These are what Salesforce worked out from the members. Stored, they would outlive the members' grants.
    if (row.enabled.length > 0) importing.warnings.add('impliedRow', `${nameAt(set)} (${file}:${row.line})`);
    if (!importing.aggregates.get(set)?.push(...row.enabled)) importing.aggregates.set(set, [...row.enabled]);
    return;
  }
  plan.details.contentsUnknown = null;
  let repeats = false;
  let conflicts = false;
  for (const on of [false, true]) {
    for (const text of on ? row.enabled : row.disabled) {
      const earlier = plan.switch(text, on);
      repeats ||= earlier !== undefined;
      conflicts ||= earlier === !on;
    }
  }
  if (repeats)
    importing.warnings.add(conflicts ? 'conflictingRow' : 'duplicateRow', `${nameAt(set)} (${file}:${row.line})`);
}

export function parentFinder(importing: Importing): (reference: SetReference) => PermissionSet | undefined {
  return remembering((reference) => requireListedSet(importing, reference, SET_KINDS, 'permission set or profile'));
}

/** The permissions of which a table tells the whole truth. A client of release 0.1.0 does not list its actions. */
function scopesOf(table: PermissionTable): Scope[] {
  const kind = KIND_OF_OBJECT[table.object];
  const texts = table.rows.slice(0, 1).flatMap(({ enabled, disabled }) => [...enabled, ...disabled]);
  const actions = table.actions ?? texts.map((text) => parsePermission(text).action);
  return actions.length === 0 ? [kind] : actions.map((action) => actionScope(kind, action));
}

function isRowId(id: string): boolean {
  return (id.startsWith(ROW_PREFIX.field) || id.startsWith(ROW_PREFIX.object)) && normalizeId(id) === id;
}

function takeRow(importing: Importing, set: PermissionSet, row: PermissionRow, file: string): void {
  if (row.implied && set.kind !== 'group') {
    importing.planOf(set);
    importing.impliedRows.push({ set, row, file });
    return;
  }
  planSwitches(importing, set, row, file);
  const { id, enabled } = row;
  if (id === undefined || set.kind === 'group' || enabled[0] === undefined) return;
  if (!isRowId(id)) throw rowError(`${id} is not the id of an ObjectPermissions or FieldPermissions row`);
  importing.ids.link(id, set.id, importing.spellings.subjectOf(enabled[0]));
}

/** Adds the rows of object, field and tab permissions to their sets' plans. */
export function* takePermissionRows(importing: Importing, table: PermissionTable, faults: RowFaults): Steps {
  const scopes = importing.mirror ? scopesOf(table) : [];
  const find = parentFinder(importing);
  const parents = new Set<PermissionSet>();
  yield* faults.each(table.file, permissionRowsOf(table), (row, file) => {
    const parent = find(row.set);
    if (!parent) return;
    parents.add(parent);
    takeRow(importing, parent, row, file);
  });
  for (const scope of scopes) {
    if (!table.oneSet) importing.mirrored.add(scope);
    for (const parent of parents) importing.planOf(parent).covered.add(scope);
  }
}

/**
 * A made-up row is skipped if the wider permission that it comes from is known. Otherwise it is the only trace of the
 * access, and counts. It only ever adds, since the same object may have a stored row beside it.
 */
export function* takeImpliedRows(importing: Importing): Steps {
  for (const { set, row, file } of importing.impliedRows) {
    const plan = importing.planOf(set);
    const { kind, name } = parsePermission(row.enabled[0] ?? row.disabled[0] ?? '');
    const wider = kind === 'field' ? `object:${objectOfField(name)}:viewAllFields` : 'system:ModifyAllData';
    if (plan.willHold(importing.state.permissions.resolve(wider)))
      importing.warnings.add('impliedRow', `${name} (${file}:${row.line})`);
    else for (const text of row.enabled) plan.switch(text, true);
    yield;
  }
}
