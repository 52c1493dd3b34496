import { KEY_PREFIX } from '@permledger/domain';
import type { TableObject } from '../../batch/tables.ts';
import type { Header } from './cells.ts';
import { isTableObject, OBJECTS } from './objects/index.ts';
import { LICENSE_NAMES } from './objects/licenses.ts';
import { OBJECT_FLAGS } from './objects/permissions.ts';
import { userPermissionColumns } from './objects/sets.ts';
import { setNameColumns, USER_NAMES } from './references.ts';

/** What is known of a table besides its header. */
export interface Clues {
  /** The name of its file or sheet. */
  readonly title: string;
  readonly firstRows: () => readonly (readonly string[])[];
  /** The user named the file, so it is meant to be an export. */
  readonly named: boolean;
}

const USER_COLUMNS = [
  'id',
  'isactive',
  'active',
  'profileid',
  'profilename',
  'profile',
  'firstname',
  'lastname',
  'alias',
  'email',
  'name',
  'fullname',
  'usertype',
  'department',
  'managerid',
  'federationidentifier',
];

/** The objects whose usual header, `Id,Name`, could be any object's. */
const BY_ID_PREFIX: ReadonlyMap<string | undefined, TableObject> = new Map([
  [KEY_PREFIX.set, 'PermissionSet'],
  [KEY_PREFIX.profile, 'Profile'],
  [KEY_PREFIX.group, 'PermissionSetGroup'],
  [KEY_PREFIX.muting, 'MutingPermissionSet'],
  [KEY_PREFIX.userLicense, 'UserLicense'],
  [KEY_PREFIX.permissionSetLicense, 'PermissionSetLicense'],
  [KEY_PREFIX.customPermission, 'CustomPermission'],
  ['01p', 'ApexClass'],
  ['066', 'ApexPage'],
  ['0H4', 'ConnectedApplication'],
]);

const OTHER_TITLES: ReadonlyMap<string, TableObject> = new Map([
  ['assignment', 'PermissionSetAssignment'],
  ['frozen', 'UserLogin'],
  ['frozenuser', 'UserLogin'],
  ['mutingset', 'MutingPermissionSet'],
  ['groupcomponent', 'PermissionSetGroupComponent'],
  ['component', 'PermissionSetGroupComponent'],
  ['tabsetting', 'PermissionSetTabSetting'],
  ['permissionsetlicenseassignment', 'PermissionSetLicenseAssign'],
]);

/** The object that a name such as `2026-03-01 Permission Sets export.csv` spells out. A workbook's sheet follows a slash. */
export function objectOfTitle(title: string): TableObject | undefined {
  const bare = (text: string): string =>
    text
      .toLowerCase()
      .replace(/\.\w+$|export|extract|[^a-z]/g, '')
      .replace(/e?s*$/, '');
  const titles = [...Object.values(OBJECTS).map(({ object }) => [object, object] as const), ...OTHER_TITLES];
  const parts = title.split('/').map(bare);
  return titles.find(([name]) => parts.includes(bare(name)))?.[1];
}

function firstCell(header: Header, { firstRows }: Clues, key: string): string | undefined {
  const [column] = header.columnsOf(key) ?? [];
  return column === undefined
    ? undefined
    : firstRows()
        .map((cells) => cells[column])
        .find(Boolean);
}

/** Some tools name the object in each row: the Salesforce CLI in `attributes.type`, and Inspector as `[User]` under `_`. */
function declaredObject(header: Header, clues: Clues): string | undefined {
  const inspector =
    header.headings[0] === '_' ? /^\[(\w+)\]$/.exec(firstCell(header, clues, '') ?? '')?.[1] : undefined;
  return inspector ?? firstCell(header, clues, 'attributestype');
}

