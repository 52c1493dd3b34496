import { foldName, LedgerError, quoted, type SetKind } from '@permledger/domain';
import { requireRight } from '@permledger/domain/access';
import {
  nameAt,
  type Named,
  notFound,
  type PermissionSet,
  type Records,
  SET_NOUN,
  type User,
} from '@permledger/domain/org';
import type { Reference, SetReference } from '../batch/tables.ts';
import type { Importing } from './importing.ts';
import { createUnknownSet } from './metadata.ts';

/** Exports call standard profiles by these labels, and their files have these names. */
const PROFILE_FILE_NAMES: ReadonlyMap<string, string> = new Map([
  ['system administrator', 'Admin'],
  ['standard user', 'Standard'],
  ['standard platform user', 'StandardAul'],
  ['read only', 'ReadOnly'],
  ['contract manager', 'ContractManager'],
  ['marketing user', 'MarketingProfile'],
  ['solution manager', 'SolutionManager'],
]);

/** Why a row fits nothing. Rows are refused one by one, and listed together. */
export function rowError(cause: string): LedgerError {
  return new LedgerError('BAD_ROWS', cause);
}

/** The record that an id or a name leads to. If they lead to two, the row is refused: either could be the wrong one. */
function agreed<Record extends Named>(
  byId: Record | undefined,
  byName: Record | undefined,
  id = '',
): Record | undefined {
  if (!byId || !byName || byId === byName) return byId ?? byName;
  // A record that was known by its id alone gives way to the one that has the name.
  if (nameAt(byId) === id) return byName;
  throw rowError(`the id ${id} belongs to ${quoted(nameAt(byId))}, not to ${quoted(nameAt(byName))}`);
}

function findIn<Record extends Named>(
  { ids }: Importing,
  registry: Records<Record>,
  { id, name }: Reference,
): Record | undefined {
  const byId = ids.find(registry, id);
  const byName = name === undefined ? undefined : registry.find(name);
  // An id that the ledger minted, under another name, comes from another ledger. It must not rename our record.
  if (id !== undefined && name !== undefined && byId && !byName && !ids.isLinked(id)) {
    throw rowError(`the id ${id} belongs to ${quoted(nameAt(byId))}, not to ${quoted(name)}`);
  }
  return agreed(byId, byName, id);
}

export function findUser(importing: Importing, reference: Reference): User | undefined {
  return findIn(importing, importing.state.users, reference);
}

/** A bare 0PS id may be that of the set which a profile or a group owns. */
export function setById({ state, ids }: Importing, id: string | undefined): PermissionSet | undefined {
  const { set, group, profile, muting } = state.sets;
  return ids.find(set, id) ?? ids.find(group, id) ?? ids.find(profile, id) ?? ids.find(muting, id);
}

/** The name under which the ledger has, or would keep, the set. */
export function ledgerName(importing: Importing, { kind, id, ownedSetId, name }: SetReference): string | undefined {
  if (name === undefined) return undefined;
  const known = setById(importing, id ?? ownedSetId);
  if (kind === 'profile' || known?.kind === 'profile') {
    return importing.state.sets.profile.find(name) ? name : (PROFILE_FILE_NAMES.get(foldName(name)) ?? name);
  }
  // An export without NamespacePrefix calls a package's set by the rest of its name.
  return known && foldName(nameAt(known)).endsWith(`__${foldName(name)}`) ? nameAt(known) : name;
}

function onlyOne(sets: PermissionSet[], reference: string): PermissionSet | undefined {
  if (sets.length <= 1) return sets[0];
  const choices = sets.map((set) => `the ${SET_NOUN[set.kind]} ${nameAt(set)}`).join(' or ');
  throw rowError(`${quoted(reference)} could be ${choices}. Export the id, the API name and the Type too`);
}

/** `kinds` are those that a name could mean when the row does not say. */
export function findSet(
  importing: Importing,
  reference: SetReference,
  kinds: readonly SetKind[],
): PermissionSet | undefined {
  const { state, ids } = importing;
  const { id, ownedSetId, label } = reference;
  const name = ledgerName(importing, reference);
  const kind = setById(importing, id)?.kind ?? reference.kind;
  const searched = kind ? [kind] : kinds;
  const found = searched.flatMap((each) => {
    const registry = state.sets[each];
    const set = findIn(importing, registry, { id, name });
    const owner = ids.find(registry, ownedSetId);
    return agreed(owner, set, owner && nameAt(owner) === id ? id : ownedSetId) ?? [];
  });
  if (found.length > 0 || name !== undefined || label === undefined) return onlyOne(found, name ?? id ?? '');
  const labelled = importing.labelled(label).filter((set) => searched.includes(set.kind));
  return onlyOne(labelled, label);
}

export function linkSet(importing: Importing, set: PermissionSet, { id, ownedSetId }: SetReference): void {
  for (const each of [id, ownedSetId]) {
    // To move an id is to decide which set later rows assign.
    if ((setById(importing, each) ?? set) !== set) requireRight(importing.draft, 'ManageProfilesPermissionsets');
    importing.ids.link(each, set.id);
  }
}

/** A user's profile need not have a file: standard ones seldom do. */
export function profileFor(importing: Importing, given: SetReference): PermissionSet | undefined {
  const reference = { ...given, kind: 'profile' } as const;
  const name = ledgerName(importing, reference) ?? reference.id;
  let profile = findSet(importing, reference, []);
  if (name !== undefined) profile ??= createUnknownSet(importing, 'profile', name, importing.ids.free(reference.id));
  if (!profile) return undefined;
  linkSet(importing, profile, reference);
  importing.named.add(profile);
  return profile;
}

/** Looking for near names takes long, so only the first few row errors get one. */
const HINTS = 20;

export class Misses {
  #hints = HINTS;

  refuse(noun: string, reference: SetReference, known: () => Named[], table: string): never {
    const name = reference.name ?? reference.label;
    const id = reference.id ?? reference.ownedSetId;
    if (name === undefined)
      throw rowError(`no ${noun} is known by the id ${id ?? '(none)'}. Import the ${table} export with it`);
    throw notFound(noun, name, this.#hints-- > 0 ? known() : []);
  }
}
