import { contentFacts, coverageNotes, frozenUnknownNotes, orgCoverageNotes } from '../coverage/notes.ts';
import { byColumn, droppedColumnNotes, isPartlyKnown } from '../coverage/unknown-contents.ts';
import { listed } from '../events/words.ts';
import { HOLDER_FACTS } from '../features/sources/facts.ts';
import { followsSource, isImportedSet, isImportedUser, sourcesOf } from '../features/sources/state.ts';
import { nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';
import { assigneesOf, isHeldDuring } from '../org/usage.ts';
import { isMentioned, type Permission, type Subject } from '../permissions/catalogue.ts';
import { objectOfField } from '../permissions/syntax.ts';
import type { Moment, Position, Span } from '../time/moment.ts';
import { allows } from './check.ts';
import { providersOf } from './effective.ts';
import { setsInForce } from './evaluator.ts';
import { withLeaders } from './leaders.ts';
import { distinctNotes, mayBeIncomplete, type Note, unknownSetsNote } from './note.ts';
import { assignmentPeriodsOf } from './spans.ts';

/** So that a typo does not read as "nobody has it". Only a name that `isVisible` passes is suggested. */
export function unknownPermissionNotes(
  state: OrgReader,
  permission: Permission,
  position: Position,
  isVisible?: (subject: Subject) => boolean,
): Note[] {
  if (withLeaders(state, permission, position).some((each) => isMentioned(each, position))) return [];
  const nearest = state.permissions.nearest(permission, position, isVisible);
  const hint = nearest === undefined ? '' : ` The nearest known name is ${nearest}.`;
  const message = `Up to this point the org has never mentioned ${permission.text}.${hint}`;
  return [{ code: 'UNKNOWN_PERMISSION', message, ...(nearest === undefined ? {} : { nearest }) }];
}

/** For an answer about one permission, or without one about any, that passes through these sets and groups. */
export function contentsUnknownNotes(
  state: OrgReader,
  through: Iterable<PermissionSet>,
  position: Position,
  permission?: Permission,
  isAllowed = false,
): Note[] {
  if (!mayHaveUnknownSets(state)) return [];
  return noteOnSets(unknownAmong(state, through, position, permission, isAllowed), position);
}

/** For an answer that passes through every set that `user`, or else anyone, holds at one position or at any up to `last`. */
export function heldUnknownNotes(
  state: OrgReader,
  permission: Permission | undefined,
  first: Position,
  last = first,
  user?: User,
): Note[] {
  if (!mayHaveUnknownSets(state)) return [];
  const isHeld = (set: PermissionSet, span: Span): boolean =>
    user ? assignmentPeriodsOf(user, span).some((period) => period.set === set) : isHeldDuring(set, span);
  const unknown = state.allSets.flatMap((set) =>
    positionsOfDoubt(state, set, { from: first, to: last + 1 }).flatMap((from, index, all) => {
      const parts = unknownAmong(state, [set], from, permission);
      return parts.length > 0 && isHeld(set, { from, to: all[index + 1] ?? last + 1 }) ? parts : [];
    }),
  );
  return noteOnSets(unknown, last);
}

/** For an answer about which of these sets give which of these permissions. An export may have had a column for only some. */
export function unknownGiverNotes(
  state: OrgReader,
  through: readonly PermissionSet[],
  permissions: Iterable<Permission>,
  position: Position,
): Note[] {
  if (!mayHaveUnknownSets(state)) return [];
  const unknown = new Set<PermissionSet>();
  const texts: string[] = [];
  const dropped: Note[] = [];
  for (const group of byColumn(state, permissions, position)) {
    const [permission] = group as [Permission];
    const sets = unknownAmong(state, through, position, permission);
    for (const set of sets) unknown.add(set);
    if (sets.length > 0) for (const { text } of group) texts.push(text);
    dropped.push(...droppedColumnNotes(state, permission, position));
  }
  const sets = [...unknown].map((set) => nameAt(set, position));
  const message = `This answer may be incomplete: for ${listed(sets)}, nothing is known of ${listed(texts)}.`;
  return [
    ...(sets.length > 0 ? [{ code: 'CONTENTS_UNKNOWN', message, sets } as const] : []),
    ...distinctNotes(dropped),
  ];
}

/** The sets, groups and profiles that someone has at that position. */
export function heldSets(state: OrgReader, position: Position): PermissionSet[] {
  return state.allSets.filter((set) => isHeldDuring(set, { from: position, to: position + 1 }));
}

function mayHaveUnknownSets(state: OrgReader): boolean {
  return state.hasHadUnknownSets || followsSource(state);
}

/** A span's two ends, and the commits in it that may have made the contents of the set, or of its members, unknown. */
function positionsOfDoubt(state: OrgReader, set: PermissionSet, span: Span): Position[] {
  const last = span.to - 1;
  if (span.from === last) return [last];
  const links = set.kind === 'group' ? set.memberships.during(span) : [];
  const changes = [set, ...links.map(({ member }) => member)].flatMap(({ id, details }) => [
    ...details.changesIn(span),
    ...(sourcesOf(state).withoutFile.get(id)?.changesIn(span) ?? []),
  ]);
  const commits = [...changes, ...links.map(({ createdAt }) => createdAt)]
    .filter((position) => position > span.from)
    .map((position) => Math.min(state.commits.endOf(position), last));
  return [...new Set([span.from, ...commits, last])].sort((a, b) => a - b);
}

function unknownAmong(
  state: OrgReader,
  through: Iterable<PermissionSet>,
  position: Position,
  permission: Permission | undefined,
  isAllowed = false,
): PermissionSet[] {
  return [...through]
    .flatMap((set) => {
      const composition = set.composition?.at(position);
      return composition ? [set, ...composition.members, ...composition.muting] : set;
    })
    .filter(
      (set) =>
        set.details.at(position)?.contentsUnknown ||
        // Only a mute could turn an answer that is "allowed" already.
        ((!isAllowed || set.kind === 'muting') && isPartlyKnown(state, set, permission, position)),
    );
}

function noteOnSets(unknown: readonly PermissionSet[], position: Position): Note[] {
  return unknown.length === 0 ? [] : [unknownSetsNote([...new Set(unknown)].map((set) => nameAt(set, position)))];
}

/** For a list of one user's access, or with a permission, for a check of it. */
export function userNotes(
  state: OrgReader,
  user: User,
  moment: Moment,
  session?: string,
  permission?: Permission,
): Note[] {
  const { position } = moment;
  const exists = user.createdAt <= position;
  if (exists && !state.hasHadUnknownSets && !followsSource(state)) return [];
  const sets = setsInForce(user, moment, session);
  const isAllowed = permission !== undefined && allows(state, user, permission, moment, session);
  const holdsImported = sets.some(isImportedSet);
  // No source can change one of the ledger's own accounts, but through the imported sets that it holds.
  const holderFacts = holdsImported || isImportedUser(state, user) ? HOLDER_FACTS : [];
  const contents = holdsImported ? contentFacts(state, permission, sets) : [];
  const dependence = isAllowed
    ? { kinds: holderFacts, onlyIfKnown: contents }
    : { kinds: [...holderFacts, ...contents] };
  const notes = coverageNotes(state, { ...dependence, user, permission, isAllowed: permission && isAllowed }, moment);
  if (permission && holdsImported) notes.push(...droppedColumnNotes(state, permission, position));
  const grantsAnything = permission ? isAllowed : sets.length > 0;
  if (grantsAnything && holderFacts.length > 0) notes.push(...frozenUnknownNotes(state, moment));
  if (exists) return [...contentsUnknownNotes(state, sets, position, permission, isAllowed), ...notes];
  if (notes.some(mayBeIncomplete)) return notes;
  return [{ code: 'USER_NOT_YET_CREATED', message: `${nameAt(user, position)} did not exist yet.` }, ...notes];
}

/** For a check, or its explanation. An asker without ViewSetup learns no name from sets that they do not hold. */
export function checkNotes(
  state: OrgReader,
  user: User,
  permission: Permission,
  moment: Moment,
  session?: string,
  asker?: { holds(right: 'ViewSetup'): boolean },
): Note[] {
  const notes = userNotes(state, user, moment, session, permission);
  if (isMentioned(permission, moment.position)) return notes;
  const isHeld = ({ permissions }: Subject): boolean =>
    permissions.some((each) => allows(state, user, each, moment, session));
  const isVisible = asker?.holds('ViewSetup') === false ? isHeld : undefined;
  return [...unknownPermissionNotes(state, permission, moment.position, isVisible), ...notes];
}

/** Field-level security says nothing of the object, but a field is of no use without it. */
export function objectReadNotes(
  state: OrgReader,
  user: User,
  field: Permission,
  moment: Moment,
  session?: string,
): Note[] {
  if (field.kind !== 'field') return [];
  const read = state.permissions.resolve(`object:${objectOfField(field.name)}:read`);
  if (allows(state, user, read, moment, session)) return [];
  return [
    { code: 'OBJECT_READ_MISSING', message: `The user lacks ${read.text}, without which the field cannot be reached.` },
  ];
}

/** For a list of who holds a permission. */
export function holderNotes(state: OrgReader, permission: Permission, moment: Moment, session?: string): Note[] {
  const { position } = moment;
  const isHeld = (set: PermissionSet): boolean => assigneesOf(set, position).length > 0;
  const notes = [
    ...unknownPermissionNotes(state, permission, position),
    ...heldUnknownNotes(state, permission, position),
    ...orgCoverageNotes(state, permission, moment),
    ...frozenUnknownNotes(state, moment),
  ];
  const sets = providersOf(state, permission, position)
    .filter((set) => set.details.at(position)?.activationRequired && isHeld(set))
    .map((set) => nameAt(set, position));
  if (sets.length > 0 && session === undefined) {
    const message = `Not counted: those who hold ${listed(sets)}, which gives it only in a session that activates it.`;
    notes.push({ code: 'SESSION_BASED', message, sets });
  }
  return notes;
}

/** For a list of what one set holds. */
export function setNotes(state: OrgReader, set: PermissionSet, moment: Moment): Note[] {
  const kinds = isImportedSet(set) ? contentFacts(state, undefined, [set]) : [];
  return [...contentsUnknownNotes(state, [set], moment.position), ...coverageNotes(state, { kinds }, moment)];
}
