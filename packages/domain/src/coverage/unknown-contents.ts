import { finalLeaderOf } from '../access/leaders.ts';
import { FACT_KINDS, type FactKind, factOf, HOLDER_FACTS } from '../features/sources/facts.ts';
import { columnKey, sourcesOf } from '../features/sources/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Position } from '../time/moment.ts';

/** Whether exports had told, up to that position, which sets store this permission. */
function hasColumn(state: OrgReader, permission: Permission, position: Position): boolean {
  const kind = factOf(permission);
  const column = permission.kind === 'system' ? permission.text : (permission.action ?? permission.kind);
  return isCovered(state, kind, '*', position) || isCovered(state, kind, column, position);
}

function isCovered(state: OrgReader, kind: FactKind, column: string, position: Position): boolean {
  return (sourcesOf(state).columns.get(columnKey(kind, column)) ?? Infinity) <= position;
}

/** Whether what is known of one set, not of its members, leaves open that it gives the permission, or without one, anything. */
export function isPartlyKnown(
  state: OrgReader,
  set: PermissionSet,
  permission: Permission | undefined,
  position: Position,
): boolean {
  if (!sourcesOf(state).withoutFile.get(set.id)?.at(position)) return false;
  if (set.kind === 'group') return !isCovered(state, 'groups', '*', position);
  if (!permission) {
    const { snapshots } = sourcesOf(state);
    return FACT_KINDS.some(
      (kind) => kind !== 'groups' && !HOLDER_FACTS.includes(kind) && snapshots[kind].lastKnown(position) === undefined,
    );
  }
  const deciding = finalLeaderOf(state, permission, position);
  // An org without View All Fields has no column for it, so only Modify All Data is waited for.
  const implier = deciding.impliedBy === state.permissions.modifyAllData ? [deciding.impliedBy] : [];
  return [deciding, ...implier].some((each) => !hasColumn(state, each, position));
}
