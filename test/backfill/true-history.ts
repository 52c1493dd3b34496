import { DAY, withSuffix } from '@permledger/domain';

// A Salesforce org as it really was, written without any of the product's code, and the trail that it leaves.

export const START = Date.parse('2026-03-01T00:00:00Z');
export const END = START + 20 * DAY;
export const ADMINS = ['grace@example.com', 'linus@example.com'];

const SYSTEM_LABELS = {
  ModifyAllData: 'Modify All Data',
  ExportReport: 'Export Reports',
  ViewSetup: 'View Setup and Configuration',
};
export const SYSTEM = Object.keys(SYSTEM_LABELS);
export const PERMISSIONS = [
  ...SYSTEM.map((name) => `system:${name}`),
  'object:Invoice__c:read',
  'object:Invoice__c:edit',
  'field:Account.Rating:read',
  'field:Account.Rating:edit',
];

export interface Random {
  below(limit: number): number;
}
export const pick = <Item>(random: Random, items: readonly Item[]): Item => items[random.below(items.length)];

export interface TrueSet {
  kind: 'set' | 'group' | 'profile';
  id: string;
  ownedId: string;
  name: string;
  label: string;
  /** Permissions, or for a group the ids of its members. */
  holds: Set<string>;
  isNew?: boolean;
}
export interface TrueUser {
  id: string;
  username: string;
  fullName: string;
  active: boolean;
  frozen: boolean;
  profile: string;
  /** By the set's id, with the expiry. */
  assignments: Map<string, { id: string; expiry: number }>;
}
export interface TrueOrg {
  users: TrueUser[];
  sets: TrueSet[];
}
export interface TrueChange {
  time: number;
  sentence: string;
  actor: string;
  loggedInAs?: string;
  after: TrueOrg;
}

export function can(org: TrueOrg, userId: string, permission: string, time: number): boolean {
  const user = org.users.find(({ id }) => id === userId);
  if (!user?.active || user.frozen) return false;
  const gives = (id: string): boolean => {
    const { kind, holds } = org.sets.find((set) => set.id === id)!;
    if (kind === 'group') return [...holds].some(gives);
    return holds.has(permission) || (permission.startsWith('object:') && holds.has('system:ModifyAllData'));
  };
  return gives(user.profile) || [...user.assignments].some(([id, { expiry }]) => time < expiry && gives(id));
}

const NOUN = { set: 'permission set', group: 'permission set group', profile: 'profile' };
const capitalised = (text: string) => text[0].toUpperCase() + text.slice(1);
const named = (user: TrueUser) => `${user.fullName} (UserID: [${user.id.slice(0, 15)}])`;

function expiryText(time: number): string {
  const [day, date, month, year, clock] = new Date(time).toUTCString().replace(',', '').split(' ');
  return time === Infinity ? 'null' : `${day} ${month} ${date} ${clock} GMT ${year}`;
}

