export type Row = ReadonlyMap<string, string | number>;

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

/** A record's fields by dotted path. A subquery's records are spelled out in one cell, one a line. */
function* fieldsOf(record: Record<string, unknown>, prefix = ''): Generator<[string, string | number]> {
  for (const [name, value] of Object.entries(record)) {
    if (name === 'attributes') continue;
    if (!isObject(value)) {
      yield [
        prefix + name,
        typeof value === 'number' || typeof value === 'string' ? value : value === null ? '' : JSON.stringify(value),
      ];
    } else if (Array.isArray(value.records)) {
      const lines = value.records.filter(isObject).map((child) => [...new Map(fieldsOf(child)).values()].join(', '));
      yield [prefix + name, lines.join('\n')];
    } else {
      yield* fieldsOf(value, `${prefix}${name}.`);
    }
  }
}

/** Salesforce's nested records as a flat table. */
export function flatten(records: readonly Record<string, unknown>[]): { headers: string[]; rows: Row[] } {
  const rows = records.map((record) => new Map(fieldsOf(record)));
  const paths = new Set<string>();
  for (const row of rows) for (const path of row.keys()) paths.add(path);
  // A parent that is null in one record and present in another is one set of columns, in the parent's place.
  const leaves = [...paths].flatMap((path) => {
    const below = [...paths].filter((other) => other.startsWith(`${path}.`));
    return below.length === 0
      ? path
      : below.filter((other) => ![...paths].some((deeper) => deeper.startsWith(`${other}.`)));
  });
  return { headers: [...new Set(leaves)], rows };
}
