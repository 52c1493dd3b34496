import type { Command } from '@permledger/domain';
import type { Random } from './random.ts';

export interface Size {
  readonly users: number;
  readonly sets: number;
  readonly groups: number;
  readonly permissions: number;
  readonly events: number;
  /** The length of the same org's long history. */
  readonly longEvents: number;
}

export function sizeAt(scale: number, longEvents?: number): Size {
  const of = (full: number): number => Math.round(full * scale);
  return {
    users: of(10_000),
    sets: of(500),
    groups: of(50),
    permissions: of(10_000),
    events: of(1_000_000),
    longEvents: longEvents ?? of(10_000_000),
  };
}

/** The same org with a tenth of the history: 100,000 events at full size. */
export function shortOf(size: Size): Size {
  return { ...size, events: size.events / 10 };
}

/** The same org with its long history: 10,000,000 events at full size. */
export function longOf(size: Size): Size {
  return { ...size, events: size.longEvents };
}

/** For a row's name. */
export function eventsOf({ events }: Size): string {
  return `${events.toLocaleString('en')} events`;
}

export interface Question {
  readonly user: string;
  readonly permission: string;
  readonly allowed: boolean;
  readonly at?: number;
}

const GRANTS_PER_SET = 200;
const ASSIGNMENTS_PER_USER = 6;
const SETS_PER_GROUP = 5;
const MUTES_PER_GROUP = 20;

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);
const readOf = (permission: string): string => permission.replace(/:edit$/, ':read');
const editOf = (permission: string): string => permission.replace(/:read$/, ':edit');

/** The reference org as plain lists. It makes the commands, and knows the right answers without asking the product. */
export class Plan {
  readonly users: string[];
  readonly permissions: string[];
  readonly grants = new Map<string, Set<string>>();
  readonly groups = new Map<string, { members: string[]; muted: Set<string> }>();
  readonly held = new Map<string, string[]>();
  readonly #sets: string[];
  readonly #assignable: string[];
  readonly #random: Random;

  constructor(size: Size, random: Random) {
    this.#random = random;
    this.users = range(size.users).map((n) => `user${n}@example.com`);
    this.#sets = range(size.sets).map((n) => `Set_${n}`);
    this.#assignable = [...this.#sets, ...range(size.groups).map((n) => `Group_${n}`)];
    const share = (percent: number): number[] => range((size.permissions * percent) / 100);
    const objects = share(1).map((n) => `Object${n}__c`);
    const fields = share(40).map((n) => `field:${objects[n % objects.length]}.Field${n}__c`);
    this.permissions = [
      ...[...objects.map((name) => `object:${name}`), ...fields].flatMap((name) => [`${name}:read`, `${name}:edit`]),
      ...share(15).map((n) => `apexClass:Class${n}`),
      ...share(3).map((n) => `custom:Feature${n}`),
    ];
  }

  /** One commit for each set, group and user. Every other group mutes. */
  *setUp(): Generator<Command[]> {
    const random = this.#random;
    for (const name of this.#sets) {
      const permissions = range(GRANTS_PER_SET).map(() => this.#addGrant(name));
      yield [
        { type: 'CreatePermissionSet', name },
        { type: 'GrantPermissions', permissionSet: name, permissions },
      ];
    }
    for (const [index, name] of this.#assignable.slice(this.#sets.length).entries()) {
      const members = random.shuffled(this.#sets).slice(0, SETS_PER_GROUP);
      const leaves = members.flatMap((set) => this.providedBy(set)).filter((text) => !text.endsWith(':read'));
      const permissions = index % 2 === 0 ? [...new Set(random.shuffled(leaves).slice(0, MUTES_PER_GROUP))] : [];
      this.groups.set(name, { members, muted: new Set(permissions) });
      yield [{ type: 'CreatePermissionSetGroup', name, permissionSets: members }];
      if (permissions.length > 0) yield [{ type: 'MutePermissions', group: name, permissions }];
    }
    for (const username of this.users) {
      this.held.set(username, []);
      yield [{ type: 'CreateUser', username }, ...range(ASSIGNMENTS_PER_USER).map(() => this.#addAssignment(username))];
    }
  }

  /** Two events that keep the org's size: a user swaps a set (seven times in ten), or a set swaps a permission. */
  change(): Command[] {
    const random = this.#random;
    if (random.below(10) < 7) {
      const user = random.pick(this.users);
      const assign = this.#addAssignment(user);
      const [permissionSet = ''] = this.held.get(user)?.splice(random.below(ASSIGNMENTS_PER_USER), 1) ?? [];
      return [{ type: 'RevokeAssignment', user, permissionSet }, assign];
    }
    const permissionSet = random.pick(this.#sets);
    const grants = this.grants.get(permissionSet) ?? new Set();
    const chosen = random.pick([...grants]);
    const revoked = grants.has(editOf(chosen)) ? editOf(chosen) : chosen;
    grants.delete(revoked);
    return [
      { type: 'RevokePermissions', permissionSet, permissions: [revoked] },
      { type: 'GrantPermissions', permissionSet, permissions: [this.#addGrant(permissionSet)] },
    ];
  }

  providedBy(name: string): string[] {
    const group = this.groups.get(name);
    if (!group) return [...(this.grants.get(name) ?? [])];
    return group.members.flatMap((set) => this.providedBy(set)).filter((text) => !group.muted.has(text));
  }

  /** About one of the first `users` users, with the given answer. */
  question(users: number, allowed: boolean): Question {
    const user = this.users[this.#random.below(users)] ?? '';
    const sets = this.held.get(user) ?? [];
    const permission = this.#random.find(
      this.permissions,
      (text) => sets.some((set) => this.#gives(set, text)) === allowed,
    );
    return { user, permission, allowed };
  }

  #gives(name: string, permission: string): boolean {
    const group = this.groups.get(name);
    if (!group) return this.grants.get(name)?.has(permission) ?? false;
    return !group.muted.has(permission) && group.members.some((set) => this.#gives(set, permission));
  }

  #addGrant(set: string): string {
    const grants = this.grants.get(set) ?? new Set();
    const chosen = this.#random.find(this.permissions, (text) => !grants.has(text));
    const granted = grants.has(readOf(chosen)) ? chosen : readOf(chosen);
    this.grants.set(set, grants.add(granted));
    return granted;
  }

  #addAssignment(user: string): Command {
    const held = this.held.get(user) ?? [];
    const permissionSet = this.#random.find(this.#assignable, (name) => !held.includes(name));
    held.push(permissionSet);
    const expiry = this.#random.below(20) === 0 ? { expiresAt: '2100-01-02T00:00:00Z' } : {};
    return { type: 'AssignPermissionSet', user, permissionSet, ...expiry };
  }
}
