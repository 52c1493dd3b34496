import { type Instant, KEY_PREFIX, normalizeId, parseInstant, type SetKind } from '@permledger/domain';
import type { EntityKind, SetMention, Statement, UserMention } from './statement.ts';
import { Template } from './template.ts';

// Salesforce does not document these sentences. They follow public samples, all of them in English.

type Reader = (...holes: string[]) => Statement | undefined;
type Form = readonly [pattern: string, read: Reader];

/** Longer than any sentence below can be, with labels of the greatest length. */
const LONGEST = 1500;
const MONTHS = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

const OBJECT_LEVELS: ReadonlyMap<string, string> = new Map([
  ['read', 'read'],
  ['create', 'create'],
  ['edit', 'edit'],
  ['delete', 'delete'],
  ['view all', 'viewAll'],
  ['view all records', 'viewAll'],
  ['modify all', 'modifyAll'],
  ['modify all records', 'modifyAll'],
  ['view all fields', 'viewAllFields'],
]);

/** Some rows give numbers in place of these. Nothing says what the numbers mean, so those rows are not understood. */
const FIELD_LEVELS: ReadonlyMap<string, readonly string[]> = new Map([
  ['no access', []],
  ['hidden', []],
  ['read', ['read']],
  ['read only', ['read']],
  ['read/write', ['read', 'edit']],
  ['edit', ['read', 'edit']],
]);

/** The words of a permission set's tab settings. A profile has others, and no sample shows its sentence. */
const TAB_LEVELS: ReadonlyMap<string, readonly string[]> = new Map([
  ['none', []],
  ['available', ['available']],
  ['visible', ['available', 'visible']],
]);

function userId(text: string): string | undefined {
  return text.startsWith(KEY_PREFIX.user) ? normalizeId(text) : undefined;
}

function user(text: string): UserMention {
  const [, fullName, id = ''] = /^(.*) \(UserID: ?\[?(\w+)\]?\)$/.exec(text) ?? [];
  return fullName === undefined ? { fullName: text } : { fullName, id: userId(id) };
}

function mention(kind: SetKind, label: string): SetMention {
  return { kind, label };
}

