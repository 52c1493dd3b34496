import { foldName, type SetKind } from '@permledger/domain';
import type { ExportTable, SetReference } from '../../batch/tables.ts';

/** Every reference to a set, a group, a profile or a muting set in a table. */
function* setReferencesOf(table: ExportTable): Generator<SetReference> {
  if ('blocks' in table) for (const block of table.blocks ?? []) yield block.set;
  for (const row of table.rows) {
    if ('set' in row) yield row.set;
    else if ('member' in row) yield* [row.group, row.member];
    else if ('profile' in row && row.profile) yield { ...row.profile, kind: 'profile' };
  }
}

/** The ids that a batch gives to each name. Where there are two, the name cannot say which record is which. */
export class Claims {
  readonly #tables: readonly ExportTable[];
  #ids: Map<string, Set<string>> | undefined;

  constructor(tables: readonly ExportTable[]) {
    this.#tables = tables;
  }

  /** The other ids of the same sort as `id` that go by this name. */
  rivalsOf(id: string | undefined, kind: SetKind, name: string): string[] {
    if (id === undefined) return [];
    this.#ids ??= this.#gather();
    return [...(this.#ids.get(keyOf(kind, name)) ?? [])].filter(
      (other) => other !== id && other.startsWith(id.slice(0, 3)),
    );
  }

  #gather(): Map<string, Set<string>> {
    const claims = new Map<string, Set<string>>();
    for (const table of this.#tables) {
      for (const { kind = 'set', id, ownedSetId, name, fileName } of setReferencesOf(table)) {
        const claimed = fileName ?? name;
        if (claimed === undefined) continue;
        const key = keyOf(kind, claimed);
        const ids = claims.get(key) ?? new Set();
        for (const each of [id, ownedSetId]) if (each !== undefined) ids.add(each);
        claims.set(key, ids);
      }
    }
    return claims;
  }
}

function keyOf(kind: SetKind, name: string): string {
  return `${kind}:${foldName(name)}`;
}

const APART = ' (imported)';

/** The name of a source's set whose own name belongs to one of the ledger's own sets. */
export function apartName(name: string): string {
  return name + APART;
}

export function withoutApartMark(name: string): string {
  return name.endsWith(APART) ? name.slice(0, -APART.length) : name;
}

/** The name of a record whose own name belongs to another record in the ledger. */
export function nameWithId(name: string, id: string): string {
  return `${name} (${id})`;
}
