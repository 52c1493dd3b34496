import type { ImportedTable } from '../../batch/tables.ts';
import type { Header } from './cells.ts';
import { ASSIGNEE_NAMES, OBJECT_FLAGS, userPermissionColumns } from './rows.ts';

export type TableObject = ImportedTable['object'];

const ASSIGNED = ['permissionset', 'permissionsetgroup'].flatMap((via) =>
  ['', 'id', 'name', 'apiname', 'developername', 'label', 'masterlabel'].map((field) => via + field),
);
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
];

/**
 * The object whose export has this header. `Id,Name` could be any object's, so such a header counts only if
 * `suggestsSets`: the file's name, its ids, or the user's having named it.
 */
export function recognise(header: Header, suggestsSets: boolean): TableObject | undefined {
  if (header.has('field') && header.has('permissionsread', 'permissionsedit')) return 'FieldPermissions';
  if (header.has('sobjecttype') && header.has(...OBJECT_FLAGS.keys())) return 'ObjectPermissions';
  if (header.has('assigneeid', ...ASSIGNEE_NAMES) && header.has(...ASSIGNED)) return 'PermissionSetAssignment';
  if (header.has('username') && (header.headings.length === 1 || header.has(...USER_COLUMNS))) return 'User';
  const isSure = header.has('isownedbyprofile', 'hasactivationrequired') || userPermissionColumns(header).length > 0;
  if (isSure && header.has('id', 'name', 'developername')) return 'PermissionSet';
  const isPlausible = header.has('name', 'developername') && header.has('id', 'label', 'masterlabel');
  return isPlausible && suggestsSets ? 'PermissionSet' : undefined;
}