/** `Sat May 20 06:59:59 GMT 2023`. Null is no expiry, and undefined is text that is not understood. */
function expiryIn(text: string): Instant | null | undefined {
  if (/^(null|none|never|no expiration( date)?)$/i.test(text)) return null;
  const [, month = '', day = '', time, year] =
    /^\w{3} (\w{3}) (\d\d?) ([\d:]{8}) (?:GMT|UTC) (\d{4})$/.exec(text) ?? [];
  const date = `${year}-${String(MONTHS.indexOf(month) + 1).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return parseInstant(year === undefined ? text : `${date}T${time}Z`);
}

function objectActions(text: string): string[] | undefined {
  if (text.toLowerCase() === 'no access') return [];
  const actions = text.split(/, ?/).map((level) => OBJECT_LEVELS.get(level.toLowerCase()));
  return actions.every((action) => action !== undefined) ? actions : undefined;
}

function assignmentForms(kind: SetKind, noun: string): Form[] {
  const about = (set: string, who: string): { set: SetMention; user: UserMention } => ({
    set: mention(kind, set),
    user: user(who),
  });
  return [
    [
      `${noun} {} with expiration: assigned to user {}, expiring on {}`,
      (set, who, end) => {
        const expiry = expiryIn(end);
        return expiry === undefined ? undefined : { type: 'assigned', ...about(set, who), expiry };
      },
    ],
    [
      `${noun} {} with expiration: unassigned from user {}`,
      (set, who) => ({ type: 'unassigned', ...about(set, who), expiry: 'unstated' }),
    ],
    [`${noun} {}: assigned to user {}`, (set, who) => ({ type: 'assigned', ...about(set, who), expiry: null })],
    [`${noun} {}: unassigned from user {}`, (set, who) => ({ type: 'unassigned', ...about(set, who), expiry: null })],
    [
      `${noun} {} assigned to user {}: expiration was changed from {} to {}`,
      (set, who, before, after) => {
        const [from, to] = [expiryIn(before), expiryIn(after)];
        if (from === undefined || to === undefined) return undefined;
        return { type: 'expiryChanged', ...about(set, who), from, to };
      },
    ],
  ];
}

function bothWays(on: string, off: string, read: (isOn: boolean, ...holes: string[]) => Statement): Form[] {
  return [
    [on, (...holes) => read(true, ...holes)],
    [off, (...holes) => read(false, ...holes)],
  ];
}

/** What follows "Changed permission set S: " or "Changed profile P: ". */
function contentForms(kind: SetKind, noun: string): Form[] {
  const changed = `Changed ${noun} {}: `;
  const userPermission = (what: string): Form[] =>
    bothWays(
      `${changed}${what} was changed from disabled to enabled`,
      `${changed}${what} was changed from enabled to disabled`,
      (on, set, label) => ({ type: 'userPermission', set: mention(kind, set), label, on }),
    );
  const entityAccess = (what: string, entity: EntityKind): Form[] =>
    bothWays(`${changed}{} ${what} enabled`, `${changed}{} ${what} disabled`, (on, set, label) => ({
      type: 'entityAccess',
      set: mention(kind, set),
      kind: entity,
      label,
      on,
    }));
  return [
    ...userPermission('{} permission'),
    ...userPermission('general user permission {}'),
    ...userPermission('administrative permission {}'),
    ...entityAccess('Apex class access was', 'apexClass'),
    ...entityAccess('Visualforce page access was', 'apexPage'),
    ...entityAccess('Custom Permission was', 'custom'),
    ...entityAccess('Flow access was', 'flow'),
    ...entityAccess('Custom Metadata Type was', 'customMetadataType'),
    ...entityAccess('connected app is', 'connectedApp'),
    ...entityAccess('app is', 'app'),
    [
      `${changed}{} object permissions were changed from {} to {}`,
      (set, object, before, after) => {
        const [from, to] = [objectActions(before), objectActions(after)];
        return from && to && { type: 'objectPermissions', set: mention(kind, set), object, from, to };
      },
    ],
    [
      `${changed}field-level security for {}: {} was changed from {} to {}`,
      (set, object, field, before, after) => {
        const [from, to] = [before, after].map((level) => FIELD_LEVELS.get(level.toLowerCase()));
        return from && to && { type: 'fieldPermissions', set: mention(kind, set), object, field, from, to };
      },
    ],
  ];
}

function lifeForms(kind: SetKind, noun: string): Form[] {
  const renamed = (what: 'name' | 'label', words: string): Form => [
    `Changed ${noun} {}: ${words} was changed from {} to {}`,
    (set, from, to) => {
      // Where a label holds " to " itself, the label that opens the sentence shows how to split the rest.
      const isMisread = `${from} to ${to}`.split(' to ').length > 2 && set !== from && set !== to;
      return isMisread ? undefined : { type: 'setRenamed', set: mention(kind, set), what, from, to };
    },
  ];
  // No record is left to decide between two readings, so "Deleted permission set group G" is always about a group.
  const deleted: Reader = (set) =>
    kind === 'set' && set.startsWith('group ') ? undefined : { type: 'setDeleted', set: mention(kind, set) };
  return [[`Deleted ${noun} {}`, deleted], renamed('name', 'API name'), renamed('label', 'Master Label')];
}

function created(kind: SetKind): Reader {
  return (set) => ({ type: 'setCreated', set: mention(kind, set) });
}

function cloned(kind: SetKind): Reader {
  return (set, original) => ({ type: 'setCreated', set: mention(kind, set), copyOf: mention(kind, original) });
}

/** "Permission set group G" also reads as a set labelled "group G", so the longer nouns come first. */
const FORMS: readonly Form[] = [
  ...bothWays(
    'Permission set license {}: assigned to user {}',
    'Permission set license {} removed from user {}',
    (on, license, who) => ({ type: 'license', user: user(who), license, on }),
  ),
  ...assignmentForms('group', 'Permission set group'),
  ...assignmentForms('set', 'Permission set'),
  ...bothWays(
    'Changed permission set group {}: group member {} was added',
    'Changed permission set group {}: group member {} was removed',
    (on, group, set) => ({ type: 'member', group: mention('group', group), set: mention('set', set), on }),
  ),
  ...contentForms('set', 'permission set'),
  ...contentForms('profile', 'profile'),
  [
    'Changed permission set {}: {} tab was changed from {} to {}',
    (set, tab, before, after) => {
      const [from, to] = [before, after].map((level) => TAB_LEVELS.get(level.toLowerCase()));
      return from && to && { type: 'tabSetting', set: mention('set', set), tab, from, to };
    },
  ],

  ['Created new user {}', (who) => ({ type: 'userCreated', user: user(who) })],
  ...bothWays('Activated user {}', 'Deactivated user {}', (on, who) => ({ type: 'active', user: user(who), on })),
  ...bothWays('Froze user account for {}', 'Unfroze user account for {}', (on, who) => ({
    type: 'frozen',
    user: user(who),
    on,
  })),
  [
    'Changed profile for user {} from {} to {}',
    (who, from, to) => ({
      type: 'profileChanged',
      user: user(who),
      from: mention('profile', from),
      to: mention('profile', to),
    }),
  ],
  [
    'Changed username for {} from {} to {}',
    (who, from, to) => ({ type: 'usernameChanged', user: userId(who) ? { id: userId(who) } : user(who), from, to }),
  ],

  ['Created permission set group {}', created('group')],
  ['Created permission set {}: using permission set {} with no license', cloned('set')],
  ['Created permission set {}: using permission set {} with User License {}', cloned('set')],
  ['Created permission set {}: with no license', created('set')],
  ['Created permission set {}: with User License {}', created('set')],
  ['Created profile {}: Cloned from profile {}', cloned('profile')],
  ...lifeForms('group', 'permission set group'),
  ...lifeForms('set', 'permission set'),
  ...lifeForms('profile', 'profile'),
];

const TEMPLATES = FORMS.map(([pattern, read]) => ({ template: new Template(pattern), read }));

/** Rows that cannot change who holds what. Any other row that is not understood might, and is counted as such. */
const UNRELATED = [
  /^Logged (in|out) using Login-As access for /,
  /^(Reset|Set new) password for user /,
  /^(Created|Changed) .+ Apex (Class|Trigger) code$/,
  /^(Created|Changed|Deleted) .+ page layout /,
];

export function withPlainSpaces(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, ' ').trim();
}

/** Every way to read a sentence, the likeliest first. The records that exist decide between them. */
export function readSentence(sentence: string): Statement[] {
  if (sentence.length > LONGEST) return [];
  const text = withPlainSpaces(sentence);
  const statements: Statement[] = [];
  for (const { template, read } of TEMPLATES) {
    for (const holes of template.fillings(text)) {
      const statement = read(...holes);
      if (statement) statements.push(statement);
    }
  }
  return statements;
}

export function isUnrelated(sentence: string): boolean {
  const text = withPlainSpaces(sentence);
  return !/permission|profile/i.test(text) && UNRELATED.some((pattern) => pattern.test(text));
}
