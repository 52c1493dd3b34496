import type { Random } from '../faults/random.ts';
import { ENTITIES } from './stand-in/objects.ts';
import type { Org } from './stand-in/org.ts';

/** A fact that became true or false in the org. With an author, a row of the trail says so. */
export interface Truth {
  readonly fact: string;
  readonly isOn: boolean;
  readonly time: number;
  readonly author: string | undefined;
  /** An assignment that had run out by itself is cleared away. */
  readonly hadExpired?: boolean;
}

const FIELDS = ['Account.Rating', 'Contact.Email', 'Invoice__c.Amount__c'];
const FIELD_LEVELS = [[], ['read'], ['read', 'edit']];
const OBJECT_LEVELS = [[], ['read'], ['read', 'create'], ['read', 'edit', 'delete']];

/** Each fact, with what tells one instance of it from the next. A set goes by its first label, which no other has. */
function factsOf(org: Org, keyOf): Map<string, unknown> {
  const facts = new Map<string, unknown>();
  for (const user of org.users) {
    facts.set(`user ${user.id}`, true).set(`profile ${user.id} ${keyOf(user.profile)}`, true);
    if (user.active) facts.set(`active ${user.id}`, true);
    if (!user.frozen) facts.set(`unfrozen ${user.id}`, true);
    if (org.licensed.has(user)) facts.set(`seat ${user.id}`, true);
  }
  for (const set of org.sets) {
    facts.set(`set ${keyOf(set)}`, true);
    for (const permission of set.permissions) facts.set(`holds ${keyOf(set)} ${permission}`, true);
    for (const member of set.members) facts.set(`member ${keyOf(set)} ${keyOf(member)}`, true);
  }
  for (const held of org.assignments.values()) facts.set(`assigned ${held.user.id} ${keyOf(held.set)}`, held);
  return facts;
}

/** Changes an org at random, and keeps the true history. */
export class RandomChanges {
  readonly truths: Truth[] = [];
  /** By a set's id, and by each label that it has had. */
  readonly setKeys = new Map<string, string>();
  readonly #org: Org;
  readonly #random: Random;
  readonly #quiet;
  #serial = 0;

  constructor(org: Org, random: Random) {
    this.#org = org;
    this.#random = random;
    this.#quiet = org.createSet('set', 'Quiet');
    this.#quiet.permissions.add('system:ConvertLeads');
    factsOf(org, this.#keyOf);
    for (const { id } of org.users.filter(({ frozen }) => frozen)) {
      this.truths.push({ fact: `unfrozen ${id}`, isOn: false, time: 0, author: undefined });
    }
  }

  readonly #keyOf = (set): string => {
    const key = this.setKeys.get(set.id) ?? set.name;
    this.setKeys.set(set.id, key).set(set.label, key);
    return key;
  };

