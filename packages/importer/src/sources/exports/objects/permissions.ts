import { formatPermission, messageOf, parsePermission, quoted, ROW_PREFIX } from '@permledger/domain';
import { IMPLIED_ID, KIND_OF_OBJECT, type PermissionTable, type RowAction } from '../../../batch/permission-rows.ts';
import type { PermissionBlock, SetReference } from '../../../batch/tables.ts';
import { BadCell } from '../bad-cell.ts';
import type { Cells, Header } from '../cells.ts';
import { setColumns, setReferenceReader } from '../references.ts';
import { type ObjectDefinition, perHeader, type RowContext, type RowReader } from './definition.ts';

type ActionColumns = readonly (readonly [key: string, action: RowAction])[];

export const OBJECT_FLAGS: ActionColumns = [
  ['permissionsread', 'read'],
  ['permissionscreate', 'create'],
  ['permissionsedit', 'edit'],
  ['permissionsdelete', 'delete'],
  ['permissionsviewallrecords', 'viewAll'],
  ['permissionsmodifyallrecords', 'modifyAll'],
  ['permissionsviewallfields', 'viewAllFields'],
];
const FIELD_FLAGS: ActionColumns = [
  ['permissionsread', 'read'],
  ['permissionsedit', 'edit'],
];
const TAB_FLAGS: ActionColumns = [
  ['visibility', 'available'],
  ['visibility', 'visible'],
];

/** Which of a tab's actions each visibility stores, as bits in the order of TAB_FLAGS. */
const VISIBILITIES: ReadonlyMap<string, number> = new Map([
  ['defaultoff', 0b01],
  ['available', 0b01],
  ['defaulton', 0b11],
  ['visible', 0b11],
  ['hidden', 0],
  ['none', 0],
]);

const PARENT_COLUMNS = ['parent', 'parentid', 'parentname', 'parentlabel', 'parentprofilename', 'parentprofileid'];

/** Reads the set that each permission row belongs to. */
export function parentReader(first: Header, context: RowContext): (cells: Cells) => SetReference {
  const only = isOfOneSet(first, context) ? { name: context.set } : undefined;
  const read = setReferenceReader('parent');
  return (cells) => {
    const parent = only ?? read(cells);
    if (!parent) throw new BadCell('it names no parent');
    return parent;
  };
}

export function refuseWithoutParent(header: Header, { set }: RowContext): string | undefined {
  if (header.has(...PARENT_COLUMNS) || set !== undefined) return undefined;
  return 'no column says which set the rows belong to. Add ParentId or Parent.Name, or give --set NAME.';
}

export function isOfOneSet(header: Header, { set }: RowContext): boolean {
  return !header.has(...PARENT_COLUMNS) && set !== undefined;
}

function required(cells: Cells, heading: string): string {
  const text = cells.name(heading.toLowerCase());
  if (!text) throw new BadCell(`${heading} is empty`);
  return text;
}

function fieldOf(cells: Cells): string {
  const field = required(cells, 'Field');
  const object = cells.name('sobjecttype');
  if (!object) return field;
  if (!field.includes('.')) return `${object}.${field}`;
  if (field.toLowerCase().startsWith(`${object.toLowerCase()}.`)) return field;
  throw new BadCell(`Field ${quoted(field)} does not belong to SobjectType ${quoted(object)}`);
}

function flagBits(cells: Cells, columns: ActionColumns): number {
  return columns.reduce((bits, [key], bit) => (cells.flag(key) ? bits | (1 << bit) : bits), 0);
}

function visibilityBits(cells: Cells): number {
  const visibility = required(cells, 'Visibility');
  const bits = VISIBILITIES.get(visibility.replaceAll(' ', '').toLowerCase());
  if (bits === undefined) throw new BadCell(`Visibility must be DefaultOn or DefaultOff, not ${quoted(visibility)}`);
  return bits;
}

function permissionObject(
  object: PermissionTable['object'],
  flags: ActionColumns,
  nameColumns: string[],
  nameOf: (cells: Cells) => string,
): ObjectDefinition {
  const kind = KIND_OF_OBJECT[object];
  const permissionColumns = perHeader((header) => flags.filter(([key]) => header.has(key)));

  function idOf(cells: Cells): string {
    if (kind === 'tab') return '';
    return cells.name('id')?.startsWith(IMPLIED_ID) ? IMPLIED_ID : (cells.id('id', ROW_PREFIX[kind]) ?? '');
  }

  function open(context: RowContext, first: Header): RowReader {
    const columns = permissionColumns(first);
    const parentOf = parentReader(first, context);
    const blocks = new Map<SetReference, PermissionBlock>();
    // The same names come back for every set. Each is checked once, and kept once.
    const names = new Map<string, string>();

    function checked(name: string): string {
      const known = names.get(name);
      if (known !== undefined) return known;
      try {
        parsePermission(formatPermission({ kind, name, action: flags[0]?.[1] }));
      } catch (error) {
        throw new BadCell(messageOf(error).replace(/\.$/, ''));
      }
      names.set(name, name);
      return name;
    }

    return {
      add(cells, line) {
        if (permissionColumns(cells.header).length !== columns.length) {
          throw new BadCell('it has other Permissions fields than the first record');
        }
        const set = parentOf(cells);
        const name = checked(nameOf(cells));
        const id = idOf(cells);
        const granted = kind === 'tab' ? visibilityBits(cells) : flagBits(cells, columns);
        let block = blocks.get(set);
        if (!block) blocks.set(set, (block = { set, lines: [], names: [], granted: [], ids: [] }));
        block.lines.push(line);
        block.names.push(name);
        block.granted.push(granted);
        block.ids.push(id);
      },
      finish: () => ({
        object,
        oneSet: isOfOneSet(first, context),
        rows: [],
        actions: columns.map(([, action]) => action),
        blocks: [...blocks.values()],
      }),
    };
  }

  return {
    object,
    columns: ['id', ...nameColumns, ...setColumns('parent')],
    permissionColumns,
    refusal: refuseWithoutParent,
    open,
  };
}

export const ObjectPermissions: ObjectDefinition = permissionObject(
  'ObjectPermissions',
  OBJECT_FLAGS,
  ['sobjecttype'],
  (cells) => required(cells, 'SobjectType'),
);
export const FieldPermissions: ObjectDefinition = permissionObject(
  'FieldPermissions',
  FIELD_FLAGS,
  ['sobjecttype', 'field'],
  fieldOf,
);
export const PermissionSetTabSetting: ObjectDefinition = permissionObject(
  'PermissionSetTabSetting',
  TAB_FLAGS,
  ['name'],
  (cells) => required(cells, 'Name'),
);
