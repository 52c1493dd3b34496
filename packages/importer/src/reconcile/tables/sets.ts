import type { SetKind } from '@permledger/domain';
import { recordSet, recordSetDeletion } from '@permledger/domain/commits';
import { assigneesOf, type PermissionSet } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { SET_OBJECTS, SetRow, TableOf } from '../../batch/tables.ts';
import { followRenamedFile, rename } from '../identity/renames.ts';
import { findSet, linkSet, nameForNew } from '../identity/sets.ts';
import type { Importing } from '../importing.ts';
import { licenseFor } from '../licenses.ts';
import { rowError } from '../row-errors.ts';
import { planSwitches } from './permissions.ts';

function setFor(importing: Importing, row: SetRow): PermissionSet | undefined {
  const { draft, ids } = importing;
  const { kind = 'set', id, ownedSetId, name } = row.set;
  followRenamedFile(importing, row.set);
  const known = findSet(importing, { ...row.set, label: undefined }, ['set', 'group']);
  if (importing.skips(known)) return undefined;
  if (known) {
    rename(importing, known, row.set);
    return known;
  }
  // A profile's own set has a made-up name, so only a profile may do without one.
  const newName = name !== undefined || kind === 'profile' ? nameForNew(importing, row.set, kind) : undefined;
  if (newName === undefined) throw rowError('it is about a set that is not known, and gives no name for it');
  const contentsUnknown = kind === 'group' || row.enabled.length + row.disabled.length === 0 || undefined;
  const label = kind === 'profile' && name !== newName ? name : row.details.label;
  const given = { id: ids.free(id), ownedSetId: ids.free(ownedSetId) };
  return recordSet(
    draft,
    kind,
    newName,
    { ...row.details, ...row.stated, label, contentsUnknown, imported: true },
    given,
  );
}

export function takeSetRow(importing: Importing, row: SetRow, file: string): void {
  const set = setFor(importing, row);
  if (!set) return;
  linkSet(importing, set, row.set);
  if (set.kind === 'profile' && row.set.name !== undefined) importing.profileLabels.set(set, row.set.name);
  const { details } = importing.planOf(set);
  const stated = Object.entries({ ...row.details, ...row.stated }).filter(([, value]) => value !== undefined);
  Object.assign(details, Object.fromEntries(stated));
  const { license } = row;
  const knownId = details.licenseId ?? set.details.current?.licenseId;
  if (license === null) details.licenseId = null;
  else if (license?.id !== undefined && license.name === undefined && knownId?.startsWith(license.id.slice(0, 3))) {
    // The set's file named its licence, and the export gives that licence's id. A set's licence never changes.
    if (!importing.ids.isLinked(license.id)) importing.ids.link(license.id, knownId);
  } else if (license) details.licenseId = licenseFor(importing, license, set.kind).id;
  planSwitches(importing, set, row, file);
}

const KIND_OF_TABLE = {
  PermissionSet: 'set',
  Profile: 'profile',
  PermissionSetGroup: 'group',
  MutingPermissionSet: 'muting',
} as const;

/** Deletes the sets that Salesforce once had, and that a snapshot of their kind lacks. One that only files know may never have been deployed. */
export function* deleteMissingSets(
  importing: Importing,
  tables: readonly TableOf<(typeof SET_OBJECTS)[number]>[],
): Steps {
  const { state, draft, ids, listedSets, filed, named, plans } = importing;
  // An export of PermissionSet may have profiles and groups too, or nothing else.
  const kinds = new Set<SetKind>(
    tables.flatMap(({ object, rows }) =>
      rows.length === 0 ? KIND_OF_TABLE[object] : rows.map(({ set }) => set.kind ?? 'set'),
    ),
  );
  for (const set of kinds.size === 0 ? [] : state.allSets) {
    if (!kinds.has(set.kind) || !set.details.current || listedSets.has(set) || filed.has(set) || named.has(set))
      continue;
    if (
      importing.isProtected(set) ||
      !ids.hasAny(set) ||
      (set.kind === 'profile' && assigneesOf(set).some((user) => user.status.current?.active))
    )
      continue;
    plans.delete(set);
    recordSetDeletion(draft, set);
    importing.removals.note('sets, groups and profiles');
    yield;
  }
}