  makeOne(): void {
    const org = this.#org;
    const isExplained = this.#random.below(5) > 0;
    const author = isExplained ? this.#random.pick(org.users.slice(0, 2)) : undefined;
    const [before, rows] = [factsOf(org, this.#keyOf), org.trail.length];
    org.as(author, this.#random.pick(isExplained ? this.#explained() : this.#unexplained()));
    const after = factsOf(org, this.#keyOf);
    const time = org.trail[rows]?.time ?? Math.floor(org.now() / 1000) * 1000;
    const note = (from, to, isOn): void => {
      for (const [fact, instance] of from) {
        if (to.get(fact) === instance) continue;
        const [kind, owner] = fact.split(' ');
        // These come with a new user or a new profile, and have no event of their own.
        const isIncidental =
          (['profile', 'active', 'unfrozen'].includes(kind) && !before.has(`user ${owner}`)) ||
          (kind === 'profile' && !isOn);
        const hadExpired = kind === 'assigned' && !org.isInForce(instance);
        this.truths.push({ fact, isOn, time, hadExpired, author: isIncidental ? undefined : author?.username });
      }
    };
    note(before, after, false);
    note(after, before, true);
  }

  #sets(...kinds: string[]) {
    return [...this.#org.sets].filter((set) => kinds.includes(set.kind) && set !== this.#quiet);
  }

  #toggle(user, set, expiresAt?: number): void {
    const org = this.#org;
    if (org.isInForce(org.assignments.get(user.id + set.id))) org.unassign(user, set);
    else org.assign(user, set, expiresAt);
  }

  #explained(): (() => unknown)[] {
    const org = this.#org;
    const pick = this.#random.pick.bind(this.#random);
    const [user, serial] = [pick(org.users.slice(2)), ++this.#serial];
    // Modify All Data stays out of groups, since what muting does to it is not documented.
    const sets = this.#sets('set').filter(({ name }) => name !== 'Break_Glass');
    const profiles = this.#sets('profile').filter(({ label }) => label !== 'Authenticated Website');
    const [set, group, holder] = [pick(sets), pick(this.#sets('group')), pick([...sets, org.standardProfile])];
    const made = [...sets, ...this.#sets('group')].filter(({ name }) => name.startsWith('Made'));
    const flip = (permission: string) => () => org.setSwitch(holder, permission, !holder.permissions.has(permission));
    const level = (subject: string, levels: string[][]) => () => {
      const held = [...holder.permissions].filter((each) => each.startsWith(`${subject}:`)).length;
      org.setActions(holder, subject, pick(levels.filter(({ length }) => length !== held)));
    };
    const assign = () => this.#toggle(user, pick(this.#sets('set', 'group')));
    const expiry = Math.ceil(org.now() / 1000 + 60 * (1 + this.#random.below(90))) * 1000;
    return [
      assign,
      assign,
      assign,
      assign,
      () => this.#toggle(user, set, expiry),
      () => org.createUser(`user${serial}@acme.example`, `Person ${serial}`),
      () => org.setActive(user, !user.active),
      () => org.setFrozen(user, !user.frozen),
      () => org.setLicensed(user, !org.licensed.has(user)),
      () => org.changeProfile(user, pick(profiles.filter((each) => each !== user.profile))),
      () => org.changeUsername(user, `renamed${serial}@acme.example`),
      () => org.createSet('set', `Made_${serial}`, `Made ${serial}`, pick([undefined, set])),
      () => org.createSet('group', `Made_${serial}`),
      () => made.length > 0 && org.deleteSet(pick(made)),
      () => org.setMember(group, set, !group.members.has(set)),
      flip(pick(['system:RunReports', 'system:ViewSetup', 'apexClass:Billing'])),
      level(`field:${pick(FIELDS)}`, FIELD_LEVELS),
      level(`object:${pick(['Account', 'Contact'])}`, OBJECT_LEVELS),
    ];
  }

  #unexplained(): (() => unknown)[] {
    const org = this.#org;
    const pick = this.#random.pick.bind(this.#random);
    const [mute, entity] = [pick(this.#sets('muting')), pick(ENTITIES.filter((each) => !each.startsWith('apexClass')))];
    return [
      () => this.#toggle(pick(org.users), this.#quiet),
      () => org.setSwitch(this.#quiet, entity, !this.#quiet.permissions.has(entity)),
      () => org.setActions(mute, `field:${pick(FIELDS)}`, pick([[], ['edit'], ['read', 'edit']])),
      () => org.setSwitch(mute, 'system:RunReports', !mute.permissions.has('system:RunReports')),
      () => org.as(org.admin, () => org.note('changedpassword', 'A sentence that nobody has seen before')),
    ];
  }
}

/** What the ledger's events say happened, in the same terms. */
export function truthsOf(events, setKeys: ReadonlyMap<string, string>): Truth[] {
  return events.flatMap(({ type, data, time, occurredAt, onBehalfOf }) => {
    const key = (id, name) => setKeys.get(id) ?? setKeys.get(name);
    const { userId } = data;
    const set = key(data.setId, data.setName);
    const [on, off] = [true, false].map(
      (isOn) =>
        (...facts: string[]) =>
          facts.map((fact) => ({ fact, isOn, time: Date.parse(occurredAt ?? time), author: onBehalfOf })),
    );
    const held = () => data.permissions.map((permission) => `holds ${set} ${permission}`);
    const member = `member ${key(data.groupId, data.groupName)} ${set}`;
    const byType = {
      UserCreated: () => on(`user ${userId}`),
      UserActivated: () => on(`active ${userId}`),
      UserDeactivated: () => off(`active ${userId}`),
      UserUnfrozen: () => on(`unfrozen ${userId}`),
      UserFrozen: () => off(`unfrozen ${userId}`),
      UserProfileChanged: () => on(`profile ${userId} ${key(data.profileId, data.profileName)}`),
      LicenseAssigned: () => on(`seat ${userId}`),
      LicenseUnassigned: () => off(`seat ${userId}`),
      PermissionSetCreated: () => on(`set ${set}`),
      GroupCreated: () => on(`set ${set}`),
      PermissionSetDeleted: () => off(`set ${set}`),
      GroupDeleted: () => off(`set ${set}`),
      PermissionSetAssigned: () => on(`assigned ${userId} ${set}`),
      AssignmentRevoked: () => off(`assigned ${userId} ${set}`),
      GroupMemberAdded: () => on(member),
      GroupMemberRemoved: () => off(member),
      PermissionsGranted: () => on(...held()),
      PermissionsMuted: () => on(...held()),
      PermissionsRevoked: () => off(...held()),
      PermissionsUnmuted: () => off(...held()),
    };
    return byType[type]?.() ?? [];
  });
}