/** The objects that have a column, or a pair of columns, which no other has. */
function byColumns(header: Header, clues: Clues): TableObject | undefined {
  if (header.has('field') && header.has('permissionsread', 'permissionsedit')) return 'FieldPermissions';
  if (header.has('sobjecttype') && OBJECT_FLAGS.some(([key]) => header.has(key))) return 'ObjectPermissions';
  if (header.has('setupentityid', 'setupentitytype')) return 'SetupEntityAccess';
  if (header.has('visibility') && header.has('name') && header.keys.some((key) => key.startsWith('parent')))
    return 'PermissionSetTabSetting';
  if (
    header.has('applicationid') &&
    header.has('name') &&
    (clues.named || firstCell(header, clues, 'applicationid')?.startsWith('0') !== false)
  )
    return 'AppMenuItem';
  if (header.has('durableid') && header.has('qualifiedapiname')) return 'EntityDefinition';
  if (header.has('durableid') && header.has('apiname')) return 'FlowDefinitionView';

  const hasUser = header.has('assigneeid', 'userid', ...USER_NAMES);
  const hasSet = header.has(...setNameColumns('permissionset'));
  const hasGroup = header.has(...setNameColumns('permissionsetgroup'));
  // SessionPermSetActivation has a user and a set too.
  if (hasUser && (hasSet || hasGroup)) return header.has('authsessionid') ? undefined : 'PermissionSetAssignment';
  if (hasUser && header.has('permissionsetlicenseid', ...LICENSE_NAMES)) return 'PermissionSetLicenseAssign';
  const mayBeAssignments = header.keys.some((key) => /^(assignee|user|fullname|email|expir)/.test(key));
  if (hasSet && hasGroup && !mayBeAssignments && !firstCell(header, clues, 'id')?.startsWith(KEY_PREFIX.assignment)) {
    return 'PermissionSetGroupComponent';
  }

  const isFrozenList = header.has('isfrozen', 'frozen');
  if (isFrozenList && header.has('userid') && !header.has('username')) return 'UserLogin';
  if (header.has('username') && (header.headings.length === 1 || header.has(...USER_COLUMNS))) return 'User';
  if (header.has('username') && header.keys.some((key) => key.startsWith('permissionsetassignments'))) return 'User';
  if (isFrozenList && header.has('userid', 'username')) return 'UserLogin';
  const isIdList = header.has('userid') && header.keys.every((key) => ['', 'id', 'userid'].includes(key));
  return isIdList && objectOfTitle(clues.title) === 'UserLogin' ? 'UserLogin' : undefined;
}

/** Sets, licences and named entities look alike, so their ids decide, and without ids their title and other columns. */
function byClues(header: Header, clues: Clues): TableObject | undefined {
  const hasName = header.has('name', 'developername');
  const isSet = header.has('isownedbyprofile', 'hasactivationrequired') || userPermissionColumns(header).length > 0;
  if (!hasName && !(isSet && header.has('id'))) return undefined;
  const firstId = firstCell(header, clues, 'id');
  const byId = BY_ID_PREFIX.get(firstId?.slice(0, 3));
  if (byId !== undefined) return byId;
  if (firstId !== undefined) return isSet ? 'PermissionSet' : undefined;

  const byTitle = objectOfTitle(clues.title);
  const isPlausible = isSet || header.has('id', 'label', 'masterlabel', 'totallicenses', 'userlicensename');
  if (!isPlausible) return undefined;
  if (header.has('isownedbyprofile')) return 'PermissionSet';
  if (byTitle !== undefined && [...BY_ID_PREFIX.values()].includes(byTitle)) return byTitle;
  if (header.has('totallicenses')) return header.has('developername') ? 'PermissionSetLicense' : 'UserLicense';
  if (isSet || /perm(ission)?.?set/i.test(clues.title) || (clues.named && header.has('label'))) {
    return header.has('developername') && header.has('status') ? 'PermissionSetGroup' : 'PermissionSet';
  }
  return undefined;
}

/** The object whose export has this header. */
export function recognise(header: Header, clues: Clues): TableObject | undefined {
  const declared = declaredObject(header, clues);
  if (declared !== undefined) return isTableObject(declared) ? declared : undefined;
  return byColumns(header, clues) ?? byClues(header, clues);
}
