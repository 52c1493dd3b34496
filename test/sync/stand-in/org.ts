import { idOf } from './ids.ts';

// A Salesforce org in memory, written from Salesforce's documentation. It shares no code with the ledger.

export interface User {
  readonly id: string;
  username: string;
  readonly name: string;
  profile: PermissionSet;
  active: boolean;
  frozen: boolean;
  readonly createdAt: number;
}

export type SetKind = 'set' | 'profile' | 'group' | 'muting';

export interface PermissionSet {
  readonly kind: SetKind;
  readonly id: string;
  /** The PermissionSet record that holds its rows: its own, or the one that a profile or a group owns. */
  readonly parentId: string;
  name: string;
  label: string;
  readonly createdAt: number;
  /** Such as `field:Account.Rating:edit`. In a muting set, what is muted. */
  readonly permissions: Set<string>;
  readonly members: Set<PermissionSet>;
  namespace?: string;
  isStandard?: boolean;
  /** For a group whose aggregate Salesforce has not calculated anew, or calculates otherwise than the ledger. */
  aggregate?: { readonly status: string; readonly permissions: readonly string[] };
}

export interface Assignment {
  readonly id: string;
  readonly user: User;
  readonly set: PermissionSet;
  readonly expiresAt: number | undefined;
}

export interface TrailRow {
  readonly id: string;
  readonly time: number;
  readonly author: User;
  readonly delegate: string | undefined;
  readonly action: string;
  readonly text: string;
  /** Its transaction has not ended, so no query shows it. */
  isHidden?: boolean;
}

const PREFIX = { set: '0PS', profile: '00e', group: '0PG', muting: '0QM' } as const;
const NOUN = {
  set: 'permission set',
  profile: 'profile',
  group: 'permission set group',
  muting: 'muting set',
} as const;
const OBJECT_LEVELS = { read: 'Read', create: 'Create', edit: 'Edit', delete: 'Delete' } as const;

const capitalised = (text: string): string => text.replace(/^./, (letter) => letter.toUpperCase());
const spaced = (name: string): string => name.replace(/__c$/, '').replace(/(?<=[a-z])(?=[A-Z])|_/g, ' ');
const mention = (user: User): string => `${user.name} (UserID: [${user.id.slice(0, 15)}])`;

/** Such as `Sat May 20 06:59:59 GMT 2023`. */
function javaDate(time: number): string {
  const [weekday = '', day, month, year, clock] = new Date(time).toUTCString().split(' ');
  return `${weekday.slice(0, 3)} ${month} ${day} ${clock} GMT ${year}`;
}

export class Org {
  id: string = idOf('00D', 1);
  readonly now: () => number;
  readonly createdAt: number;
  readonly users: User[] = [];
  readonly sets = new Set<PermissionSet>();
  readonly assignments = new Map<string, Assignment>();
  /** Those who hold the org's one permission set licence. */
  readonly licensed = new Set<User>();
  readonly trail: TrailRow[] = [];
  readonly admin: User;
  readonly standardProfile: PermissionSet;
  /** Who makes the next changes. Without anyone, they leave no row in the trail. */
  author: User | undefined;
  delegate: string | undefined;
  #serial = 100;

  constructor(now: () => number) {
    this.now = now;
    this.createdAt = now();
    const administrators = this.createSet('profile', 'Admin', 'System Administrator');
    this.standardProfile = this.createSet('profile', 'Standard', 'Standard User');
    for (const profile of [administrators, this.standardProfile]) profile.isStandard = true;
    const rights = 'ApiEnabled ViewSetup ModifyAllData ManageUsers AssignPermissionSets ManageProfilesPermissionsets';
    for (const name of `${rights} ManageSessionPermissionSets`.split(' '))
      administrators.permissions.add(`system:${name}`);
    this.admin = this.createUser('root@acme.example', 'Rhea Root', administrators);
  }

