import { withNamespace } from '@permledger/domain';
import type { ImportBatch, ImportedMetadata, ImportedSet } from '../batch/batch.ts';
import { KIND_OF_OBJECT, permissionRowsOf } from '../batch/permission-rows.ts';
import {
  type AssignmentRow,
  type ExportTable,
  PERMISSION_OBJECTS,
  type Reference,
  SET_OBJECTS,
  type SetReference,
  tablesOf,
  type UserRow,
} from '../batch/tables.ts';
import { namedEntitiesOf } from '../reconcile/tables/entities.ts';
import type { Directory, Entry } from './directory.ts';
import { Facts } from './facts.ts';

function fullNameOf({ stated, details: { firstName, lastName } }: UserRow): string | undefined {
  return stated?.fullName ?? (lastName ? [firstName, lastName].filter(Boolean).join(' ') : undefined);
}

/** An org calls the set of a namespaced project by its name with the prefix. */
export function entryOfFile(
  directory: Directory,
  { kind, name, namespace }: Pick<ImportedSet, 'kind' | 'name' | 'namespace'>,
): Entry {
  return directory.enter(kind, { name: withNamespace(name, namespace) });
}

/** Files tell the labels of sets and the API names of permissions, which the trail's sentences need. */
export function learnMetadata(directory: Directory, metadata: ImportedMetadata | undefined): Entry[] {
  for (const { name } of metadata?.customPermissions ?? []) directory.permissions.learn(`custom:${name}`);
  return (metadata?.sets ?? []).map(({ label, activationRequired, enabled, disabled, ...file }) => {
    const entry = entryOfFile(directory, file);
    if (label !== undefined) directory.setLabel(entry, label);
    entry.activationRequired = activationRequired ?? entry.activationRequired;
    for (const permission of [...enabled, ...disabled]) directory.permissions.learn(permission);
    return entry;
  });
}

/** Reads one snapshot's tables into facts, and its records into the directory. */
class SnapshotReader {
  readonly facts: Facts = new Facts();
  readonly #directory: Directory;
  readonly #tables: readonly ExportTable[];
  readonly #seen = new Set<Entry>();

  constructor(directory: Directory, tables: readonly ExportTable[]) {
    this.#directory = directory;
    this.#tables = tables;
  }

