import type { Field, SObject } from '../schema/declare.ts';
import { isSearchable } from '../schema/describe.ts';
import { OBJECTS } from '../schema/objects.ts';
import { NAME_OBJECTS } from '../schema/objects/setup-entities.ts';

const OPENING = `# Salesforce objects

<!-- Generated from packages/salesforce/src/schema. To update: npx vitest run packages/salesforce --update -->

The objects that [Salesforce's API and SOQL](salesforce.md) offer. Every one can be described, queried and retrieved.
In the tables, "create" and "update" say when a field can be written; a field with neither is read-only.`;

const code = (text: string): string => `\`${text}\``;

function typeOf({ type, length, referenceTo, values }: Field): string {
  if (referenceTo) return referenceTo.length > 2 ? 'id of any setup entity' : `id of ${referenceTo.join(' or ')}`;
  if (values) return values.map(code).join(', ');
  return length ? `${type}(${length})` : type;
}

function fieldRow(field: Field, object: SObject): string {
  const isKey = field.idLookup && object.calls.includes('create') && object.calls.includes('update');
  const writes = [
    field.createable && 'create',
    field.updateable && 'update',
    field.required && 'required',
    isKey && 'upsert key',
  ];
  const path = field.relationship ? code(field.relationship.name) : '';
  return `| ${[code(field.name), typeOf(field), writes.filter(Boolean).join(', '), path, field.note ?? ''].join(' | ')} |`;
}

function fieldTable(object: SObject): string {
  const rows = object.fields.map((field) => fieldRow(field, object));
  if (object.hasPermissionColumns) {
    rows.push(
      '| `Permissions*` | boolean | create, update |  | One for each user permission, such as `PermissionsViewSetup`. |',
    );
  }
  return ['| Field | Type | Writes | Parent path | Note |', '|---|---|---|---|---|', ...rows].join('\n');
}

function facts(object: SObject): string[] {
  const calls = [...object.calls, ...(isSearchable(object) ? ['search'] : [])];
  const ownRecord = object.showsOwnRecord ? '; anyone may read their own record' : '';
  const children = object.children?.map(({ name, object: child }) => `${code(name)} (${child})`);
  return [
    `- Reading needs: ${object.readers.map(code).join(' or ') || 'a token'}${ownRecord}`,
    ...(calls.length > 0 ? [`- Further calls: ${calls.join(', ')}`] : []),
    ...(children ? [`- Child queries: ${children.join(', ')}`] : []),
  ];
}

function section(title: string, summary: string, object: SObject): string {
  return [`## ${title}`, summary, facts(object).join('\n'), fieldTable(object)].join('\n\n');
}

/** The text of docs/objects.md. */
export function referencePage(): string {
  const sections = OBJECTS.filter((object) => !object.pathOnly && !NAME_OBJECTS.includes(object)).map((object) =>
    section(object.name, `${object.summary} Ids start with ${code(object.keyPrefix)}.`, object),
  );
  const names = NAME_OBJECTS.map(({ name, keyPrefix }) => `${name} (${code(keyPrefix)})`).join(', ');
  const summary = `These objects are alike, with one record for each name that the org has mentioned: ${names}.`;
  const shared = NAME_OBJECTS.slice(0, 1).map((object) => section('Names behind SetupEntityId', summary, object));
  return `${[OPENING, ...sections, ...shared].join('\n\n')}\n`;
}
