import { KEY_PREFIX, type SetKind } from '@permledger/domain';
import { isImportedSet, isImportedUser, nameAt, type Named, type OrgReader, SET_KINDS } from '@permledger/domain/org';
import type { ImportedNames } from '../batch/sync.ts';
import type { ExportTable } from '../batch/tables.ts';
import { SUBJECT_KINDS } from '../sources/trail/labels.ts';
import { withoutApartMark } from './identity/claims.ts';

const OBJECT_OF_KIND = {
  set: 'PermissionSet',
  profile: 'Profile',
  group: 'PermissionSetGroup',
  muting: 'MutingPermissionSet',
} as const satisfies Record<SetKind, string>;

/** Gives a record's id in Salesforce. Nearly always that is its own, so the links are searched only when one is not. */
function idFinder({ salesforceIds }: OrgReader): (record: Named, prefix: string) => string | undefined {
  let linked: Map<string, string> | undefined;
  return ({ id }, prefix) => {
    if (salesforceIds.get(id)?.id === id) return id;
    if (!linked) {
      linked = new Map();
      for (const link of salesforceIds.values()) {
        if (link.subject !== undefined || link.salesforceId.startsWith(KEY_PREFIX.assignment)) continue;
        linked.set(link.salesforceId.slice(0, 3) + link.id, link.salesforceId);
      }
    }
    return linked.get(prefix + id);
  };
}

/** The records that rows of the audit trail could speak of, as the tables of a snapshot that has only their names. */
export function importedNamesOf(state: OrgReader): ImportedNames {
  const idOf = idFinder(state);
  const [line, table] = [1, { file: 'the ledger', faults: [] }];
  const users = state.users.at().filter((user) => isImportedUser(state, user));
  const tables: ExportTable[] = [
    {
      ...table,
      object: 'User',
      rows: users.map((user) => {
        const { fullName, firstName, lastName, createdAt } = user.details.current ?? {};
        const reference = { id: idOf(user, KEY_PREFIX.user), name: nameAt(user) };
        return {
          line,
          user: reference,
          details: fullName ? {} : { firstName, lastName },
          stated: { fullName, createdAt },
        };
      }),
    },
    ...SET_KINDS.map((kind) => ({
      ...table,
      object: OBJECT_OF_KIND[kind],
      rows: state.sets[kind]
        .at()
        .filter(isImportedSet)
        .map((set) => {
          const { label, activationRequired } = set.details.current ?? {};
          // Exports and the trail call a profile by its label.
          const name = (kind === 'profile' && label) || withoutApartMark(nameAt(set));
          const reference = { kind, id: idOf(set, KEY_PREFIX[kind]), name };
          return { line, set: reference, details: { label, activationRequired }, enabled: [], disabled: [] };
        }),
    })),
    {
      ...table,
      object: 'PermissionSetLicense',
      rows: state.licenses.permissionSet.at().map((license) => ({
        line,
        license: { id: idOf(license, KEY_PREFIX.permissionSetLicense), name: nameAt(license) },
        details: { label: license.details.current?.label },
      })),
    },
  ];
  const subjects = SUBJECT_KINDS.flatMap((kind) => state.permissions.subjects(kind));
  return { tables, permissions: subjects.flatMap(({ permissions: [first] }) => first?.text ?? []) };
}
