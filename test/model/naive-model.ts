// What access means, written a second time from Salesforce's rules and as plainly as possible: it reads commands, not
// events, copies the whole org at each commit, and imports nothing from the product.

const OBJECTS = ['Order', 'Widget__c'];
const OBJECT_ACTIONS = ['read', 'create', 'edit', 'delete', 'viewAll', 'modifyAll', 'viewAllFields'];
const FIELDS = ['Order.Total', 'Widget__c.Cost__c'];

export const PERMISSIONS = [
  ...OBJECTS.flatMap((object) => OBJECT_ACTIONS.map((action) => `object:${object}:${action}`)),
  ...FIELDS.flatMap((field) => [`field:${field}:read`, `field:${field}:edit`]),
  ...['ModifyAllData', 'ViewAllData', 'RunReports', 'ExportReport', 'ActivateOrder'].map((name) => `system:${name}`),
  'tab:Home:available',
  'tab:Home:visible',
  'custom:Refunds',
  'apexClass:Billing',
];

const MODIFY_ALL_DATA = 'system:ModifyAllData';

/** Everything that a permission needs, directly or not, among PERMISSIONS. */
function needs(permission) {
  const [kind, name, action] = permission.split(':');
  const same = (...actions) => actions.map((other) => `${kind}:${name}:${other}`);
  if (kind === 'object' || kind === 'field') {
    if (action === 'read') return [];
    if (action === 'delete') return same('read', 'edit');
    if (action === 'modifyAll') return same('read', 'edit', 'delete', 'viewAll');
    return same('read');
  }
  if (permission === MODIFY_ALL_DATA) return ['system:ViewAllData', 'system:RunReports'];
  if (name === 'ExportReport') return ['system:RunReports'];
  if (name === 'ActivateOrder') return ['object:Order:read', 'object:Order:edit'];
  return [];
}

function impliedBy(permission) {
  const [kind, name, action] = permission.split(':');
  if (kind === 'object' && action !== 'viewAllFields') return MODIFY_ALL_DATA;
  if (kind === 'field' && action === 'read') return `object:${name.split('.')[0]}:viewAllFields`;
  if (kind === 'tab' && action === 'available') return `tab:${name}:visible`;
  return undefined;
}

function isMuted(muted, permission) {
  if (muted.has(permission) || needs(permission).some((need) => muted.has(need))) return true;
  if (permission === 'tab:Home:visible') return muted.has('tab:Home:available');
  const objectMutes = [...muted].filter((other) => other.startsWith('object:'));
  if (permission === MODIFY_ALL_DATA) return objectMutes.some((other) => !other.endsWith(':viewAllFields'));
  if (permission === 'system:ViewAllData') return objectMutes.some((other) => /:(read|viewAll)$/.test(other));
  return false;
}

// Users and sets are kept under keys that never change. Each also has its `name` of the moment, and the product's `id`.

/** The key of the user or set that has this name. */
export function keyNamed(records, name) {
  return [...records].find(([, record]) => record.name === name)?.[0];
}

export function emptyOrg() {
  return { users: new Map(), sets: new Map() };
}

