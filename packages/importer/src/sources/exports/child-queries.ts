import type { TableObject } from '../../batch/tables.ts';
import { BadCell } from './bad-cell.ts';
import { columnKey, type Header } from './cells.ts';
import { isRecord, type SalesforceRecord } from './flat-record.ts';

type Child = readonly [object: TableObject, parentField: string];

const PERMISSION_ROWS: Record<string, Child> = {
  objectperms: ['ObjectPermissions', 'Parent'],
  fieldperms: ['FieldPermissions', 'Parent'],
  setupentityaccessitems: ['SetupEntityAccess', 'Parent'],
};

/** The child relationships of each object, by column key. */
const CHILDREN: Partial<Record<TableObject, Record<string, Child>>> = {
  User: {
    permissionsetassignments: ['PermissionSetAssignment', 'Assignee'],
    permissionsetlicenseassignments: ['PermissionSetLicenseAssign', 'Assignee'],
  },
  PermissionSet: {
    ...PERMISSION_ROWS,
    assignments: ['PermissionSetAssignment', 'PermissionSet'],
    permissionsetgroupcomponents: ['PermissionSetGroupComponent', 'PermissionSet'],
  },
  PermissionSetGroup: {
    assignments: ['PermissionSetAssignment', 'PermissionSetGroup'],
    permissionsetgroupcomponents: ['PermissionSetGroupComponent', 'PermissionSetGroup'],
  },
  MutingPermissionSet: PERMISSION_ROWS,
  Profile: { users: ['User', 'Profile'] },
  PermissionSetLicense: { permissionsetlicenseassignments: ['PermissionSetLicenseAssign', 'PermissionSetLicense'] },
};

/** The columns of a row that hold the result of one child query. */
export interface ChildQuery {
  readonly name: string;
  readonly object: TableObject;
  /** The relationship by which a child row names this one. */
  readonly parentField: string;
  /** Each column, with the rest of its heading: `totalSize`, or `records.0.PermissionSet.Name`. */
  readonly columns: [column: number, path: string][];
}

export function childQueriesOf(object: TableObject, header: Header): ChildQuery[] {
  const children = CHILDREN[object] ?? {};
  const queries = new Map<string, ChildQuery>();
  for (const [column, heading] of header.headings.entries()) {
    const [name = '', ...path] = heading
      .trim()
      .replace(/\[(\d+)\]/g, '.$1')
      .split('.');
    const key = columnKey(name);
    const child = Object.hasOwn(children, key) ? children[key] : undefined;
    if (!child) continue;
    const query = queries.get(key) ?? { name, object: child[0], parentField: child[1], columns: [] };
    query.columns.push([column, path.join('.')]);
    queries.set(key, query);
  }
  return [...queries.values()];
}

function parsed(name: string, json: string): { records: unknown; totalSize?: unknown; done?: unknown } {
  try {
    const value: unknown = JSON.parse(json);
    return isRecord(value) ? { records: [], ...value } : { records: value };
  } catch {
    throw new BadCell(`${name} holds malformed JSON`);
  }
}

/** The child records in a row: JSON in one cell, or spread over numbered columns as Salesforce Inspector writes them. */
export function childRecordsOf({ name, columns }: ChildQuery, cells: readonly string[]): SalesforceRecord[] {
  const spread = new Map<string, Record<string, string>>();
  let records: SalesforceRecord[] = [];
  let total = 0;
  let isCut = false;
  let isPromised = false;
  for (const [column, path] of columns) {
    const text = cells[column]?.trim() ?? '';
    const [, index, field] = /^(?:records\.)?(\d+)\.(.+)$/i.exec(path) ?? [];
    if (index !== undefined && field !== undefined)
      spread.set(index, Object.assign(spread.get(index) ?? {}, { [field]: text }));
    else if (/^totalsize$/i.test(path)) total = Number(text);
    else if (/^done$/i.test(path)) isCut ||= /^false$/i.test(text);
    else if (/^(\{|\[\s*[{\]])/.test(text)) {
      const result = parsed(name, text);
      records = Array.isArray(result.records) ? result.records.filter(isRecord) : [];
      if (typeof result.totalSize === 'number') total = result.totalSize;
      isCut ||= result.done === false;
    } else if (path === '' || /^records$/i.test(path)) isPromised ||= text !== '' && !/^null$/i.test(text);
    else if (text !== '' && !/^(records\.)?\d+$/i.test(path))
      throw new BadCell(`the column ${name}.${path} is not understood`);
  }
  records = [...records, ...[...spread.values()].filter((record) => Object.values(record).some(Boolean))];
  // A mirror would take the missing rows for removed ones.
  if (isCut || total > records.length || (isPromised && records.length === 0)) {
    throw new BadCell(
      `the child query ${name} does not hold all its rows. Export those records in a query of their own`,
    );
  }
  return records;
}
