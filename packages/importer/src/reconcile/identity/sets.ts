import { foldName, LedgerError, quoted, type SetKind } from '@permledger/domain';
import { requireRight } from '@permledger/domain/access';
import { nameAt, type PermissionSet, requireSet, SET_NOUN } from '@permledger/domain/org';
import { isSameReference } from '../../batch/shared-references.ts';
import type { SetReference } from '../../batch/tables.ts';
import type { Importing } from '../importing.ts';
import { createUnknownSet } from '../metadata.ts';
import { findByPrefixedName } from '../namespaced-sets.ts';
import { idBelongsTo, rowError } from '../row-errors.ts';
import { nameWithId, withoutApartMark } from './claims.ts';
import { standardFileName } from './standard-profiles.ts';

// A record is its Salesforce id. A name leads only to a record that has no id yet, and only if nothing else fits.

/** A bare 0PS id may be that of the set which a profile or a group owns. */
export function setById({ state, ids }: Importing, id: string | undefined): PermissionSet | undefined {
  if (id === undefined) return undefined;
  const { set, group, profile, muting } = state.sets;
  return ids.find(set, id) ?? ids.find(group, id) ?? ids.find(profile, id) ?? ids.find(muting, id);
}

/** Whether the set goes by this name in exports, whatever the ledger calls it. */
export function answersTo(set: PermissionSet, name: string, id = ''): boolean {
  if (set.details.current?.name === name) return true;
  const [own, given] = [foldName(withoutApartMark(nameAt(set))), foldName(withoutApartMark(name))];
  if (own === given || own === foldName(nameWithId(name, id))) return true;
  if (set.kind === 'profile')
    return foldName(set.details.current?.label ?? '') === given || standardFileName(name) === nameAt(set);
  // An export without NamespacePrefix calls a package's set by the rest of its name.
  return own.endsWith(`__${given}`);
}

/** The records that a name could mean, whatever their ids. */
function namedBy(importing: Importing, { name, fileName }: SetReference, kind: SetKind): PermissionSet[] {
  const { state, matches, ownership } = importing;
  const registry = state.sets[kind];
  const find = (given: string): PermissionSet | undefined => registry.find(ownership.nameFor(kind, given));
  const settled = fileName ?? (name === undefined ? undefined : matches.get(foldName(name)));
  if (settled !== undefined) return [find(settled) ?? []].flat();
  if (name === undefined) return [];
  if (kind !== 'profile') return [find(name) ?? findByPrefixedName(state, kind, name) ?? []].flat();
  return registry.at().filter((profile) => answersTo(profile, name) && !ownership.isKeptApart(profile));
}

/** A record that was made only because a row referred to it. It gives way to one that the row's name leads to. */
function isStandIn(set: PermissionSet, { id, ownedSetId }: SetReference): boolean {
  const name = nameAt(set);
  return (
    name === id || name === ownedSetId || (set.kind === 'profile' && set.details.current?.contentsUnknown === true)
  );
}

/** A stand-in whose id has passed to the record that it stood in for. */
export function isSuperseded(importing: Importing, set: PermissionSet): boolean {
  return set.details.current?.contentsUnknown === true && (setById(importing, set.id) ?? set) !== set;
}

/** The ids in the batch that share the reference's name, and are not known to be some record's for certain. */
function openRivals(importing: Importing, reference: SetReference, kind: SetKind): string[] {
  const { id, ownedSetId, name, fileName = name } = reference;
  const rivals = fileName === undefined ? [] : importing.claims.rivalsOf(id ?? ownedSetId, kind, fileName);
  return rivals.filter((rival) => {
    const set = setById(importing, rival);
    return !set || isStandIn(set, { id: rival });
  });
}

function choicesOf(sets: readonly PermissionSet[]): string {
  return sets.map((set) => `the ${SET_NOUN[set.kind]} ${nameAt(set)}`).join(' or ');
}

