import { foldName } from '@permledger/domain';
import { recordSetChanges, recordSetDeletion } from '@permledger/domain/commits';
import { assigneesOf, nameAt, type PermissionSet, SET_NOUN } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ImportedMetadata } from '../../batch/batch.ts';
import type { SetReference } from '../../batch/tables.ts';
import type { Importing } from '../importing.ts';
import { holdsNothing } from '../mirror.ts';
import { nameWithId, withoutApartMark } from './claims.ts';
import { answersTo, freeName, isSuperseded, linkSet, setById } from './sets.ts';
import { isStandardFileName } from './standard-profiles.ts';

/** A standard profile's label changes with the language of whoever exports it, and its file keeps its name. */
function keepsFileName(set: PermissionSet, id: string): boolean {
  const { custom, label, name = '' } = set.details.current ?? {};
  if (set.kind !== 'profile' || name === id || name.endsWith(nameWithId('', id))) return false;
  return custom === false || label !== undefined || isStandardFileName(name);
}

/** Gives a set the name that its row has, if that is free and the batch has no file under the old one. */
export function rename(importing: Importing, set: PermissionSet, reference: SetReference): void {
  const { name, fileName, id = reference.ownedSetId ?? '' } = reference;
  if (importing.filed.has(set) || importing.matches.has(id) || nameAt(set) === (fileName ?? name)) return;
  if (fileName === undefined) {
    const isMadeUp = name !== undefined && nameAt(set) === nameWithId(name, id);
    if (name === undefined || keepsFileName(set, id) || (set.kind !== 'profile' && !isMadeUp && answersTo(set, name)))
      return;
  }
  const free = freeName(importing, reference, set.kind);
  if (free !== undefined) recordSetChanges(importing.draft, set, { name: free });
}

/** A set that was deleted and made again has a new id. The old one makes room, and keeps its own history and holders. */
function makeRoom(importing: Importing, reference: SetReference): void {
  const { kind = 'set', name, id = reference.ownedSetId } = reference;
  if (name === undefined || id === undefined) return;
  const holder = importing.state.sets[kind].find(importing.ownership.nameFor(kind, reference.fileName ?? name));
  const holderId = holder && importing.ids.otherIdOf(holder, id);
  if (!holder || holderId === undefined || (keepsFileName(holder, holderId) && reference.fileName === undefined))
    return;
  const claimant = setById(importing, id);
  if (claimant && (answersTo(claimant, name, id) || keepsFileName(claimant, id))) return;
  if (importing.claims.rivalsOf(id, kind, reference.fileName ?? name).includes(holderId)) return;
  importing.warnings.add('nameTaken', `${SET_NOUN[kind]} ${name}, from ${holderId} to ${id}`);
  recordSetChanges(importing.draft, holder, { name: nameWithId(withoutApartMark(nameAt(holder)), holderId) });
}

/** Comes before the metadata, which would take the file of a renamed set for a new one's, or a new set's for the old one's. */
export function* renameSets(
  importing: Importing,
  references: readonly SetReference[],
  metadata: ImportedMetadata | undefined,
): Steps {
  const files = new Set(metadata?.sets.map(({ kind, name }) => `${kind}:${foldName(name)}`));

  function* renameKnown(): Steps {
    for (const reference of references) {
      const id = reference.id ?? reference.ownedSetId;
      const set = id !== undefined && importing.ids.isLinked(id) ? setById(importing, id) : undefined;
      if (!set || (reference.kind ?? set.kind) !== set.kind || importing.isProtected(set)) continue;
      if (!files.has(`${set.kind}:${foldName(withoutApartMark(nameAt(set)))}`)) rename(importing, set, reference);
      yield;
    }
  }

  yield* renameKnown();
  const { position } = importing.state;
  for (const reference of references) yield makeRoom(importing, reference);
  if (importing.state.position > position) yield* renameKnown();
}

/** A mirror takes a renamed file for a new set, and empties the old one. Its ids then follow the name. */
export function followRenamedFile(importing: Importing, reference: SetReference): void {
  const { name, id = reference.ownedSetId } = reference;
  const old = setById(importing, id);
  const heir =
    old && name !== undefined
      ? importing.state.sets[old.kind].find(importing.ownership.nameFor(old.kind, name))
      : undefined;
  if (!old || !heir || heir === old || importing.isProtected(heir) || importing.ids.otherIdOf(heir, id) !== undefined)
    return;
  const wasEmptied = holdsNothing(old) && !old.details.current?.contentsUnknown && !importing.filed.has(old);
  // Exports between the two git commits may have filled the old set again, and a snapshot outranks the files.
  if ((wasEmptied || importing.snapshot) && !answersTo(old, name ?? '', id)) linkSet(importing, heir, reference);
}

/** Deletes the profiles that only stood in for others, once nobody has them. */
export function dropStandIns(importing: Importing): void {
  if (importing.profileLabels.size === 0) return;
  for (const profile of importing.state.sets.profile.at()) {
    if (isSuperseded(importing, profile) && assigneesOf(profile).length === 0)
      recordSetDeletion(importing.draft, profile);
  }
}

/** Keeps the name by which exports call each profile, where its file has another. */
export function labelProfiles({ draft, profileLabels, state, ids, warnings }: Importing): void {
  for (const [profile, label] of profileLabels) {
    if (profile.details.current && foldName(label) !== foldName(nameAt(profile)))
      recordSetChanges(draft, profile, { label });
  }
  // A standard profile in a language that is not known looks like a profile without a file.
  const unknown = [...profileLabels].find(
    ([profile]) =>
      profile.createdAt > draft.before.position &&
      profile.details.current?.contentsUnknown &&
      nameAt(profile) === profileLabels.get(profile),
  );
  const unmatched =
    unknown &&
    state.sets.profile
      .at()
      .find(
        (file) =>
          isStandardFileName(nameAt(file)) &&
          !profileLabels.has(file) &&
          !file.details.current?.label &&
          ids.idOf(file, '00e') === undefined,
      );
  if (unknown && unmatched)
    warnings.add(
      'unmatchedProfile',
      `--match "${ids.idOf(unknown[0], '00e') ?? unknown[1]}=${nameAt(unmatched)}", if ${unknown[1]} is that profile`,
    );
}
