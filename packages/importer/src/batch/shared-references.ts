import { type ExportTable, tablesOf } from './tables.ts';

/** Below this, the memory saved is not worth the time. */
const MANY_ROWS = 20_000;

/**
 * Lets the assignment rows that name one user, or one set, share one reference. That leaves a third of their memory, and
 * a large org has hundreds of thousands, which are held until the commit is stored.
 */
export function* shareReferences(tables: readonly ExportTable[]): Generator<void> {
  const known = new Map<string, object>();
  function shared<Reference extends object>(reference: Reference): Reference {
    const key = JSON.stringify(reference);
    if (!known.has(key)) known.set(key, reference);
    return known.get(key) as Reference;
  }
  for (const { rows } of tablesOf(tables, 'PermissionSetAssignment')) {
    for (const row of rows.length < MANY_ROWS ? [] : rows) {
      row.user = shared(row.user);
      row.set = shared(row.set);
      if (row.line % 256 === 0) yield;
    }
  }
}
