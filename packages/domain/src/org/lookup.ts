import { LedgerError, quoted } from '../errors/ledger-error.ts';
import type { LicenseKind } from '../features/licenses/details.ts';
import type { SetKind } from '../features/permission-sets/details.ts';
import { everByExternalId, sharedExternalId, usersByExternalId } from '../features/users/external-ids.ts';
import { foldName, nearestName } from '../ids/names.ts';
import type { Position } from '../time/moment.ts';
import { existsAt, nameAt, type Named, type Records } from './collections.ts';
import type { OrgReader } from './reader.ts';
import type { License, PermissionSet, User } from './records.ts';

export const SET_KINDS: readonly SetKind[] = ['set', 'group', 'profile', 'muting'];

export const SET_NOUN: Readonly<Record<SetKind, string>> = {
  set: 'permission set',
  group: 'group',
  profile: 'profile',
  muting: 'muting set',
};

export const LICENSE_NOUN: Readonly<Record<LicenseKind, string>> = {
  user: 'user licence',
  permissionSet: 'permission set licence',
};

/** A refusal that offers the nearest name, when one is near enough to be what was meant. */
export function notFound(
  noun: string,
  reference: string,
  known: readonly Named[],
  position: Position = Infinity,
): LedgerError {
  const names = known.map((record) => nameAt(record, position));
  const nearest = nearestName(reference, names, Math.min(4, Math.ceil(reference.length / 3)));
  const hint = nearest === undefined ? '' : ` Did you mean ${quoted(nearest)}?`;
  return new LedgerError('NOT_FOUND', `There is no ${noun} ${quoted(reference)}.${hint}`, { reference, nearest });
}

/** The refusal for a name that nothing has now, if a record gave it up: it says what that record is called now. */
function renamed(noun: string, reference: string, everKnownSo: readonly Named[]): LedgerError | undefined {
  const renamedTo = everKnownSo.flatMap((record) => record.details.current?.name ?? []).at(-1);
  if (renamedTo === undefined) return undefined;
  const detail = `There is no ${noun} ${quoted(reference)}. It is a former name of ${quoted(renamedTo)}.`;
  return new LedgerError('NOT_FOUND', detail, { reference, renamedTo });
}

export function requireRecord<Record extends Named>(
  registry: Records<Record>,
  noun: string,
  reference: string,
): Record {
  const record = registry.find(reference);
  if (!record)
    throw renamed(noun, reference, registry.everKnownAs(reference)) ?? notFound(noun, reference, registry.at());
  return record;
}

/**
 * The user that a username, an id or an external id means, in that order. One created after that position is found too:
 * they had no access then. An external id that several users share means nobody.
 */
export function findUser(state: OrgReader, reference: string, position: Position = Infinity): User | undefined {
  const named = state.users.resolve(reference, position);
  if (named) return named;
  const holders = usersByExternalId(state, reference, position);
  return holders.length === 1 ? holders[0] : undefined;
}

/** `findUser`, or a refusal that says why there is none. */
export function userAskedAbout(state: OrgReader, reference: string, position: Position): User {
  const user = findUser(state, reference, position);
  if (user) return user;
  throw (
    unclearUser(state, reference, position) ??
    notFound('user', reference, state.users.at(position === Infinity ? position : state.commits.head))
  );
}

/** The refusal for a reference that `findUser` does not find, though the org knows it. */
export function unclearUser(state: OrgReader, reference: string, position: Position): LedgerError | undefined {
  const { length } = usersByExternalId(state, reference, position);
  return length > 1
    ? sharedExternalId(reference, length)
    : renamed('user', reference, state.users.everKnownAs(reference));
}

/** Every user who has ever had this name, id or external id. */
export function usersEverKnownAs(state: OrgReader, reference: string): User[] {
  return [...new Set([...state.users.everKnownAs(reference), ...everByExternalId(state, reference)])];
}

/** Kinds may share a name, so a reference can say which it means: `group:Sales`, `profile:Admin`. */
function narrow(reference: string, kinds: readonly SetKind[]): [name: string, kinds: readonly SetKind[]] {
  if (!reference.includes(':')) return [reference, kinds];
  const kind = kinds.find((candidate) => reference.toLowerCase().startsWith(`${candidate}:`));
  return kind ? [reference.slice(kind.length + 1), [kind]] : [reference, kinds];
}

/** The sets of those kinds that have this name or id at that position, in the order of `kinds`. */
export function findSets(
  state: OrgReader,
  reference: string,
  kinds: readonly SetKind[] = SET_KINDS,
  position: Position = Infinity,
): PermissionSet[] {
  const [name, narrowed] = narrow(reference, kinds);
  const found: PermissionSet[] = [];
  for (const kind of narrowed) {
    const sets = state.sets[kind];
    const set = sets.find(name, position) ?? (name === reference ? undefined : sets.find(reference, position));
    if (set) found.push(set);
  }
  if (found.length > 0 || !narrowed.includes('profile')) return found;
  return state.sets.profile.at(position).filter((profile) => hasLabel(profile, name, position));
}

/** A standard profile has two names: that of its file, such as `Admin`, and the label that Salesforce shows. */
function hasLabel(profile: PermissionSet, label: string, position: Position): boolean {
  return foldName(profile.details.lastKnown(position)?.label ?? '') === foldName(label) && label !== '';
}

/** Every set that has ever had this name or id, deleted ones included. */
export function setsEverKnownAs(state: OrgReader, reference: string): PermissionSet[] {
  const [name, narrowed] = narrow(reference, SET_KINDS);
  const found = narrowed.flatMap((kind) => state.sets[kind].everKnownAs(name));
  if (found.length > 0 || !narrowed.includes('profile')) return found;
  return state.sets.profile.all.filter((profile) => hasLabel(profile, name, Infinity));
}

/** The one set that had this name or id at that position, or else has it now and existed then. It never guesses. */
export function requireSet(
  state: OrgReader,
  reference: string,
  kinds: readonly SetKind[] = SET_KINDS,
  position: Position = Infinity,
): PermissionSet {
  const then = findSets(state, reference, kinds, position);
  const now = then.length > 0 ? [] : findSets(state, reference, kinds);
  const found = [...then, ...now.filter((set) => existsAt(set, position))];
  if (found.length > 1) {
    const choices = found.map((set) => `${set.kind}:${nameAt(set, position)}`);
    throw new LedgerError('AMBIGUOUS_NAME', `${quoted(reference)} could be ${choices.join(' or ')}.`, { choices });
  }
  if (found[0]) return found[0];
  const noun = kinds.map((kind) => SET_NOUN[kind]).join(' or ');
  const known = kinds.flatMap((kind) => state.sets[kind].at(position));
  const formerly = now.length > 0 ? [] : setsEverKnownAs(state, reference).filter((set) => kinds.includes(set.kind));
  throw renamed(noun, reference, formerly) ?? notFound(noun, reference, known, position);
}

/** A licence of either kind, as `SetDetails.licenseId` names it. */
export function licenseById(state: OrgReader, id: string | undefined): License | undefined {
  return id === undefined ? undefined : (state.licenses.user.byId(id) ?? state.licenses.permissionSet.byId(id));
}