/** The one record that a reference's name or label fits. `except` is the stand-in that has its id so far. */
function findByName(
  importing: Importing,
  reference: SetReference,
  kinds: readonly SetKind[],
  except?: PermissionSet,
): PermissionSet | undefined {
  const { id, ownedSetId, name } = reference;
  const fits = (set: PermissionSet): boolean =>
    set !== except &&
    !importing.ownership.isKeptApart(set) &&
    !isSuperseded(importing, set) &&
    (importing.ids.otherIdOf(set, id) ?? importing.ids.otherIdOf(set, ownedSetId)) === undefined;
  // What a report calls a set's name is its label. No API name has a space.
  const label = name === undefined ? reference.label : /\s/.test(name) && !kinds.includes('profile') ? name : undefined;
  let found = kinds.flatMap((kind) => namedBy(importing, reference, kind));
  if (found.length === 0 && label !== undefined)
    found = importing.labelled(label).filter((set) => kinds.includes(set.kind));
  found = found.filter(fits);
  const [first, second] = found;
  if (!first) return undefined;

  const given = name ?? label ?? '';
  const ownId = id ?? ownedSetId;
  if (!second && openRivals(importing, reference, first.kind).length === 0) return first;
  if (ownId === undefined || (second && second.kind !== first.kind)) {
    const remedy =
      first.kind === 'profile'
        ? `Say which, as in --match ${quoted(`${given}=${nameAt(first)}`)}`
        : 'Export the id, the API name and the Type too';
    throw rowError(`${quoted(given)} could be ${choicesOf(found)}. ${remedy}`);
  }
  importing.warnOnce(
    'ambiguousName',
    `${quoted(given)} with the id ${ownId} may be ${choicesOf(found)}: --match ${quoted(`${ownId}=${nameAt(first)}`)}`,
  );
  return undefined;
}

/** The record that the reference's ids lead to. */
function findById(importing: Importing, reference: SetReference): PermissionSet | undefined {
  const { id, ownedSetId, kind } = reference;
  const byId = setById(importing, id);
  const owner = kind && importing.ids.find(importing.state.sets[kind], ownedSetId);
  if (!byId || !owner || byId === owner) return byId ?? owner;
  if (isStandIn(owner, reference)) return byId;
  if (isStandIn(byId, reference)) return owner;
  throw idBelongsTo(ownedSetId ?? '', owner, nameAt(byId));
}

/** `kinds` are those that a name could mean when the row does not say. */
export function findSet(
  importing: Importing,
  reference: SetReference,
  kinds: readonly SetKind[],
): PermissionSet | undefined {
  const known = findById(importing, reference);
  if (!known) return findByName(importing, reference, reference.kind ? [reference.kind] : kinds);
  if (isStandIn(known, reference)) return findByName(importing, reference, [known.kind], known) ?? known;

  const { name, id = reference.ownedSetId ?? '' } = reference;
  if (name === undefined || answersTo(known, name, id)) return known;
  // The name is that of a file which no id is tied to, or the id is one that another ledger minted: either could be meant.
  const isInDoubt = namedBy(importing, reference, known.kind).some(
    (set) => set !== known && importing.ids.otherIdOf(set, id) === undefined,
  );
  if ((isInDoubt && !importing.matches.has(id)) || !importing.ids.isLinked(id)) {
    throw idBelongsTo(
      id,
      known,
      name,
      isInDoubt ? `. If that is its new name, add --match ${quoted(`${id}=${name}`)}` : '',
    );
  }
  return known;
}

export function linkSet(importing: Importing, set: PermissionSet, { id, ownedSetId }: SetReference): void {
  for (const each of [id, ownedSetId]) {
    // To move an id is to decide which set later rows assign.
    if ((setById(importing, each) ?? set) !== set) requireRight(importing.draft, 'ManageProfilesPermissionsets');
    importing.ids.link(each, set.id);
  }
  importing.listedSets.add(set);
}

/** Ties each id that `--match` gives to the record that it names. */
export function applyMatches(importing: Importing): void {
  for (const [id, name] of importing.matches) {
    const kinds = MATCHED_KINDS.get(id.slice(0, 3));
    if (!kinds || id.length !== 18) continue;
    const set = requireSet(importing.state, name, kinds);
    if (importing.isProtected(set))
      throw new LedgerError('INVALID_REQUEST', `${quoted(name)} is the ledger's own set, and has no Salesforce id.`);
    const earlier = setById(importing, id);
    linkSet(importing, set, {
      id,
      ownedSetId: earlier && earlier.kind !== 'set' ? importing.ids.idOf(earlier, '0PS') : undefined,
    });
  }
}

const MATCHED_KINDS = new Map<string, readonly SetKind[]>([
  ['0PS', ['set', 'group', 'profile']],
  ['00e', ['profile']],
  ['0PG', ['group']],
  ['0QM', ['muting']],
]);

