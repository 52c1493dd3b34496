import { KEY_PREFIX, type SetKind } from '@permledger/domain';
import type { ComponentRow, SET_OBJECTS, SetReference, SetRow } from '../../../batch/tables.ts';
import { BadCell } from '../bad-cell.ts';
import { type Cells, columnKey, type Header } from '../cells.ts';
import { qualified, reference, setColumns, setReference } from '../references.ts';
import { listReader, type ObjectDefinition, perHeader, type RowContext, unlessEmpty, words } from './definition.ts';

const LICENSES = [KEY_PREFIX.userLicense, KEY_PREFIX.permissionSetLicense];

/** Each `PermissionsXyz` column, with its user permission. */
export const userPermissionColumns: (header: Header) => [key: string, permission: string][] = perHeader((header) =>
  header.headings.flatMap((heading) => {
    // `PermissionSetId` starts the same way, and is no permission.
    const bare = heading.replace(/[\s_]/g, '');
    const name = /^permissions([a-z0-9]{1,200})$/i.exec(bare)?.[1];
    return name === undefined || /^et/i.test(name) ? [] : [[columnKey(heading), `system:${name}`]];
  }),
);

/** A row of Profile, PermissionSetGroup or MutingPermissionSet is of that kind, whatever columns it has. */
function ownReference(cells: Cells, kind: SetKind | undefined): SetReference | undefined {
  const found = setReference(cells, '');
  if (kind === undefined || found === undefined) return found;
  if (found.kind !== undefined && found.kind !== 'set' && found.kind !== kind) return found;
  const fileName = kind === 'profile' ? (cells.name('fullname') ?? undefined) : undefined;
  return { kind, id: cells.id('id', KEY_PREFIX[kind]), name: qualified(cells, ''), label: found.label, fileName };
}

function setRow(cells: Cells, line: number, kind: SetKind | undefined, { dates }: RowContext): SetRow {
  const set = ownReference(cells, kind);
  if (!set) throw new BadCell('Name is empty');
  const label = cells.name('label', 'masterlabel') ?? undefined;
  const type = cells.name('type') ?? undefined;
  const activationRequired = cells.flag('hasactivationrequired') ?? (type?.toLowerCase() === 'session' || undefined);
  const custom = cells.flag('iscustom') ?? undefined;
  const license =
    reference(cells, 'userlicenseid', LICENSES, 'userlicensename') ??
    reference(cells, 'licenseid', LICENSES, 'licensename');
  const row: SetRow = { line, set, details: {}, license, enabled: [], disabled: [] };

  // The set that a profile or a group owns is Salesforce's making, and says little about its owner.
  const isOwned = kind === undefined && (set.kind === 'profile' || set.kind === 'group');
  if (!isOwned || cells.name('id')?.startsWith(KEY_PREFIX[set.kind ?? 'set'])) {
    row.details = { label, description: cells.text('description'), activationRequired, custom };
    dates.notice(cells, 'createddate', 'lastmodifieddate');
    row.stated = unlessEmpty({
      type,
      userType: cells.name('usertype') ?? undefined,
      createdAt: dates.stated(cells, 'createddate'),
      modifiedAt: dates.stated(cells, 'lastmodifieddate'),
    });
  } else
    row.details = set.kind === 'group' ? { label, activationRequired: activationRequired || undefined } : { custom };

  for (const [key, permission] of userPermissionColumns(cells.header)) {
    const flag = cells.flag(key);
    if (flag !== undefined) row[flag ? 'enabled' : 'disabled'].push(permission);
  }
  return row;
}

function setObject(object: (typeof SET_OBJECTS)[number], kind?: SetKind): ObjectDefinition {
  return {
    object,
    columns: [
      ...setColumns(''),
      ...words('fullname description hasactivationrequired iscustom usertype createddate lastmodifieddate'),
      ...words('userlicenseid userlicensename license licenseid licensename'),
    ],
    permissionColumns: userPermissionColumns,
    open: (context) =>
      listReader(
        (cells, line) => setRow(cells, line, kind, context),
        (rows) => ({ object, rows }),
      ),
  };
}

export const PermissionSet: ObjectDefinition = setObject('PermissionSet');
export const Profile: ObjectDefinition = setObject('Profile', 'profile');
export const PermissionSetGroup: ObjectDefinition = setObject('PermissionSetGroup', 'group');
export const MutingPermissionSet: ObjectDefinition = setObject('MutingPermissionSet', 'muting');

function componentRow(cells: Cells, line: number): ComponentRow {
  const group: SetReference = {
    kind: 'group',
    id: cells.id('permissionsetgroupid', KEY_PREFIX.group),
    name: qualified(cells, 'permissionsetgroup'),
    label: cells.name('permissionsetgroupmasterlabel', 'permissionsetgrouplabel') ?? undefined,
  };
  const member: SetReference = {
    id: cells.id('permissionsetid', KEY_PREFIX.set, KEY_PREFIX.muting),
    name: qualified(cells, 'permissionset'),
    label: cells.name('permissionsetlabel', 'permissionsetmasterlabel') ?? undefined,
  };
  if ((group.id ?? group.name ?? group.label) === undefined) throw new BadCell('it names no group');
  if ((member.id ?? member.name ?? member.label) === undefined) {
    throw new BadCell('it names no member. A muting set has no PermissionSet.Name, so export PermissionSetId too');
  }
  if (member.id !== undefined) member.kind = member.id.startsWith(KEY_PREFIX.muting) ? 'muting' : 'set';
  return { line, group, member };
}

export const PermissionSetGroupComponent: ObjectDefinition = {
  object: 'PermissionSetGroupComponent',
  columns: ['id', ...setColumns('permissionset')],
  open: () => listReader(componentRow, (rows) => ({ object: 'PermissionSetGroupComponent', rows })),
};
