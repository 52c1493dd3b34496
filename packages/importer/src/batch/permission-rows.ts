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
  // Every set has rows for the same names. Texts that are shared are built, and hashed by a map, only once.
  const textsByName = new Map<string, string[]>();
  for (const { set, lines, names, granted, ids } of blocks) {
    for (let index = 0; index < lines.length; index++) {
      const name = names[index] as string;
      let texts = textsByName.get(name);
      if (!texts) textsByName.set(name, (texts = actions.map((action) => formatPermission({ kind, name, action }))));
      const bits = granted[index] as number;
      const implied = ids[index] === IMPLIED_ID || undefined;
      yield {
        line: lines[index] as number,
        id: (!implied && ids[index]) || undefined,
        set,
        implied,
        enabled: texts.filter((_, bit) => bits & (1 << bit)),
        disabled: texts.filter((_, bit) => !(bits & (1 << bit))),
      };
    }
  }
}