  readSets(metadata: ImportedMetadata | undefined): void {
    for (const entry of learnMetadata(this.#directory, metadata)) this.#seen.add(entry);
    for (const { object, rows } of tablesOf(this.#tables, ...SET_OBJECTS)) {
      if (object === 'PermissionSet') this.facts.complete('set');
      if (object === 'PermissionSetGroup') this.facts.complete('group');
      for (const { set, details } of rows) {
        const entry = this.#set({ ...set, label: details.label ?? set.label });
        if (entry) entry.activationRequired = details.activationRequired ?? entry.activationRequired;
      }
    }
    for (const { rows } of tablesOf(this.#tables, 'PermissionSetGroupComponent')) {
      this.facts.complete('member');
      for (const row of rows) {
        const [record, of] = [this.#set(row.group), this.#set(row.member)];
        if (record && of) this.facts.set({ kind: 'member', record, of }, true);
      }
    }
  }

  readUsers(): void {
    const { facts } = this;
    for (const { rows } of tablesOf(this.#tables, 'User')) {
      facts.complete('user');
      for (const row of rows) {
        const record = this.#user(row.user);
        const [fullName, createdAt] = [fullNameOf(row), row.stated?.createdAt];
        if (fullName !== undefined) this.#directory.setLabel(record, fullName);
        if (createdAt !== undefined) record.createdAt ??= Date.parse(createdAt);
        facts.set({ kind: 'active', record }, row.active);
        if (row.frozen !== undefined) facts.set({ kind: 'frozen', record }, row.frozen);
        if (row.profile)
          facts.set(
            { kind: 'profile', record },
            this.#set({ kind: 'profile', id: row.profile.id, name: row.profile.name }),
          );
      }
    }
    for (const { rows } of tablesOf(this.#tables, 'UserLogin')) {
      facts.complete('frozen');
      for (const { user, frozen } of rows) facts.set({ kind: 'frozen', record: this.#user(user) }, frozen);
    }
  }

  readAssignments(): void {
    for (const { rows } of tablesOf(this.#tables, 'PermissionSetAssignment')) {
      this.facts.complete('assignment');
      // The rows of a table share their references to the same few sets.
      const sets = new Map<SetReference, Entry | undefined>();
      for (const row of rows) {
        const record = this.#user(row.user);
        let set = sets.get(row.set);
        if (!set) sets.set(row.set, (set = this.#set(row.set)));
        if (set) this.#assignment(record, set, row);
      }
    }
    for (const { rows } of tablesOf(this.#tables, 'PermissionSetLicense')) {
      for (const { license, details } of rows) {
        const entry = this.#directory.enter('license', license);
        if (details.label) this.#directory.setLabel(entry, details.label);
      }
    }
    for (const { rows } of tablesOf(this.#tables, 'PermissionSetLicenseAssign')) {
      this.facts.complete('license');
      for (const { user, license } of rows) {
        this.facts.set(
          { kind: 'license', record: this.#user(user), of: this.#directory.enter('license', license) },
          true,
        );
      }
    }
  }

  readPermissions(): void {
    for (const { rows } of tablesOf(this.#tables, ...SET_OBJECTS)) for (const row of rows) this.#switches(row);
    for (const table of tablesOf(this.#tables, ...PERMISSION_OBJECTS)) {
      const kind = KIND_OF_OBJECT[table.object];
      for (const action of table.oneSet ? [] : (table.actions ?? [])) this.facts.complete(`${kind}:${action}`);
      for (const row of permissionRowsOf(table)) if (!row.implied) this.#switches(row);
    }
    // An entity that has only an id could be any, so the lack of a row tells nothing.
    for (const { permission, set } of namedEntitiesOf(this.#tables)) {
      if (set) this.#switches({ set, enabled: [permission], disabled: [] });
      else this.#directory.permissions.learn(permission);
    }
  }

  /** A later snapshot changes the names in the directory, so this one's are kept as facts. */
  finish(): Facts {
    for (const record of this.#seen) {
      this.facts.set({ kind: 'exists', record }, true);
      this.facts.set({ kind: 'name', record }, record.name);
    }
    return this.facts;
  }

  #assignment(record: Entry, of: Entry, { expiresAt, ended }: AssignmentRow): void {
    if (ended) return;
    const expiry = expiresAt ? Date.parse(expiresAt) : expiresAt === null ? null : 'unstated';
    if (of.kind !== 'profile') this.facts.set({ kind: 'assignment', record, of }, expiry);
    else if (!this.facts.get({ kind: 'profile', record })) this.facts.set({ kind: 'profile', record }, of);
  }

  #switches({ set, enabled, disabled }: { set: SetReference; enabled: string[]; disabled: string[] }): void {
    const record = this.#set({ ...set, label: (set.id ?? set.name) ? undefined : set.label });
    if (!record) return;
    for (const [permissions, on] of [[disabled, false] as const, [enabled, true] as const]) {
      for (const of of permissions) {
        this.#directory.permissions.learn(of);
        this.facts.set({ kind: 'permission', record, of }, on);
      }
    }
  }

  #user(reference: Reference): Entry {
    const entry = this.#directory.enter('user', reference);
    this.#seen.add(entry);
    return entry;
  }

  #set(reference: SetReference): Entry | undefined {
    const entry = this.#directory.enterSet(reference);
    if (entry) this.#seen.add(entry);
    if (entry && reference.label !== undefined && entry.kind !== 'profile')
      this.facts.set({ kind: 'label', record: entry }, reference.label);
    return entry;
  }
}

/** What a snapshot says. Its permissions can be most of it, so they are read only for a trail that speaks of any. */
export function factsOf(directory: Directory, batch: ImportBatch, withPermissions: boolean): Facts {
  const reader = new SnapshotReader(directory, batch.tables ?? []);
  reader.readSets(batch.metadata);
  reader.readUsers();
  reader.readAssignments();
  if (withPermissions) reader.readPermissions();
  return reader.finish();
}
