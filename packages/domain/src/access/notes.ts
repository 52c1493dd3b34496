import { z } from 'zod';
import { listed } from '../events/words.ts';
import { nameAt } from '../org/collections.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet, User } from '../org/records.ts';
import { assigneesOf } from '../org/usage.ts';
import { isMentioned, type Permission, type Subject } from '../permissions/catalogue.ts';
import { objectOfField } from '../permissions/syntax.ts';
import type { Moment, Position } from '../time/moment.ts';
import { allows } from './check.ts';
import { providersOf } from './effective.ts';
import { setsInForce } from './evaluator.ts';

/** Something that the reader of an answer should know, lest it mislead. */
export const note = z.object({
  code: z.enum([
    'UNKNOWN_PERMISSION',
    'CONTENTS_UNKNOWN',
    'USER_NOT_YET_CREATED',
    'OBJECT_READ_MISSING',
    'SESSION_BASED',
    'IMPLIED_BY_MUTED',
  ]),
  message: z.string(),
  nearest: z.string().optional().describe('The nearest permission that the org knows.'),
  sets: z.array(z.string()).optional().describe('The sets that the note is about.'),
});
export type Note = z.infer<typeof note>;

/** So that a typo does not read as "nobody has it". Only a name that `isVisible` passes is suggested. */
export function unknownPermissionNotes(
  state: OrgReader,
  permission: Permission,
  position: Position,
  isVisible?: (subject: Subject) => boolean,
): Note[] {
  if (isMentioned(permission, position)) return [];
  const nearest = state.permissions.nearest(permission, position, isVisible);
  const hint = nearest === undefined ? '' : ` The nearest known name is ${nearest}.`;
  const message = `Up to this point the org has never mentioned ${permission.text}.${hint}`;
  return [{ code: 'UNKNOWN_PERMISSION', message, ...(nearest === undefined ? {} : { nearest }) }];
}

/** For an answer that passes through these sets and groups. */
export function contentsUnknownNotes(state: OrgReader, through: Iterable<PermissionSet>, position: Position): Note[] {
  if (!state.hasHadUnknownSets) return [];
  const unknown = [...through]
    .flatMap((set) => {
      const composition = set.composition?.at(position);
      return composition ? [set, ...composition.members, ...composition.muting] : set;
    })
    .filter((set) => set.details.at(position)?.contentsUnknown);
  if (unknown.length === 0) return [];
  const sets = [...new Set(unknown)].map((set) => nameAt(set, position));
  const message = `This answer may be incomplete: the contents of ${listed(sets)} are unknown.`;
  return [{ code: 'CONTENTS_UNKNOWN', message, sets }];
}

/** For an answer that passes through every set that someone holds. Only those of unknown contents are asked about. */
export function heldUnknownNotes(
  state: OrgReader,
  isHeld: (set: PermissionSet) => boolean,
  position: Position,
): Note[] {
  const uncertain = state.allSets.filter(
    (set) => contentsUnknownNotes(state, [set], position).length > 0 && isHeld(set),
  );
  return contentsUnknownNotes(state, uncertain, position);
}

/** For a list of one user's access. */
export function userNotes(state: OrgReader, user: User, moment: Moment, session?: string): Note[] {
  if (user.createdAt > moment.position) {
    return [{ code: 'USER_NOT_YET_CREATED', message: `${nameAt(user, moment.position)} did not exist yet.` }];
  }
  return state.hasHadUnknownSets
    ? contentsUnknownNotes(state, setsInForce(user, moment, session), moment.position)
    : [];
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
  const notes = userNotes(state, user, moment, session);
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
  const notes = [...unknownPermissionNotes(state, permission, position), ...heldUnknownNotes(state, isHeld, position)];
  const sets = providersOf(state, permission, position)
    .filter((set) => set.details.at(position)?.activationRequired && isHeld(set))
    .map((set) => nameAt(set, position));
  if (sets.length > 0 && session === undefined) {
    const message = `Not counted: those who hold ${listed(sets)}, which gives it only in a session that activates it.`;
    notes.push({ code: 'SESSION_BASED', message, sets });
  }
  return notes;
}
