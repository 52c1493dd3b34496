import { ACCESS_COLUMNS, type Cell, tableOf } from '@permledger/client';

/** What `permledger access` lists, of the permissions on show. */
export function accessCsv(held: readonly string[], shown: ReadonlySet<string>): Cell[][] {
  return tableOf(
    held.filter((permission) => shown.has(permission)),
    ACCESS_COLUMNS,
  );
}
