import { LedgerError } from '@permledger/domain';
import { TestOrg } from '@permledger/domain/testing';
import fc from 'fast-check';
import { apply, emptyOrg, keyNamed, PERMISSIONS } from './naive-model.ts';

export const USERS = ['ada@example.com', 'bo@example.com', 'cy@example.com'];
export const SESSIONS = [undefined, 's1'];
const SETS = ['A', 'B', 'C'];
const GROUPS = ['G', 'H'];
const PROFILES = ['P', 'Q'];
// A record is created with its key as its name. There are few other names, so that most are used more than once.
export const USERNAMES = [...USERS, 'di@example.com'];
export const SET_NAMES = [...SETS, ...GROUPS, 'X', 'Y'];

const pick = (list, n) => [...list][n % Math.max(1, [...list].length)];
const iso = (instant) => new Date(instant).toISOString();
// Few distinct delays, so that starts, expiries and commits often share a millisecond.
const delay = (n) => [1, 2, 3, 5, 10, 20][n % 6];

/** Each makes a command from three numbers and the org so far, so that most commands are accepted and matter. */
const MOVES = {
  grant: [
    6,
    ({ a, b, c }) => ({
      type: 'GrantPermissions',
      permissionSet: pick(SETS, a),
      permissions: [pick(PERMISSIONS, b)],
      withPrerequisites: c % 5 > 0,
    }),
  ],
  revoke: [
    3,
    ({ a, b, c }, org) => ({
      type: 'RevokePermissions',
      permissionSet: pick(SETS, a),
      permissions: [stored(org, pick(SETS, a), b)],
      withDependants: c % 5 > 0,
    }),
  ],
  grantProfile: [
    1,
    ({ a, b }) => ({
      type: 'GrantProfilePermissions',
      profile: pick(PROFILES, a),
      permissions: [pick(PERMISSIONS, b)],
      withPrerequisites: true,
    }),
  ],
  revokeProfile: [
    1,
    ({ a, b }, org) => ({
      type: 'RevokeProfilePermissions',
      profile: pick(PROFILES, a),
      permissions: [stored(org, pick(PROFILES, a), b)],
      withDependants: true,
    }),
  ],
  assign: [
    7,
    ({ a, b, c }, _org, now) => ({
      type: 'AssignPermissionSet',
      user: pick(USERS, a),
      permissionSet: pick([...SETS, ...GROUPS, ...GROUPS], b),
      ...(c % 4 === 0 && { startsAt: iso(now + delay(a)) }),
      ...(c % 3 === 0 && { expiresAt: iso(now + delay(a) + delay(b)) }),
    }),
  ],
  unassign: [2, ({ a, b }, org) => ({ type: 'RevokeAssignment', ...held(org, a, b) })],
  expiry: [
    2,
    ({ a, b, c }, org, now) => ({
      type: 'ChangeAssignmentExpiry',
      ...held(org, a, b),
      expiresAt: c % 4 ? iso(now + delay(c)) : null,
    }),
  ],
  addMember: [3, ({ a, b }) => ({ type: 'AddGroupMember', group: pick(GROUPS, a), permissionSet: pick(SETS, b) })],
  removeMember: [
    1,
    ({ a, b }) => ({ type: 'RemoveGroupMember', group: pick(GROUPS, a), permissionSet: pick(SETS, b) }),
  ],
  mute: [
    3,
    ({ a, b, c }, org) => ({
      type: 'MutePermissions',
      group: pick(GROUPS, a),
      permissions: [c % 2 ? stored(org, pick(SETS, c), b) : pick(PERMISSIONS, b)],
    }),
  ],
  unmute: [
    1,
    ({ a, b }, org) => ({
      type: 'UnmutePermissions',
      group: pick(GROUPS, a),
      permissions: [pick(org.sets.get(pick(GROUPS, a)).muted, b) ?? PERMISSIONS[0]],
      withPrerequisites: true,
    }),
  ],
  switchUser: [
    1,
    ({ a }, org) => ({
      type: org.users.get(pick(USERS, a))?.active ? 'DeactivateUser' : 'ActivateUser',
      user: pick(USERS, a),
    }),
  ],
  profile: [
    1,
    ({ a, b }) => ({ type: 'ChangeUserProfile', user: pick(USERS, a), profile: pick([...PROFILES, null], b) }),
  ],
  createUser: [1, () => ({ type: 'CreateUser', username: USERS[2] })],
  renameUser: [
    3,
    ({ a, b }, org) => ({ type: 'UpdateUser', user: pick(USERS, a), username: unused(USERNAMES, org.users, b) }),
  ],
  renameSet: [
    2,
    ({ a, b, c }, org) =>
      c % 3
        ? { type: 'UpdatePermissionSet', permissionSet: pick(SETS, a), name: unused(SET_NAMES, org.sets, b) }
        : { type: 'UpdatePermissionSetGroup', group: pick(GROUPS, a), name: unused(SET_NAMES, org.sets, b) },
  ],
  sessionBased: [
    1,
    ({ a, b }) => ({ type: 'UpdatePermissionSet', permissionSet: pick(SETS, a), activationRequired: b % 2 === 0 }),
  ],
  activate: [
    3,
    ({ a, b, c }, org) => ({
      type: 'ActivateSessionPermissionSet',
      ...held(org, a, b, true),
      session: c % 4 ? 's1' : 's2',
    }),
  ],
  deactivate: [
    1,
    ({ a, b, c }, org) =>
      c % 2
        ? { type: 'EndSession', user: pick(USERS, a), session: 's1' }
        : { type: 'DeactivateSessionPermissionSet', ...held(org, a, b, true), session: 's1' },
  ],
  deleteOrCreate: [
    1,
    ({ a }, org) =>
      org.sets.has(pick(SETS, a))
        ? { type: 'DeletePermissionSet', permissionSet: pick(SETS, a) }
        : { type: 'CreatePermissionSet', name: pick(SETS, a) },
  ],
};

