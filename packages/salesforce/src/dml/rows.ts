import {
  foldName,
  formatPermission,
  LedgerError,
  mintId,
  objectOfField,
  PERMISSION_KINDS,
  type PermissionKind,
} from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import { nameAt, type OrgReader, type PermissionSet } from '@permledger/domain/org';
import { SalesforceError } from '../errors.ts';
import {
  rowCreatedAt,
  IMPLIED_PREFIX,
  type Row,
  rowId,
  rowObjectOf,
  stores,
  traceEntityId,
  traceRowId,
  traceRowLink,
} from '../records/record-ids.ts';
import { FLAG_OF } from '../schema/objects/grants.ts';
import type { Input } from './input.ts';
import { switchPermissions } from './switch-permissions.ts';
import { badReference, gone, readOnly, referencedSet, type Writer } from './writer.ts';

/** What a row is about, which the org need not have mentioned yet. */
interface RowSubject {
  readonly kind: PermissionKind;
  readonly name: string;
}

type RequestedPermissions = (rowSubject: RowSubject, input: Input, set: PermissionSet) => Map<string, boolean>;

/** The field that says what a row is about, and its label in Salesforce's messages. */
const NAMING_FIELDS = new Map<PermissionKind, [field: string, label: string]>([
  ['object', ['SobjectType', 'Sobject Type Name']],
  ['field', ['Field', 'Field Name']],
]);

function requireEditable(set: PermissionSet): PermissionSet {
  if (set.kind !== 'group') return set;
  throw readOnly(`The rows of the group ${nameAt(set)} follow from its members, and cannot be modified.`);
}

function idOf({ set, subject }: Row, position: number): string {
  return rowId(rowObjectOf(subject.kind)?.keyPrefix ?? '', set, subject, rowCreatedAt(set, subject, position));
}

/** The stored row with this id. An id of an earlier row for the same set and subject finds nothing. */
function targetRow(state: OrgReader, id: string): Row {
  if (id.startsWith(IMPLIED_PREFIX)) {
    throw readOnly('This row follows from Modify All Data or View All Fields, and cannot be updated or deleted.');
  }
  const link = state.salesforceIds.get(id);
  const row = link ? traceRowLink(state, link) : traceRowId(state, id);
  if (!row || !stores(requireEditable(row.set), row.subject, state.position)) throw gone(id);
  const isCurrent = link
    ? link.createdAt >= rowCreatedAt(row.set, row.subject, state.position)
    : id === idOf(row, state.position);
  if (!isCurrent) throw gone(id);
  return row;
}

function badPicklistValue({ kind, name }: RowSubject, detail: string): SalesforceError {
  const [field, label] = NAMING_FIELDS.get(kind) ?? ['Name', 'Name'];
  const message = `${label}: bad value for restricted picklist field: ${name}. ${detail}`;
  return new SalesforceError('INVALID_OR_NULL_FOR_RESTRICTED_PICKLIST', message, [field]);
}

function createRow(draft: Draft, input: Input, rowSubject: RowSubject, wanted: RequestedPermissions): string {
  const { state } = draft;
  const set = requireEditable(referencedSet(state, input, 'ParentId'));
  const object = rowObjectOf(rowSubject.kind);
  const known = state.permissions.subject(rowSubject.kind, rowSubject.name);
  if (known && stores(set, known, state.position)) {
    const row = `[ParentId=${set.ownedSetId}, ${known.name}, Id=${idOf({ set, subject: known }, state.position)}]`;
    throw new SalesforceError('DUPLICATE_VALUE', `Duplicate row exists in ${object?.name}: ${row}`);
  }
  try {
    switchPermissions(draft, set, wanted(rowSubject, input, set));
  } catch (error) {
    const isBadName = error instanceof LedgerError && ['INVALID_PERMISSION', 'NOT_PERMISSIONABLE'].includes(error.code);
    throw isBadName ? badPicklistValue(rowSubject, error.message) : error;
  }
  const subject = state.permissions.subject(rowSubject.kind, rowSubject.name);
  if (subject && stores(set, subject, state.position)) return idOf({ set, subject }, state.position);
  // Saving a row that grants nothing succeeds, but stores nothing, so its id cannot be retrieved.
  return mintId(object?.keyPrefix ?? '', 0);
}

function rowWriter(rowSubjectOf: (input: Input, state: OrgReader) => RowSubject, wanted: RequestedPermissions): Writer {
  return {
    like: 'GrantPermissions',
    create: (draft, input) => createRow(draft, input, rowSubjectOf(input, draft.state), wanted),
    update(draft, id, input) {
      const { set, subject } = targetRow(draft.state, id);
      switchPermissions(draft, set, wanted(subject, input, set));
    },
    delete(draft, id) {
      const { set, subject } = targetRow(draft.state, id);
      switchPermissions(draft, set, new Map(subject.permissions.map(({ text }) => [text, false])));
    },
  };
}

const flags: RequestedPermissions = ({ kind, name }, input) => {
  const wanted = new Map<string, boolean>();
  for (const action of PERMISSION_KINDS[kind]) {
    const on = input.flag(FLAG_OF.get(action) ?? '');
    if (on !== undefined) wanted.set(formatPermission({ kind, name, action }), on);
  }
  return wanted;
};

/** Taking Read away deletes a field's row. In a muting set, Edit without Read is a row like any other. */
const fieldFlags: RequestedPermissions = (rowSubject, input, set) => {
  const losesRow =
    set.kind !== 'muting' && input.flag('PermissionsRead') === false && input.flag('PermissionsEdit') === undefined;
  const wanted = flags(rowSubject, input, set);
  return losesRow ? wanted.set(`field:${rowSubject.name}:edit`, false) : wanted;
};

const visibility: RequestedPermissions = ({ name }, input, set) => {
  const value = input.text('Visibility');
  const [visible, available] = [`tab:${name}:visible`, `tab:${name}:available`];
  if (value === undefined) return new Map();
  if (set.kind === 'muting')
    return new Map([
      [visible, true],
      [available, value === 'DefaultOff'],
    ]);
  return new Map(
    value === 'DefaultOn'
      ? [[visible, true]]
      : [
          [available, true],
          [visible, false],
        ],
  );
};

function fieldOf(input: Input, { permissions }: OrgReader): RowSubject {
  const name = input.required('Field');
  if (!name.includes('.') || foldName(objectOfField(name)) !== foldName(input.required('SobjectType'))) {
    throw badPicklistValue({ kind: 'field', name }, 'Write it as SobjectType.Field.');
  }
  // A lookup may be named with or without its Id. Only what the org has mentioned can tell that a field is one.
  const known = permissions.subject('field', name) ?? permissions.subject('field', name.replace(/(?<=\.\w+)Id$/, ''));
  return known ?? { kind: 'field', name };
}

function entityOf(input: Input, state: OrgReader): RowSubject {
  const subject = traceEntityId(state, input.required('SetupEntityId'));
  if (!subject) throw badReference('SetupEntityId');
  return subject;
}

export const ObjectRowWriter = rowWriter((input) => ({ kind: 'object', name: input.required('SobjectType') }), flags);
export const FieldRowWriter = rowWriter(fieldOf, fieldFlags);
export const TabRowWriter = rowWriter((input) => ({ kind: 'tab', name: input.required('Name') }), visibility);
export const EntityRowWriter = rowWriter(
  entityOf,
  ({ kind, name }) => new Map([[formatPermission({ kind, name }), true]]),
);
