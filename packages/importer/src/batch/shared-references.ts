import { type ExportTable, type SetReference, tablesOf } from './tables.ts';

/** Below this, the memory saved is not worth the time. */
const MANY_ROWS = 20_000;

export function isSameReference(a: SetReference, b: SetReference): boolean {
  const isSameRecord = a.id === b.id && a.ownedSetId === b.ownedSetId && a.kind === b.kind;
  return a === b || (isSameRecord && a.name === b.name && a.label === b.label && a.fileName === b.fileName);
}

/**
 * Lets the assignment rows that name one user, or one set, share one reference. That leaves a third of their memory, and
 * a large org has hundreds of thousands, which are held until the commit is stored.
 */
export function* shareReferences(tables: readonly ExportTable[]): Generator<void> {
  const known = new Map<string | undefined, SetReference>();
  function shared<Reference extends SetReference>(reference: Reference): Reference {
    const key = reference.id ?? reference.ownedSetId ?? reference.name;
    const first = known.get(key);
    if (!first) known.set(key, reference);
    return first && isSameReference(first, reference) ? (first as Reference) : reference;
  }
  for (const { rows } of tablesOf(tables, 'PermissionSetAssignment')) {
    for (const row of rows.length < MANY_ROWS ? [] : rows) {
      row.user = shared(row.user);
      row.set = shared(row.set);
      if (row.line % 256 === 0) yield;
    }
  }
}