/** Applies a command that the product accepted, written with keys. `result` gives only ids, and what a cascade took along. */
export function apply(org, command, result) {
  const user = org.users.get(command.user);
  const set = org.sets.get(command.permissionSet ?? command.profile);
  const group = org.sets.get(command.group);
  const instant = (text) => (text ? Date.parse(text) : undefined);
  const along = [...(command.permissions ?? []), ...(result.permissions ?? [])];
  const identity = { id: result.id, name: command.username ?? command.name };
  switch (command.type) {
    case 'CreateUser':
      org.users.set(command.username, {
        ...identity,
        active: true,
        profile: command.profile,
        held: new Map(),
        sessions: new Set(),
      });
      return;
    case 'UpdateUser':
      user.name = command.username;
      return;
    case 'DeactivateUser':
    case 'ActivateUser':
      user.active = command.type === 'ActivateUser';
      return;
    case 'ChangeUserProfile':
      user.profile = command.profile ?? undefined;
      return;
    case 'CreatePermissionSet':
    case 'CreateProfile':
      org.sets.set(command.name, { ...identity, grants: new Set(), session: command.activationRequired });
      return;
    case 'CreatePermissionSetGroup':
      org.sets.set(command.name, {
        ...identity,
        members: new Set(),
        muted: new Set(),
        session: command.activationRequired,
      });
      return;
    case 'UpdatePermissionSet':
      set.session = command.activationRequired ?? set.session;
      set.name = command.name ?? set.name;
      return;
    case 'UpdatePermissionSetGroup':
      group.name = command.name;
      return;
    case 'DeletePermissionSet':
      org.sets.delete(command.permissionSet);
      return;
    case 'GrantPermissions':
    case 'GrantProfilePermissions':
      for (const permission of along) set.grants.add(permission);
      return;
    case 'RevokePermissions':
    case 'RevokeProfilePermissions':
      for (const permission of along) set.grants.delete(permission);
      return;
    case 'AddGroupMember':
      group.members.add(command.permissionSet);
      return;
    case 'RemoveGroupMember':
      group.members.delete(command.permissionSet);
      return;
    case 'MutePermissions':
      for (const permission of along) group.muted.add(permission);
      return;
    case 'UnmutePermissions':
      for (const permission of along) group.muted.delete(permission);
      return;
    case 'AssignPermissionSet':
      user.held.set(command.permissionSet, { from: instant(command.startsAt), until: instant(command.expiresAt) });
      return;
    case 'ChangeAssignmentExpiry':
      user.held.get(command.permissionSet).until = instant(command.expiresAt);
      return;
    case 'RevokeAssignment':
      user.held.delete(command.permissionSet);
      for (const key of user.sessions) if (key.endsWith(` ${command.permissionSet}`)) user.sessions.delete(key);
      return;
    case 'ActivateSessionPermissionSet':
      user.sessions.add(`${command.session} ${command.permissionSet}`);
      return;
    case 'DeactivateSessionPermissionSet':
      user.sessions.delete(`${command.session} ${command.permissionSet}`);
      return;
    case 'EndSession':
      for (const key of user.sessions) if (key.startsWith(`${command.session} `)) user.sessions.delete(key);
      return;
    default:
      throw new Error(`The model does not know ${command.type}`);
  }
}

/** Every chain from the user to the permission, as "set > member > stored permission", with what stops it, if anything. */
export function chains(org, username, permission, instant, session) {
  const user = org.users.get(username);
  if (!user) return [];
  const held = [...(user.profile ? [[user.profile, {}]] : []), ...user.held];
  return held.flatMap(([name, { from, until }]) => {
    const set = org.sets.get(name);
    return [...(set.members ?? [name])].flatMap((source) =>
      [permission, impliedBy(permission)]
        .filter((stored) => org.sets.get(source).grants.has(stored))
        .map((stored) => {
          const muted =
            set.muted &&
            (isMuted(set.muted, permission) || (stored.endsWith(':viewAllFields') && isMuted(set.muted, stored)));
          let stop;
          if (!user.active) stop = 'user-inactive';
          else if (instant < from) stop = 'not-started';
          else if (instant >= until) stop = 'expired';
          else if (set.session && !user.sessions.has(`${session} ${name}`)) stop = 'not-activated';
          else if (muted) stop = 'muted';
          return { via: name, text: [name, ...(set.members ? [source] : []), stored].join(' > '), stop };
        }),
    );
  });
}

export function can(org, username, permission, instant, session) {
  return chains(org, username, permission, instant, session).some((chain) => !chain.stop);
}

/** Whether every stored permission has what it needs, stored or implied: the rule that commands must keep. */
export function keepsPrerequisites(org) {
  return [...org.sets.values()].every(({ grants = new Set() }) =>
    [...grants].flatMap(needs).every((need) => grants.has(need) || grants.has(impliedBy(need))),
  );
}