  newId(prefix: string): string {
    return idOf(prefix, this.#serial++);
  }

  /** Makes changes as this user or, with none, in a way that the trail does not show. */
  as<Result>(author: User | undefined, change: () => Result): Result {
    const before = this.author;
    this.author = author;
    try {
      return change();
    } finally {
      this.author = before;
    }
  }

  note(action: string, text: string): void {
    const { author, delegate } = this;
    const time = Math.floor(this.now() / 1000) * 1000;
    if (author) this.trail.push({ id: this.newId('0Ym'), time, author, delegate, action, text });
  }

  createUser(username: string, name: string, profile: PermissionSet = this.standardProfile): User {
    const user = { id: this.newId('005'), username, name, profile, active: true, frozen: false, createdAt: this.now() };
    this.users.push(user);
    this.note('createduser', `Created new user ${name}`);
    return user;
  }

  setActive(user: User, active: boolean): void {
    user.active = active;
    const verb = active ? 'activated' : 'deactivated';
    this.note(`${verb}user`, `${capitalised(verb)} user ${mention(user)}`);
  }

  setFrozen(user: User, frozen: boolean): void {
    user.frozen = frozen;
    const verb = frozen ? 'froze' : 'unfroze';
    this.note(`${verb}user`, `${capitalised(verb)} user account for ${user.name}`);
  }

  changeProfile(user: User, profile: PermissionSet): void {
    const text = `Changed profile for user ${user.name} from ${user.profile.label} to ${profile.label}`;
    this.note('changedprofileforuser', text);
    user.profile = profile;
  }

  changeUsername(user: User, username: string): void {
    this.note('changedusername', `Changed username for ${user.id.slice(0, 15)} from ${user.username} to ${username}`);
    user.username = username;
  }

  createSet(kind: SetKind, name: string, label: string = spaced(name), original?: PermissionSet): PermissionSet {
    const id = this.newId(PREFIX[kind]);
    const parentId = kind === 'profile' || kind === 'group' ? this.newId('0PS') : id;
    const permissions = new Set(original?.permissions);
    const set = {
      kind,
      id,
      parentId,
      name,
      label,
      createdAt: this.now(),
      permissions,
      members: new Set<PermissionSet>(),
    };
    this.sets.add(set);
    const using = original ? `using permission set ${original.label} ` : '';
    if (kind === 'set') this.note('PermSetCreateNoLicense', `Created permission set ${label}: ${using}with no license`);
    if (kind === 'group') this.note('PermissionSetGroupCreate', `Created permission set group ${label}`);
    return set;
  }

  /** Salesforce deletes only a set that is not in use. */
  deleteSet(set: PermissionSet): void {
    for (const [key, held] of this.assignments) {
      if (held.set !== set) continue;
      if (this.isInForce(held)) this.unassign(held.user, set);
      this.assignments.delete(key);
    }
    for (const group of this.sets) if (group.members.has(set)) this.setMember(group, set, false);
    this.sets.delete(set);
    this.note('PermSetDelete', `Deleted ${NOUN[set.kind]} ${set.label}`);
  }

  relabel(set: PermissionSet, label: string): void {
    this.note('PermSetLabelChange', `${this.#changed(set)} Master Label was changed from ${set.label} to ${label}`);
    set.label = label;
  }

  setMember(group: PermissionSet, set: PermissionSet, isMember: boolean): void {
    group.members[isMember ? 'add' : 'delete'](set);
    const text = `${this.#changed(group)} group member ${set.label} was ${isMember ? 'added' : 'removed'}`;
    if (set.kind !== 'muting') this.note('PermissionSetGroupComponentAdd', text);
  }

  assign(user: User, set: PermissionSet, expiresAt?: number): void {
    this.assignments.set(user.id + set.id, { id: this.newId('0Pa'), user, set, expiresAt });
    const [kind, end] =
      expiresAt === undefined ? ['', ''] : [' with expiration', `, expiring on ${javaDate(expiresAt)}`];
    const text = `${capitalised(NOUN[set.kind])} ${set.label}${kind}: assigned to user ${mention(user)}${end}`;
    this.note('PermSetAssign', text);
  }

  unassign(user: User, set: PermissionSet): void {
    const kind = this.assignments.get(user.id + set.id)?.expiresAt === undefined ? '' : ' with expiration';
    this.assignments.delete(user.id + set.id);
    this.note(
      'PermSetUnassign',
      `${capitalised(NOUN[set.kind])} ${set.label}${kind}: unassigned from user ${mention(user)}`,
    );
  }

  isInForce(assignment: Assignment | undefined): boolean {
    return assignment !== undefined && (assignment.expiresAt ?? Infinity) > this.now();
  }

  setLicensed(user: User, isHeld: boolean): void {
    this.licensed[isHeld ? 'add' : 'delete'](user);
    const text = `Permission set license CRM Analytics${isHeld ? ': assigned to' : ' removed from'} user ${mention(user)}`;
    this.note('PermSetLicenseAssign', text);
  }

  /** For a permission that is only on or off. The trail has no row that can be read for the other kinds, or for a mute. */
  setSwitch(set: PermissionSet, permission: string, isOn: boolean): void {
    set.permissions[isOn ? 'add' : 'delete'](permission);
    const [kind, name = ''] = permission.split(':');
    const [before, after] = isOn ? ['disabled', 'enabled'] : ['enabled', 'disabled'];
    let text = `${name} was changed`;
    if (kind === 'system') text = `${spaced(name)} permission was changed from ${before} to ${after}`;
    if (kind === 'apexClass') text = `${name} Apex class access was ${after}`;
    this.note('PermSetEnableUserPerm', `${this.#changed(set)} ${text}`);
  }

  /** `subject` is such as `object:Account` or `field:Account.Rating`. */
  setActions(set: PermissionSet, subject: string, actions: readonly string[]): void {
    const before = Object.keys(OBJECT_LEVELS).filter((action) => set.permissions.delete(`${subject}:${action}`));
    for (const action of actions) set.permissions.add(`${subject}:${action}`);
    const [kind, object = '', field = ''] = subject.split(/[:.]/);
    const level = (held: readonly string[]): string =>
      kind === 'field'
        ? (['No Access', 'Read Only', 'Read/Write'][held.length] ?? '')
        : held.map((action) => OBJECT_LEVELS[action as keyof typeof OBJECT_LEVELS]).join(', ') || 'No Access';
    const what =
      kind === 'field'
        ? `field-level security for ${spaced(object)}: ${spaced(field)} was`
        : `${spaced(object)} object permissions were`;
    this.note('PermSetFlsChanged', `${this.#changed(set)} ${what} changed from ${level(before)} to ${level(actions)}`);
  }

  /** What a set holds or, for a group, what its members hold less what it mutes. */
  contentsOf(set: PermissionSet): string[] {
    if (set.kind !== 'group') return [...set.permissions];
    const held = (isMuting: boolean): Set<string> =>
      new Set(
        [...set.members].flatMap((member) => ((member.kind === 'muting') === isMuting ? [...member.permissions] : [])),
      );
    const muted = held(true);
    return [...held(false)].filter((permission) => !muted.has(permission));
  }

  /** Without what Modify All Data implies. */
  accessOf(user: User): string[] {
    if (!user.active || user.frozen) return [];
    const assigned = [...this.assignments.values()].filter((held) => held.user === user && this.isInForce(held));
    return [
      ...new Set([user.profile, ...assigned.map(({ set }) => set)].flatMap((set) => this.contentsOf(set))),
    ].sort();
  }

  #changed(set: PermissionSet): string {
    return `Changed ${NOUN[set.kind]} ${set.label}:`;
  }
}
