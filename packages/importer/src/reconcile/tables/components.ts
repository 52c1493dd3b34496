import { membershipsOf, type PermissionSet } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import { type ExportTable, type SetReference, tablesOf } from '../../batch/tables.ts';
import { findSet, linkSet, nameForNew, requireListedSet } from '../identity/sets.ts';
import type { Importing } from '../importing.ts';
import { createUnknownSet } from '../metadata.ts';
import { rowError, type RowFaults } from '../row-errors.ts';

function plannedMembers({ plans }: Importing, group: PermissionSet): PermissionSet[] {
  return [...(plans.get(group)?.members ?? membershipsOf(group).map(({ member }) => member))];
}

/** A group or a member that the row names, and that nothing else tells of, stands in with unknown contents. */
function setFor(importing: Importing, reference: SetReference, group?: PermissionSet): PermissionSet | undefined {
  const { kind = 'set', id, name } = reference;
  const kinds = group ? (['set', 'muting'] as const) : (['group'] as const);
  let set = findSet(importing, reference, kinds);
  if (!set && kind === 'muting' && group) {
    // A group has one muting set, so an id without a name is that of the one which its file gave it.
    const muting = plannedMembers(importing, group).filter(
      (each) => each.kind === 'muting' && importing.ids.otherIdOf(each, id) === undefined,
    );
    if (muting.length === 1 && name === undefined) [set] = muting;
  }
  if (!set && (name !== undefined || kind === 'muting')) {
    set = createUnknownSet(importing, kind, nameForNew(importing, reference, kind) ?? '', importing.ids.free(id));
  }
  if (!set) return requireListedSet(importing, reference, kinds, group ? 'permission set' : 'group');
  if (importing.skips(set)) return undefined;
  linkSet(importing, set, reference);
  return set;
}

/** Plans the members of groups from the rows of PermissionSetGroupComponent. */
export function* takeComponents(importing: Importing, all: readonly ExportTable[], faults: RowFaults): Steps {
  const { mirror, snapshot, state } = importing;
  const tables = tablesOf(all, 'PermissionSetGroupComponent');
  if (tables.length === 0) return;
  const listed = new Map<PermissionSet, Set<PermissionSet>>();
  yield* faults.eachOf(tables, (row) => {
    const group = setFor(importing, row.group);
    const member = group && setFor(importing, row.member, group);
    if (!group || !member) return;
    if (group.kind !== 'group' || member.kind === 'group' || member.kind === 'profile') {
      throw rowError('only a permission set or a muting set can be a member, and only of a group');
    }
    listed.set(group, (listed.get(group) ?? new Set<PermissionSet>()).add(member));
    importing.named.add(member);
  });

  // To drop a muting set widens access, and an export by PermissionSet.Name leaves them out.
  const coversMuting =
    [...listed.values()].some((members) => [...members].some(({ kind }) => kind === 'muting')) ||
    (snapshot && tablesOf(all, 'MutingPermissionSet').length > 0);
  const isImported = (group: PermissionSet): boolean =>
    group.details.current?.imported === true || importing.plans.has(group);
  for (const group of new Set([...listed.keys(), ...(mirror ? state.sets.group.at().filter(isImported) : [])])) {
    const isFiled = !snapshot && importing.filed.has(group);
    const kept = plannedMembers(importing, group).filter(
      ({ kind }) => !mirror || isFiled || (kind === 'muting' && !coversMuting),
    );
    const plan = importing.planOf(group);
    plan.members = new Set([...kept, ...(listed.get(group) ?? [])]);
    plan.details.contentsUnknown = null;
    for (const { member } of membershipsOf(group))
      if (!isFiled && !plan.members.has(member)) importing.removals.note('group members');
    yield;
  }
}
