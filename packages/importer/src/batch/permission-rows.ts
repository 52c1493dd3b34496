import { formatPermission } from '@permledger/domain';
import type { PERMISSION_OBJECTS, PermissionRow, TableOf } from './tables.ts';

export type PermissionTable = TableOf<(typeof PERMISSION_OBJECTS)[number]>;
export type RowAction = NonNullable<PermissionTable['actions']>[number];

/** How the id of a row starts that Salesforce made up from a wider permission. */
export const IMPLIED_ID = '000';

export const KIND_OF_OBJECT = {
  ObjectPermissions: 'object',
  FieldPermissions: 'field',
  PermissionSetTabSetting: 'tab',
} as const;

/** Every row of a table, with those of its blocks spelled out one at a time. */
export function* permissionRowsOf({
  object,
  rows,
  actions = [],
  blocks = [],
}: PermissionTable): Generator<PermissionRow> {
  yield* rows;
  const kind = KIND_OF_OBJECT[object];
  for (const { set, lines, names, granted, ids } of blocks) {
    for (const [index, line] of lines.entries()) {
      const [name = '', bits = 0, id = ''] = [names[index], granted[index], ids[index]];
      const row: PermissionRow = { line, set, enabled: [], disabled: [] };
      if (id === IMPLIED_ID) row.implied = true;
      else if (id !== '') row.id = id;
      for (const [bit, action] of actions.entries()) {
        row[bits & (1 << bit) ? 'enabled' : 'disabled'].push(formatPermission({ kind, name, action }));
      }
      yield row;
    }
  }
}
