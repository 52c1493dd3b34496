import {
  formatPermission,
  KEY_PREFIX,
  LIMITS,
  messageOf,
  parsePermission,
  type PermissionAction,
  type PermissionParts,
  quoted,
  ROW_PREFIX,
} from '@permledger/domain';
import type { AssignmentRow, PermissionRow, SetRow, UserRow } from '../../batch/tables.ts';
import { BadCell } from './bad-cell.ts';
import { type Cells, columnKey, type Header } from './cells.ts';
import type { DateColumn } from './dates.ts';
import { reference, setReference } from './references.ts';

type Unplaced<Row> = Omit<Row, 'line'>;
type Switches = Pick<SetRow, 'enabled' | 'disabled'>;

export const ASSIGNEE_NAMES = ['assigneeusername', 'assignee', 'username', 'user'];
export const EXPIRY_COLUMNS = [
  'expirationdate',
  'expiration',
  'expirydate',
  'expiry',
  'expires',
  'expiresat',
  'expireson',
  'until',
];

export const OBJECT_FLAGS: ReadonlyMap<string, PermissionAction> = new Map([
  ['permissionsread', 'read'],
  ['permissionscreate', 'create'],
  ['permissionsedit', 'edit'],
  ['permissionsdelete', 'delete'],
  ['permissionsviewallrecords', 'viewAll'],
  ['permissionsmodifyallrecords', 'modifyAll'],
  ['permissionsviewallfields', 'viewAllFields'],
]);
const FIELD_FLAGS: ReadonlyMap<string, PermissionAction> = new Map([
  ['permissionsread', 'read'],
  ['permissionsedit', 'edit'],
]);

function checked(parts: PermissionParts): string {
  const text = formatPermission(parts);
  try {
    parsePermission(text);
  } catch (error) {
    throw new BadCell(messageOf(error).replace(/\.$/, ''));
  }
  return text;
}

function switches(cells: Cells, columns: Iterable<readonly [key: string, permission: string]>): Switches {
  const result: Switches = { enabled: [], disabled: [] };
  for (const [key, permission] of columns) {
    const flag = cells.flag(key);
    if (flag !== undefined) result[flag ? 'enabled' : 'disabled'].push(permission);
  }
  return result;
}

/** Each `PermissionsXyz` column of a PermissionSet export, with its user permission. */
export function userPermissionColumns(header: Header): [key: string, permission: string][] {
  return header.headings.flatMap((heading) => {
    const name = /^permissions(?!et)([a-z0-9]{1,200})$/i.exec(heading.replace(/[\s_]/g, ''))?.[1];
    return name === undefined ? [] : [[columnKey(heading), `system:${name}`]];
  });
}

export function userRow(cells: Cells): Unplaced<UserRow> {
  const user = reference(cells, 'id', [KEY_PREFIX.user], 'username');
  if (!user) throw new BadCell('Username is empty');
  if (user.name !== undefined && !/^[^\s@]+@[^\s@]+$/.test(user.name)) {
    throw new BadCell(`Username ${quoted(user.name)} is not shaped like an e-mail address`);
  }
  const active = cells.flag('isactive', 'active');
  if (active === null) throw new BadCell('IsActive is empty; it must be true or false');
  const text = (key: string): string | null | undefined => cells.text(key, LIMITS.nameLength);
  return {
    user,
    active,
    profile: reference(cells, 'profileid', [KEY_PREFIX.profile], 'profilename', 'profile'),
    details: {
      firstName: text('firstname'),
      lastName: text('lastname'),
      alias: text('alias'),
      email: text('email'),
      timeZone: text('timezonesidkey'),
      locale: text('localesidkey'),
      language: text('languagelocalekey'),
      emailEncoding: text('emailencodingkey'),
    },
  };
}

function detailsOf(cells: Cells, { kind }: SetRow['set']): SetRow['details'] {
  const label = cells.name('label', 'masterlabel') ?? undefined;
  const isSessionType = cells.name('type')?.toLowerCase() === 'session';
  const activationRequired = cells.flag('hasactivationrequired') ?? (isSessionType || undefined);
  // The set that a profile or a group owns is Salesforce's making, and says little about its owner.
  const isOwned = (kind === 'profile' || kind === 'group') && cells.name('id')?.startsWith(KEY_PREFIX[kind]) !== true;
  if (isOwned) return kind === 'group' ? { label, activationRequired: activationRequired || undefined } : {};
  return {
    label,
    description: cells.text('description'),
    activationRequired,
    custom: cells.flag('iscustom') ?? undefined,
  };
}

export function setRow(cells: Cells, columns: readonly [string, string][]): Unplaced<SetRow> {
  const set = setReference(cells, '');
  if (!set) throw new BadCell('Name is empty');
  const prefixes = [KEY_PREFIX.userLicense, KEY_PREFIX.permissionSetLicense];
  const license =
    reference(cells, 'userlicenseid', prefixes, 'userlicensename') ??
    reference(cells, 'licenseid', prefixes, 'licensename');
  return { set, details: detailsOf(cells, set), license, ...switches(cells, columns) };
}

export function assignmentRow(cells: Cells, dates: DateColumn): Unplaced<AssignmentRow> {
  const user = reference(cells, 'assigneeid', [KEY_PREFIX.user], ...ASSIGNEE_NAMES);
  if (!user) throw new BadCell('it names no user');
  const set = setReference(cells, 'permissionset');
  if (!set) throw new BadCell('it names no permission set or group');
  const expiry = cells.name(...EXPIRY_COLUMNS);
  return {
    id: cells.id('id', KEY_PREFIX.assignment),
    user,
    set,
    expiresAt: expiry && dates.read(expiry),
    ended: cells.flag('isrevoked') === true || cells.flag('isactive') === false,
  };
}

function fieldOf(cells: Cells): string {
  const field = cells.name('field');
  const object = cells.name('sobjecttype');
  if (!field) throw new BadCell('Field is empty');
  if (!object) return field;
  if (!field.includes('.')) return `${object}.${field}`;
  if (field.toLowerCase().startsWith(`${object.toLowerCase()}.`)) return field;
  throw new BadCell(`Field ${quoted(field)} does not belong to SobjectType ${quoted(object)}`);
}

export function permissionRow(cells: Cells, kind: 'object' | 'field', setName?: string): Unplaced<PermissionRow> {
  const set = setReference(cells, 'parent') ?? (setName === undefined ? undefined : { name: setName });
  if (!set) throw new BadCell('it names no parent');
  const name = kind === 'field' ? fieldOf(cells) : cells.name('sobjecttype');
  if (!name) throw new BadCell('SobjectType is empty');
  const flags = [...(kind === 'field' ? FIELD_FLAGS : OBJECT_FLAGS)];
  const implied = cells.name('id')?.startsWith('000') === true;
  return {
    id: implied ? undefined : cells.id('id', ROW_PREFIX[kind]),
    set,
    implied: implied || undefined,
    ...switches(
      cells,
      flags.map(([key, action]) => [key, checked({ kind, name, action })]),
    ),
  };
}
