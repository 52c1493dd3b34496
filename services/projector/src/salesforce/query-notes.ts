import { FACT_KINDS, type FactKind, HOLDER_FACTS, isApiName, type Moment } from '@permledger/domain';
import { contentsUnknownNotes, coverageNotes, type Note, unknownGiverNotes } from '@permledger/domain/access';
import { existsAt, followsSource, type OrgReader, type PermissionSet } from '@permledger/domain/org';
import type { Question } from '@permledger/salesforce';

/** The words by which a statement reaches each kind of fact: objects, child relationships and permission columns. */
const WORDS: Readonly<Record<FactKind, RegExp>> = {
  users: /\b(Users?|Assignee|UserLogin|SetupAuditTrail)\b/i,
  assignments: /\b(PermissionSetAssignments?|Assignments|SetupAuditTrail)\b/i,
  groups: /\bPermissionSetGroupComponents?\b/i,
  userPermissions: /\bPermissions(?!et|(Read|Create|Edit|Delete|ViewAllRecords|ModifyAllRecords|ViewAllFields)\b)\w+/i,
  objectPermissions: /\bObjectPerm(ission)?s\b/i,
  fieldPermissions: /\bFieldPerm(ission)?s\b/i,
  tabSettings: /\bPermissionSetTabSetting\b/i,
  entityAccess: /\bSetupEntityAccess(Items)?\b/i,
};

const SET_WORDS = /\b((Muting)?PermissionSet(Group)?|Profile)\b/i;

/** What is not known of the records that a question reads. A word inside a quoted value only adds a needless note. */
export function queryNotes(state: OrgReader, question: Question, moment: Moment): Note[] {
  if (question.kind === 'columns' || !followsSource(state)) return [];
  const text = JSON.stringify(question);
  const kinds = FACT_KINDS.filter((kind) => WORDS[kind].test(text));
  const readsContents = kinds.some((kind) => !HOLDER_FACTS.includes(kind));
  const { position } = moment;
  const sets = readsContents ? state.allSets.filter((set) => existsAt(set, position)) : [];
  const isOnlyNamed = (set: PermissionSet): boolean => set.details.at(position)?.contentsUnknown === true;
  const columns = (text.match(new RegExp(WORDS.userPermissions, 'gi')) ?? [])
    .map((column) => column.slice('Permissions'.length))
    .filter(isApiName)
    .map((name) => state.permissions.resolve(`system:${name}`));
  const others = sets.filter((set) => set.kind !== 'group' && !isOnlyNamed(set));
  return [
    ...contentsUnknownNotes(state, sets.filter(isOnlyNamed), position),
    ...unknownGiverNotes(state, others, columns, position),
    ...(kinds.length === 0 && SET_WORDS.test(text)
      ? setListNotes(state, moment)
      : coverageNotes(state, { kinds }, moment)),
  ];
}

/** Any source names sets, so which there were is unknown only where no kind of fact is known. */
function setListNotes(state: OrgReader, moment: Moment): Note[] {
  const gaps = coverageNotes(state, { kinds: FACT_KINDS }, moment).filter(({ code }) => code === 'NOT_COVERED');
  const unknown = new Set(gaps.flatMap(({ kinds = [] }) => kinds));
  return unknown.size === FACT_KINDS.length
    ? gaps
    : coverageNotes(state, { kinds: [], onlyIfKnown: ['userPermissions'] }, moment);
}

/** JSON in ASCII, without the lists of names, which could outgrow a header. */
export function notesHeader(notes: readonly Note[]): string {
  const json = JSON.stringify(notes.map(({ sets: _sets, ...note }) => note));
  return json.replace(/[^ -~]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}