/** The name for a record that the reference's name would suit, and that no other has or may turn out to have. */
export function freeName(importing: Importing, reference: SetReference, kind: SetKind): string | undefined {
  const { name, fileName } = reference;
  const { ownership } = importing;
  if (name === undefined) return fileName && ownership.nameFor(kind, fileName);
  if (openRivals(importing, reference, kind).length > 0) return undefined;
  const settled = fileName ?? importing.matches.get(foldName(name));
  const registry = importing.state.sets[kind];
  const names = settled
    ? [settled]
    : kind === 'profile' && !registry.find(name)
      ? [standardFileName(name) ?? name, name]
      : [name];
  return names.map((each) => ownership.nameFor(kind, each)).find((each) => !registry.find(each));
}

/** The name under which a new record is kept. Without any name, its id serves until an export gives one. */
export function nameForNew(importing: Importing, reference: SetReference, kind: SetKind): string | undefined {
  const { name, id = reference.ownedSetId } = reference;
  const free = freeName(importing, reference, kind);
  if (free !== undefined || name === undefined || id === undefined) return free ?? name ?? id;
  importing.warnings.add('sharedName', `${SET_NOUN[kind]} ${nameWithId(name, id)}`);
  return nameWithId(name, id);
}

/** A user's profile need not have a file: standard ones seldom do. */
export function profileFor(importing: Importing, given: SetReference): PermissionSet | undefined {
  const reference = { ...given, kind: 'profile' } as const;
  let profile = findSet(importing, reference, []);
  if (!profile) {
    const name = (reference.name ?? reference.id) && nameForNew(importing, reference, 'profile');
    if (name === undefined) return undefined;
    profile = createUnknownSet(importing, 'profile', name, importing.ids.free(reference.id));
  }
  linkSet(importing, profile, reference);
  importing.named.add(profile);
  if (reference.name !== undefined) importing.profileLabels.set(profile, reference.name);
  return profile;
}

/** Like `findSet`, for a row that cannot create the set. Undefined for the ledger's own. */
export function requireListedSet(
  importing: Importing,
  reference: SetReference,
  kinds: readonly SetKind[],
  noun: string,
): PermissionSet | undefined {
  const known = (): PermissionSet[] => kinds.flatMap((kind) => importing.state.sets[kind].at());
  const set = findSet(importing, reference, kinds) ?? refuseUnknown(importing, reference, noun, known);
  if (importing.skips(set)) return undefined;
  linkSet(importing, set, reference);
  if (set.kind === 'profile' && reference.name !== undefined) importing.profileLabels.set(set, reference.name);
  return set;
}

function refuseUnknown(
  importing: Importing,
  reference: SetReference,
  noun: string,
  known: () => PermissionSet[],
): never {
  const { name, id = reference.ownedSetId } = reference;
  const namesakes = name === undefined ? [] : known().filter((set) => answersTo(set, name));
  if (name !== undefined && namesakes.length === 1 && namesakes.every((set) => importing.ownership.isKeptApart(set))) {
    throw rowError(
      `${quoted(name)} is one of the ledger's own sets. Import the PermissionSet export too or, if that set is meant, add --match ${quoted(`${id ?? name}=${name}`)}`,
    );
  }
  if (name === undefined || id === undefined || namesakes.length === 0) {
    importing.misses.refuse(noun, reference, known, 'PermissionSet');
  }
  throw rowError(
    `the ${noun} ${quoted(name)} is not known by the id ${id}. Import the PermissionSet export with it or, if they are the same, add --match ${quoted(`${id}=${name}`)}`,
  );
}

/** Remembers what `find` gives for each reference, since a table names the same few sets again and again. */
export function remembering<Found>(find: (reference: SetReference) => Found): (reference: SetReference) => Found {
  const byFirst = new Map<string | undefined, [SetReference, Found][]>();
  return (reference) => {
    const key = reference.id ?? reference.ownedSetId ?? reference.name ?? reference.label;
    const entries = byFirst.get(key) ?? [];
    for (const entry of entries) if (isSameReference(entry[0], reference)) return entry[1];
    const found = find(reference);
    if (entries.length < 8) byFirst.set(key, [...entries, [reference, found]]);
    return found;
  };
}
