import { foldName, type Permission } from '@permledger/domain';
import { provides } from '@permledger/domain/access';
import { nameAt } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { GroupDifference } from '../batch/sync.ts';
import { type ExportTable, tablesOf } from '../batch/tables.ts';
import type { Importing } from './importing.ts';
import { actionScope } from './set-plan.ts';

/**
 * Compares what each of these groups gives, by the ledger's rules of muting, with the aggregate set that Salesforce
 * calculated for it. Only permissions that the tables had rows or columns for are compared.
 */
export function* compareAggregates(
  importing: Importing,
  tables: readonly ExportTable[],
  groupIds: readonly string[],
): Steps<GroupDifference[]> {
  const { state, ids, aggregates, mirrored } = importing;
  const { position } = state;
  const columns = new Set(
    tablesOf(tables, 'PermissionSet').flatMap(({ input }) => input?.permissionColumns.map(foldName) ?? []),
  );
  const isCovered = ({ kind, action, text }: Permission): boolean =>
    mirrored.has(kind) || mirrored.has(actionScope(kind, action)) || columns.has(foldName(text));

  const differences: GroupDifference[] = [];
  for (const group of groupIds.flatMap((id) => ids.find(state.sets.group, id) ?? [])) {
    const calculated = aggregates.get(group)?.map((text) => state.permissions.resolve(text));
    if (!calculated) continue;
    const stored = (group.composition?.at(position)?.members ?? []).flatMap(({ grants }) => grants.at(position));
    const inAggregate = new Set(calculated.map(({ text }) => foldName(text)));
    for (const permission of new Set([...calculated, ...stored.filter(isCovered)])) {
      const isOurs = provides(state, group, permission, position);
      if (isOurs === inAggregate.has(foldName(permission.text))) continue;
      differences.push({
        group: nameAt(group),
        permission: permission.text,
        givenBy: isOurs ? 'ledger' : 'salesforce',
      });
    }
    yield;
  }
  return differences;
}