/** `isKnowable` leaves out what no trail can tell: namesakes, and the deletion of a set that no source has shown. */
export function playHistory(random: Random, changes: number, isKnowable: boolean) {
  const org: TrueOrg = { users: [], sets: [] };
  let serial = 0;
  const newId = (prefix: string) => withSuffix(`${prefix}5g${String(++serial).padStart(10, '0')}`);
  const ofKind = (...kinds: string[]) =>
    org.sets.filter((set) => kinds.includes(set.kind) && set.name !== 'Everything');
  const chance = (percent: number) => random.below(100) < percent;

  function addSet(kind: TrueSet['kind'], holds: Iterable<string>, isNew = false): TrueSet {
    const id = newId({ set: '0PS', group: '0PG', profile: '00e' }[kind]);
    const label = `${pick(random, ['Sales', 'Custom: Ops', 'Quote to Cash'])} ${serial}`;
    const name = kind === 'profile' ? label : `${capitalised(kind)}_${serial}`;
    const set = { kind, id, ownedId: kind === 'set' ? id : newId('0PS'), name, label, holds: new Set(holds), isNew };
    org.sets.push(set);
    return set;
  }
  function addUser(): TrueUser {
    const id = newId('005');
    const fullName = !isKnowable && chance(20) ? 'John Smith' : `Zoë van Dam ${serial}`;
    const profile = pick(random, ofKind('profile')).id;
    const user = {
      id,
      username: `user${serial}@example.com`,
      fullName,
      active: true,
      frozen: false,
      profile,
      assignments: new Map(),
    };
    org.users.push(user);
    return user;
  }
  const somePermissions = () => [
    ...SYSTEM.filter(() => chance(25)).map((name) => `system:${name}`),
    ...PERMISSIONS.slice(3, 3 + random.below(3)),
    ...PERMISSIONS.slice(5, 5 + random.below(3)),
  ];

  // Nobody holds this set. It makes sure that the sources name every object and field.
  addSet('set', PERMISSIONS).name = 'Everything';
  for (const kind of ['profile', 'profile', 'set', 'set', 'set'] as const)
    addSet(kind, kind === 'set' ? somePermissions() : []);
  addSet('group', [pick(random, ofKind('set')).id]);
  for (let count = 0; count < 3; count++) {
    addUser().assignments.set(pick(random, ofKind('set', 'group')).id, { id: newId('0Pa'), expiry: Infinity });
  }

  function changeAssignment(time: number): string {
    const [user, set] = [pick(random, org.users), pick(random, ofKind('set', 'group'))];
    const about = `${capitalised(NOUN[set.kind])} ${set.label}`;
    const held = user.assignments.get(set.id);
    const expiry = chance(30) ? time + 1000 * (1 + random.below(3 * 86_400)) : Infinity;
    if (!held || (held.expiry <= time && chance(50))) {
      user.assignments.set(set.id, { id: newId('0Pa'), expiry });
      return expiry === Infinity
        ? `${about}: assigned to user ${named(user)}`
        : `${about} with expiration: assigned to user ${named(user)}, expiring on ${expiryText(expiry)}`;
    }
    if (expiry !== Infinity) {
      const from = expiryText(held.expiry);
      held.expiry = expiry;
      return `${about} assigned to user ${named(user)}: expiration was changed from ${from} to ${expiryText(expiry)}`;
    }
    user.assignments.delete(set.id);
    return `${about}${held.expiry === Infinity ? '' : ' with expiration'}: unassigned from user ${named(user)}`;
  }

  function changeUser(): string {
    const user = pick(random, org.users);
    const flip = (flag: 'active' | 'frozen') => (user[flag] = !user[flag]);
    const labelOf = (id: string) => org.sets.find((set) => set.id === id)!.label;
    return pick(random, [
      () => `Created new user ${addUser().fullName}`,
      () => `${flip('active') ? 'Activated' : 'Deactivated'} user ${named(user)}`,
      () => `${flip('frozen') ? 'Froze' : 'Unfroze'} user account for ${user.fullName}`,
      () =>
        `Changed username for ${user.id.slice(0, 15)} from ${user.username} to ${(user.username = `renamed${++serial}@example.com`)}`,
      () => {
        const from = labelOf(user.profile);
        user.profile = pick(
          random,
          ofKind('profile').filter(({ id }) => id !== user.profile),
        ).id;
        return `Changed profile for user ${user.fullName} from ${from} to ${labelOf(user.profile)}`;
      },
    ])();
  }

  function changeContents(): string {
    const { kind, label, holds } = pick(random, ofKind('set', 'profile', 'group'));
    const about = `Changed ${NOUN[kind]} ${label}:`;
    const toggle = (item: string) => !holds.delete(item) && Boolean(holds.add(item));
    if (kind === 'group') {
      const member = pick(random, ofKind('set'));
      return `${about} group member ${member.label} was ${toggle(member.id) ? 'added' : 'removed'}`;
    }
    if (chance(50)) {
      const name = pick(random, SYSTEM);
      const what =
        kind === 'set' ? `${SYSTEM_LABELS[name]} permission` : `general user permission ${SYSTEM_LABELS[name]}`;
      return `${about} ${what} was changed from ${toggle(`system:${name}`) ? 'disabled to enabled' : 'enabled to disabled'}`;
    }
    const [actions, what, levels] = chance(50)
      ? [PERMISSIONS.slice(3, 5), 'Invoice object permissions were', ['No Access', 'Read', 'Read, Edit']]
      : [
          PERMISSIONS.slice(5, 7),
          'field-level security for Account: Rating was',
          ['No Access', 'Read Only', 'Read/Write'],
        ];
    const from = actions.filter((action) => holds.delete(action)).length;
    const to = (from + 1 + random.below(2)) % 3;
    for (const action of actions.slice(0, to)) holds.add(action);
    return `${about} ${what} changed from ${levels[from]} to ${levels[to]}`;
  }

  function changeSet(): string {
    const set = pick(random, ofKind('set'));
    const about = `Changed permission set ${set.label}:`;
    const isUsed =
      org.users.some((user) => user.assignments.has(set.id)) || org.sets.some(({ holds }) => holds.has(set.id));
    if (!isUsed && (set.isNew || !isKnowable) && ofKind('set').length > 2) {
      org.sets.splice(org.sets.indexOf(set), 1);
      return `Deleted permission set ${set.label}`;
    }
    return pick(random, [
      () => `Created permission set ${addSet('set', [], true).label}: with no license`,
      () =>
        `Created permission set ${addSet('set', set.holds, true).label}: using permission set ${set.label} with no license`,
      () => `Created permission set group ${addSet('group', [], true).label}`,
      () => `${about} Master Label was changed from ${set.label} to ${(set.label = `Support ${++serial}`)}`,
      () => `${about} API name was changed from ${set.name} to ${(set.name = `Renamed_${++serial}`)}`,
    ])();
  }

  const first = structuredClone(org);
  // Changes come in bursts, so that a grant can last minutes and several rows can share a second.
  const times = Array.from({ length: changes }, () => START + 1000 * (1 + random.below((END - START) / 1000 - 1000)));
  for (const index of times.keys())
    if (index > 0 && chance(40))
      times[index] = Math.min(times[index - 1] + 1000 * pick(random, [0, 1, 300]), END - 1000);
  const history = times
    .sort((a, b) => a - b)
    .map((time): TrueChange => {
      const change = pick(random, [
        changeAssignment,
        changeAssignment,
        changeAssignment,
        changeUser,
        changeContents,
        changeContents,
        changeSet,
      ]);
      const sentence = change(time);
      const loggedInAs = chance(15) ? pick(random, org.users).username : undefined;
      return { time, sentence, actor: pick(random, ADMINS), loggedInAs, after: structuredClone(org) };
    });
  return {
    history,
    first,
    last: org,
    at: (time: number) => history.findLast((change) => change.time <= time)?.after ?? first,
  };
}