function unused(names, records, n) {
  return pick(
    names.filter((name) => keyNamed(records, name) === undefined),
    n,
  );
}

function stored(org, set, n) {
  return (
    pick(
      PERMISSIONS.filter((permission) => org.sets.get(set)?.grants.has(permission)),
      n,
    ) ?? pick(PERMISSIONS, n)
  );
}

function held(org, a, b, sessionBased = false) {
  const user = pick(USERS, a);
  const names = [...(org.users.get(user)?.held.keys() ?? [])].filter(
    (name) => !sessionBased || org.sets.get(name).session,
  );
  return { user, permissionSet: pick(names, b) ?? SETS[0] };
}

/** Commands written with keys, as a caller would send them: each names its records by what they are called just then. */
function byName(commands, org) {
  const names = new Map([...org.users, ...org.sets].map(([key, { name }]) => [key, name]));
  return commands.map((command) => {
    const named = { ...command };
    for (const field of ['user', 'permissionSet', 'group']) {
      if (field in command) named[field] = names.get(command[field]) ?? 'Missing';
    }
    const newName = command.username ?? command.name;
    if (command.type === 'DeletePermissionSet') names.delete(command.permissionSet);
    if (newName === undefined) return named;
    // A key stands for one record at a time, so a second one gets a name that the product refuses.
    if (command.type.startsWith('Create') && names.has(newName)) named[command.username ? 'username' : 'name'] = '?';
    else names.set(command.user ?? command.permissionSet ?? command.group ?? newName, newName);
    return named;
  });
}

const number = fc.noBias(fc.nat(9999));
const kind = fc.oneof(...Object.entries(MOVES).map(([name, [weight]]) => ({ weight, arbitrary: fc.constant(name) })));
const move = fc.record({ kind, a: number, b: number, c: number });
export const step = fc.record({
  wait: fc.constantFrom(0, 0, 1, 1, 2, 5),
  tick: fc.boolean(),
  moves: fc.oneof({ weight: 3, arbitrary: fc.tuple(move) }, fc.array(move, { minLength: 2, maxLength: 3 })),
});
export const histories = fc.array(step, { maxLength: 60, size: 'max' });

const OPENING = [
  ...SETS.map((name) => ({ type: 'CreatePermissionSet', name, activationRequired: name === 'C' })),
  ...GROUPS.map((name) => ({ type: 'CreatePermissionSetGroup', name, activationRequired: name === 'H' })),
  ...PROFILES.map((name) => ({ type: 'CreateProfile', name })),
  { type: 'CreateUser', username: USERS[0], profile: 'P' },
  { type: 'CreateUser', username: USERS[1] },
  { type: 'AddGroupMember', group: 'G', permissionSet: 'A' },
  { type: 'AssignPermissionSet', user: USERS[0], permissionSet: 'G' },
];

/** One history, lived by the product (`org`) and by the naive model (`commits`, each with a copy of the whole org). */
export class Played {
  org = new TestOrg();
  commits = [{ position: this.org.state.position, instant: this.org.now, model: emptyOrg() }];
  /** Every start and expiry that was ever asked for. */
  deadlines = new Set<number>();

  constructor(steps) {
    this.run(OPENING);
    for (const each of steps) {
      this.org.advance(each.wait);
      if (each.tick) this.org.tick();
      this.#noteCommit(this.model);
      this.run(this.commandsOf(each));
    }
    this.org.advance(50);
  }

  get model() {
    return this.commits.at(-1).model;
  }

  commandsOf({ moves }) {
    return moves.map((each) => MOVES[each.kind][1](each, this.model, this.org.now));
  }

  byName(commands) {
    return byName(commands, this.model);
  }

  /** The product's record of a user, if it has been created. */
  user(key) {
    return this.org.state.users.byId(this.model.users.get(key)?.id ?? '');
  }

  keyOf(user) {
    return USERS.find((key) => this.user(key) === user);
  }

  /** False if the product refuses; the model then stays as it was, and so must the product. */
  run(commands) {
    let results;
    try {
      results = this.org.run(...this.byName(commands));
    } catch (error) {
      if (error instanceof LedgerError) return false;
      throw error;
    }
    const model = structuredClone(this.model);
    commands.forEach((command, index) => apply(model, command, results[index]));
    for (const text of commands.flatMap(({ startsAt, expiresAt }) => [startsAt, expiresAt])) {
      if (text) this.deadlines.add(Date.parse(text));
    }
    this.#noteCommit(model);
    return true;
  }

  /** Every commit, and 1 ms either side of each start and expiry, in order. `at` is how a caller would name each. */
  moments() {
    const instants = [...this.deadlines].flatMap((instant) => [instant - 1, instant, instant + 1]);
    const byInstant = [...new Set([...instants, this.org.now])].filter((instant) => instant <= this.org.now);
    return [
      ...this.commits.map((commit) => ({ ...commit, at: commit.position })),
      ...byInstant.map((instant) => ({
        ...this.commits.findLast((commit) => commit.instant <= instant),
        instant,
        at: iso(instant),
      })),
    ].sort((a, b) => a.position - b.position || a.instant - b.instant);
  }

  #noteCommit(model) {
    const { position } = this.org.state;
    if (position > this.commits.at(-1).position) this.commits.push({ position, instant: this.org.now, model });
    else this.commits.at(-1).model = model;
  }
}
