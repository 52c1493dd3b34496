import type { ImportBatch, ImportedMetadata } from '../batch/batch.ts';
import type { StepContent } from '../batch/steps.ts';
import type { ExportTable, Reference, SetReference, UserRow } from '../batch/tables.ts';
import { changesOf, introduction } from './changes.ts';
import type { Directory, Entry, EntryKind } from './directory.ts';
import type { FactKind, Facts } from './facts.ts';
import { recordsOf } from './resolve.ts';

/** The columns by which a row of any table refers to records. */
interface Referring {
  user?: Reference;
  manager?: Reference | null;
  set?: SetReference;
  group?: SetReference;
  member?: SetReference;
}

/** The facts that rows must state rightly themselves. Changes can overrule the others. */
const IN_ROWS: readonly FactKind[] = ['exists', 'name', 'active', 'profile'];
const SET_COLUMNS = ['set', 'group', 'member'] as const;
const REFERRING_COLUMNS = ['user', 'manager', ...SET_COLUMNS] as const;

/** Leaves out of a snapshot the records that the facts say do not exist, and gives the others the facts' names. */
class Editor {
  readonly #directory: Directory;
  readonly #facts: Facts;
  readonly #edited: ReadonlySet<Entry>;

  constructor(directory: Directory, facts: Facts, edited: ReadonlySet<Entry>) {
    this.#directory = directory;
    this.#facts = facts;
    this.#edited = edited;
  }

  table(table: ExportTable): ExportTable {
    const given: readonly object[] = table.object === 'User' ? table.rows.map((row) => this.#user(row)) : table.rows;
    const rows = given.flatMap((row) => this.#row(row) ?? []);
    const blocks = 'blocks' in table && table.blocks?.flatMap((block) => this.#row(block) ?? []);
    return { ...table, rows, ...(blocks && { blocks }) } as ExportTable;
  }

  metadata(metadata: ImportedMetadata): ImportedMetadata {
    const named = <Item extends { kind: EntryKind; name: string }>(item: Item): Item[] =>
      [this.#reference(item, this.#directory.named(item.kind, item.name))].filter((each) => each !== undefined);
    const sets = metadata.sets.flatMap(named).map((set) => ({ ...set, members: set.members.flatMap(named) }));
    return { ...metadata, sets };
  }

  /** A user is created with what their row says, before any change could correct it. */
  #user(row: UserRow): UserRow {
    const facts = this.#facts;
    const record = this.#entries(row.user, ['user']).find((each) => this.#edited.has(each));
    if (!record) return row;
    const profile = facts.get({ kind: 'profile', record });
    const active = facts.get({ kind: 'active', record });
    return { ...row, active, profile: profile ? { id: profile.id, name: facts.nameOf(profile) } : row.profile };
  }

  #row<Row extends Referring>(row: Row): Row | undefined {
    const edited = { ...row };
    if (row.user && !(edited.user = this.#reference(row.user, this.#entries(row.user, ['user'])))) return undefined;
    if (row.manager) edited.manager = this.#reference(row.manager, this.#entries(row.manager, ['user']));
    for (const column of SET_COLUMNS) {
      const set = row[column];
      if (!set) continue;
      const entries = this.#entries(set, set.kind ? [set.kind] : ['set', 'group', 'profile']);
      if (!(edited[column] = this.#reference(set, entries))) return undefined;
    }
    // A row that stays the same object is not held twice, and is not sent again with the next snapshot.
    return REFERRING_COLUMNS.every((column) => edited[column] === row[column]) ? row : edited;
  }

  #entries({ id, ownedSetId, name, label }: SetReference, kinds: readonly EntryKind[]): readonly Entry[] {
    const directory = this.#directory;
    const byId = directory.byId(id) ?? directory.byId(ownedSetId);
    if (byId) return [byId];
    return kinds.flatMap((kind) => (name ? directory.named(kind, name) : directory.labelled(kind, label ?? '')));
  }

  #reference<Item extends { name?: string | undefined }>(item: Item, entries: readonly Entry[]): Item | undefined {
    const entry = entries.find((each) => this.#facts.mayExist(each));
    if (!entry) return entries.length > 0 ? undefined : item;
    return this.#edited.has(entry) && item.name !== undefined ? { ...item, name: this.#facts.nameOf(entry) } : item;
  }
}

/** The batch that records a snapshot as it would be if the facts' own values were true of it. */
export function corrected(batch: ImportBatch, directory: Directory, facts: Facts, snapshot: Facts): StepContent {
  const own = [...facts.own()];
  const edited = new Set(own.flatMap(([{ kind, record }]) => (IN_ROWS.includes(kind) ? [record] : [])));
  const editor = edited.size > 0 ? new Editor(directory, facts, edited) : undefined;

  const values = own.filter(
    ([fact, to]) =>
      fact.kind !== 'name' &&
      !(fact.kind === 'exists' && to === false) &&
      !(typeof to !== 'string' && to === snapshot.get(fact)) &&
      recordsOf({ fact, to }).every((record) => facts.mayExist(record)),
  );
  const unseen = new Set(values.flatMap(([fact, to]) => recordsOf({ fact, to })));
  const introductions = [...unseen]
    .filter((record) => record.kind !== 'license' && snapshot.get({ kind: 'exists', record }) !== true)
    .map((record) => introduction(facts, record));
  const others = values.filter(([{ kind }]) => kind !== 'exists');
  return {
    ...batch,
    ...(editor && {
      tables: batch.tables?.map((table) => editor.table(table)),
      metadata: batch.metadata && editor.metadata(batch.metadata),
    }),
    changes: [...introductions, ...changesOf(facts, others)],
  };
}
