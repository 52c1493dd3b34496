import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { csvFormatRows } from 'd3-dsv';
import { SYSTEM, type TrueChange, type TrueOrg, type TrueSet } from './true-history.ts';

// What an administrator would have kept of a true history: exports, downloads of the trail, and a git repository.

export function writeCsv(path: string, rows: readonly (readonly unknown[])[]): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, csvFormatRows(rows));
}

export function exportsOf({ users, sets }: TrueOrg, time: number): Record<string, unknown[][]> {
  const byId = (id: string) => sets.find((set) => set.id === id)!;
  const groups = sets.filter(({ kind }) => kind === 'group');
  const rowsOf = (subject: string, name: string) =>
    sets
      .filter(({ holds }) => holds.has(`${subject}:${name}:read`))
      .map(({ ownedId, holds }) => [ownedId, name, true, holds.has(`${subject}:${name}:edit`)]);
  return {
    User: [
      ['Id', 'Username', 'Name', 'IsActive', 'ProfileId', 'Profile.Name'],
      ...users.map((user) => [
        user.id,
        user.username,
        user.fullName,
        user.active,
        user.profile,
        byId(user.profile).label,
      ]),
    ],
    UserLogin: [['UserId', 'IsFrozen'], ...users.filter(({ frozen }) => frozen).map(({ id }) => [id, true])],
    PermissionSet: [
      [
        'Id',
        'Name',
        'Label',
        'Type',
        'ProfileId',
        'Profile.Name',
        'PermissionSetGroupId',
        ...SYSTEM.map((name) => `Permissions${name}`),
      ],
      ...sets.map(({ kind, id, ownedId, name, label, holds }) => [
        ownedId,
        ...(kind === 'profile'
          ? [`X${id}`, id, 'Profile', id, label, '']
          : [name, label, kind === 'set' ? 'Regular' : 'Group', '', '', kind === 'set' ? '' : id]),
        ...SYSTEM.map((each) => holds.has(`system:${each}`)),
      ]),
    ],
    PermissionSetGroupComponent: [
      ['PermissionSetGroupId', 'PermissionSetId'],
      ...groups.flatMap(({ id, holds }) => [...holds].map((member) => [id, member])),
    ],
    ObjectPermissions: [
      ['ParentId', 'SobjectType', 'PermissionsRead', 'PermissionsEdit'],
      ...rowsOf('object', 'Invoice__c'),
    ],
    FieldPermissions: [
      ['ParentId', 'Field', 'PermissionsRead', 'PermissionsEdit'],
      ...rowsOf('field', 'Account.Rating'),
    ],
    PermissionSetAssignment: [
      ['Id', 'AssigneeId', 'PermissionSetId', 'PermissionSetGroupId', 'ExpirationDate'],
      ...users.flatMap((user) =>
        [...user.assignments]
          .filter(([, { expiry }]) => expiry > time)
          .map(([setId, { id, expiry }]) => [
            id,
            user.id,
            byId(setId).ownedId,
            byId(setId).kind === 'group' ? setId : '',
            expiry === Infinity ? '' : new Date(expiry).toISOString(),
          ]),
      ),
    ],
  };
}

/** As Setup's download has it, in a user's locale and zone, or as a query gives it. */
export function trailOf(
  changes: readonly Omit<TrueChange, 'after'>[],
  format: Intl.DateTimeFormat | undefined,
): unknown[][] {
  const people = ({ actor, loggedInAs }) => (loggedInAs ? [loggedInAs, actor] : [actor, '']);
  if (format) {
    const rows = changes.map((change) => [
      format.format(change.time),
      ...people(change),
      '',
      change.sentence,
      'Manage Users',
    ]);
    return [['Date', 'User', 'Delegate User', 'Source Namespace Prefix', 'Action', 'Section'], ...rows.reverse()];
  }
  const rows = changes.map((change) => [
    new Date(change.time).toISOString().replace('Z', '+0000'),
    ...people(change),
    'code',
    change.sentence,
  ]);
  return [['CreatedDate', 'CreatedBy.Username', 'DelegateUser', 'Action', 'Display'], ...rows];
}

function fileOf({ kind, name, label, holds }: TrueSet, { sets }: TrueOrg): [path: string, xml: string] {
  const tag = (element: string, ...content: unknown[]) => `<${element}>${content.join('')}</${element}>`;
  if (kind === 'group') {
    const members = sets.filter(({ id }) => holds.has(id)).map((member) => tag('permissionSets', member.name));
    return [
      `permissionsetgroups/${name}.permissionsetgroup-meta.xml`,
      tag('PermissionSetGroup', tag('label', label), ...members),
    ];
  }
  const entries = [
    ...SYSTEM.map((each) => tag('userPermissions', tag('enabled', holds.has(`system:${each}`)), tag('name', each))),
    tag(
      'objectPermissions',
      tag('allowEdit', holds.has('object:Invoice__c:edit')),
      tag('allowRead', holds.has('object:Invoice__c:read')),
      tag('object', 'Invoice__c'),
    ),
    tag(
      'fieldPermissions',
      tag('editable', holds.has('field:Account.Rating:edit')),
      tag('field', 'Account.Rating'),
      tag('readable', holds.has('field:Account.Rating:read')),
    ),
  ];
  return kind === 'set'
    ? [`permissionsets/${name}.permissionset-meta.xml`, tag('PermissionSet', tag('label', label), ...entries)]
    : [`profiles/${name.replace(':', '%3A')}.profile-meta.xml`, tag('Profile', ...entries)];
}

/** A repository with one commit for each of these states of the org. */
export function writeRepository(folder: string, states: readonly { time: number; after: TrueOrg }[]): void {
  const data = (text: string) => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const commits = states.flatMap(({ time, after }) => [
    `commit refs/heads/main\ncommitter Dev <dev@example.com> ${time / 1000} +0000\n${data('Deploy')}deleteall\n`,
    ...after.sets.map((set) => fileOf(set, after)).map(([path, xml]) => `M 100644 inline ${path}\n${data(xml)}`),
  ]);
  const env = { PATH: process.env.PATH };
  execFileSync('git', ['init', '--quiet', '--bare', '--initial-branch=main', folder], { env });
  execFileSync('git', ['fast-import', '--quiet'], { cwd: folder, env, input: commits.join('') });
}
