import { foldName, normalizeId } from '@permledger/domain';
import { type Draft, requireRightFor } from '@permledger/domain/commits';
import { holdersOfExternalId, nameAt, type Named, sharedExternalId } from '@permledger/domain/org';
import { notFound, SalesforceError } from '../errors.ts';
import { requireIdOf } from '../rest/ids.ts';
import { userPermissionsAt } from '../rest/request-context.ts';
import type { SObject, WriteCall } from '../schema/declare.ts';
import { Schema } from '../schema/schema.ts';
import { Input, missingFields } from './input.ts';
import { EntityRowWriter, FieldRowWriter, ObjectRowWriter, TabRowWriter } from './rows.ts';
import { ComponentWriter, GroupWriter, MutingSetWriter, PermissionSetWriter, ProfileWriter } from './sets.ts';
import { ActivationWriter, AssignmentWriter, SeatWriter, UserWriter } from './users.ts';
import type { Writer } from './writer.ts';

const WRITERS = new Map<string, Writer>([
  ['PermissionSet', PermissionSetWriter],
  ['ObjectPermissions', ObjectRowWriter],
  ['FieldPermissions', FieldRowWriter],
  ['SetupEntityAccess', EntityRowWriter],
  ['PermissionSetTabSetting', TabRowWriter],
  ['PermissionSetAssignment', AssignmentWriter],
  ['PermissionSetGroup', GroupWriter],
  ['PermissionSetGroupComponent', ComponentWriter],
  ['MutingPermissionSet', MutingSetWriter],
  ['SessionPermSetActivation', ActivationWriter],
  ['Profile', ProfileWriter],
  ['User', UserWriter],
  ['PermissionSetLicenseAssign', SeatWriter],
]);

export interface SaveResult {
  readonly id: string;
  readonly success: true;
  readonly errors: readonly [];
  /** Upserts only. */
  readonly created?: boolean;
}

type Entries = [name: string, value: unknown][];

function saved(id: string): SaveResult {
  return { id, success: true, errors: [] };
}

function entriesOf(record: unknown): Entries {
  if (typeof record !== 'object' || record === null || Array.isArray(record)) {
    throw new SalesforceError('JSON_PARSER_ERROR', 'A record must be a JSON object.');
  }
  return Object.entries(record).filter(([name]) => name !== 'attributes');
}

/** Takes a field out of a record, in whatever case it is spelled. */
function split(entries: Entries, field: string): [value: unknown, rest: Entries] {
  const isIt = ([name]: Entries[number]): boolean => name.toLowerCase() === field.toLowerCase();
  return [entries.find(isIt)?.[1] ?? undefined, entries.filter((entry) => !isIt(entry))];
}

function mismatch(field: string): SalesforceError {
  return new SalesforceError('INVALID_FIELD', `The ${field} in the body is not the one in the URL.`, [field]);
}

/** Salesforce's create, update, upsert and delete, decided on one draft. Each throws if the record is refused. */
export class Saver {
  readonly #draft: Draft;
  readonly #schema: Schema;

  constructor(draft: Draft) {
    this.#draft = draft;
    this.#schema = new Schema(userPermissionsAt(draft.state, draft.state.position));
  }

  create(object: SObject, record: unknown): SaveResult {
    const writer = this.#writerOf(object, 'create');
    const entries = entriesOf(record).filter(([name, value]) => value !== null || name.toLowerCase() !== 'id');
    return saved(writer.create(this.#draft, new Input(this.#schema, object, 'create', entries)));
  }

  /** Without `idInUrl`, the id comes from the record's `Id` field. */
  update(object: SObject, record: unknown, idInUrl?: string): SaveResult {
    const writer = this.#writerOf(object, 'update');
    const [ownId, entries] = split(entriesOf(record), 'Id');
    if ((idInUrl ?? ownId) === undefined)
      throw new SalesforceError('MISSING_ARGUMENT', 'Id not specified in an update call');
    const id = requireIdOf(object, idInUrl ?? ownId);
    if (ownId !== undefined && (typeof ownId !== 'string' || normalizeId(ownId) !== id)) throw mismatch('Id');
    writer.update?.(this.#draft, id, new Input(this.#schema, object, 'update', entries));
    return saved(id);
  }

  /** Without `keyInUrl`, the record holds its key. */
  upsert(object: SObject, keyName: string, record: unknown, keyInUrl?: string): SaveResult {
    const writer = this.#writerOf(object, 'create');
    const key = object.fields.find(({ name, idLookup }) => idLookup && name.toLowerCase() === keyName.toLowerCase());
    if (!key) throw notFound(`${keyName.slice(0, 80)} is not a key by which ${object.name} can be upserted.`);
    const [ownKey, entries] = split(entriesOf(record), key.name);
    if (key.name === 'Id') {
      const created = (keyInUrl ?? ownKey) === undefined;
      return { ...(created ? this.create(object, record) : this.update(object, record, keyInUrl)), created };
    }

    const name = keyInUrl ?? ownKey;
    if (typeof name !== 'string') throw missingFields([key.name]);
    if (ownKey !== undefined && (typeof ownKey !== 'string' || foldName(ownKey) !== foldName(name)))
      throw mismatch(key.name);
    const found = key.name === 'FederationIdentifier' ? this.#byExternalId(name) : this.#byName(writer, name);
    if (found) return { ...this.update(object, Object.fromEntries(entries), found.id), created: false };
    return { ...this.create(object, Object.fromEntries([...entries, [key.name, name]])), created: true };
  }

  #byName(writer: Writer, name: string): Named | undefined {
    const found = writer.registry?.(this.#draft.state).find(name);
    // A registry also finds records by id, so make sure that the match was by name.
    return found && foldName(nameAt(found)) === foldName(name) ? found : undefined;
  }

  #byExternalId(externalId: string): Named | undefined {
    const holders = holdersOfExternalId(this.#draft.state, externalId);
    if (holders.length > 1) throw sharedExternalId(externalId, holders.length);
    return holders[0];
  }

  delete(object: SObject, idText: string): SaveResult {
    const writer = this.#writerOf(object, 'delete');
    const id = requireIdOf(object, idText);
    writer.delete?.(this.#draft, id);
    return saved(id);
  }

  #writerOf(object: SObject, call: WriteCall): Writer {
    const writer = WRITERS.get(object.name);
    if (!writer || !object.calls.includes(call)) {
      throw new SalesforceError('METHOD_NOT_ALLOWED', `${object.name} does not support ${call}.`);
    }
    requireRightFor(this.#draft, writer.like);
    return writer;
  }
}
