import { finalLeaderOf } from '../access/leaders.ts';
import type { Note } from '../access/note.ts';
import { FACT_KINDS, type FactKind, factOf, HOLDER_FACTS } from '../features/sources/facts.ts';
import { columnKey, columnOf, lastSnapshotWith, sourcesOf } from '../features/sources/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import { formatInstant, type Position } from '../time/moment.ts';
import { lacksFile } from './set-files.ts';

/** Whether an export had told of this column for the set. A set that came later is not in the one that had the column. */
function isCovered(state: OrgReader, set: PermissionSet, kind: FactKind, column: string, position: Position): boolean {
  const { snapshots, withoutFile } = sourcesOf(state);
  const seen = lastSnapshotWith(state, kind, column, position);
  if (seen === undefined) return false;
  return seen === snapshots[kind].since(position) || (withoutFile.get(set.id)?.since(position) ?? 0) < seen;
}

/** Whether what is known of one set, not of its members, leaves open that it gives the permission, or without one, anything. */
export function isPartlyKnown(
  state: OrgReader,
  set: PermissionSet,
  permission: Permission | undefined,
  position: Position,
): boolean {
  if (!lacksFile(state, set, position)) return false;
  if (set.kind === 'group') return !isCovered(state, set, 'groups', '*', position);
  if (!permission) {
    const { snapshots } = sourcesOf(state);
    return FACT_KINDS.some(
      (kind) => kind !== 'groups' && !HOLDER_FACTS.includes(kind) && snapshots[kind].lastKnown(position) === undefined,
    );
  }
  const deciding = finalLeaderOf(state, permission, position);
  // An org without View All Fields has no column for it, so only Modify All Data is waited for.
  const implier = deciding.impliedBy === state.permissions.modifyAllData ? [deciding.impliedBy] : [];
  return [deciding, ...implier].some((each) => !isCovered(state, set, factOf(each), columnOf(each), position));
}

/** The permissions in groups of which every source tells all or none, such as the reading of any field. */
export function byColumn(state: OrgReader, permissions: Iterable<Permission>, position: Position): Permission[][] {
  const groups = new Map<string, Permission[]>();
  for (const permission of new Set(permissions)) {
    const deciding = finalLeaderOf(state, permission, position);
    const key = columnKey(factOf(deciding), columnOf(deciding));
    const group = groups.get(key);
    if (group) group.push(permission);
    else groups.set(key, [permission]);
  }
  return [...groups.values()];
}

/** A snapshot that has no column for the permission leaves it as an earlier one had it, however old that is. */
export function droppedColumnNotes(state: OrgReader, permission: Permission, position: Position): Note[] {
  const deciding = finalLeaderOf(state, permission, position);
  const implier = deciding.impliedBy === state.permissions.modifyAllData ? [deciding.impliedBy] : [];
  return [deciding, ...implier].flatMap((each) => {
    const kind = factOf(each);
    const seen = lastSnapshotWith(state, kind, columnOf(each), position);
    if (seen === undefined || seen === sourcesOf(state).snapshots[kind].since(position)) return [];
    const from = formatInstant(state.commits.atPosition(seen).instant);
    const message = `Which sets give ${each.text} was last seen at ${from}: later snapshots have no column for it.`;
    return { code: 'BETWEEN_OBSERVATIONS', message, kinds: [kind], from };
  });
}
