import { parseDate, parseInstant } from '@permledger/domain';
import { SalesforceError } from '../errors.ts';
import { requireReference } from '../rest/ids.ts';
import type { Field, SObject } from '../schema/declare.ts';
import type { Schema } from '../schema/schema.ts';

type Value = string | boolean | null;

function unreadable(field: Field, value: unknown): SalesforceError {
  const message = `Cannot deserialize instance of ${field.type} from ${JSON.stringify(value).slice(0, 80)} for ${field.name}.`;
  return new SalesforceError('JSON_PARSER_ERROR', message, [field.name]);
}

function valueOf(field: Field, value: unknown): Value {
  const { name, type } = field;
  if (value === null || value === '') return type === 'boolean' ? false : null;
  if (type === 'boolean' && typeof value === 'boolean') return value;
  if (typeof value !== 'string') throw unreadable(field, value);
  if (type === 'boolean') {
    // The sf CLI and CSV loaders send every value as text.
    if (!/^(?:true|false)$/i.test(value)) throw unreadable(field, value);
    return value.toLowerCase() === 'true';
  }
  if (type === 'reference') return requireReference(field, value);
  if (type === 'datetime') {
    if (parseInstant(value) === undefined && parseDate(value) === undefined) throw unreadable(field, value);
    return value;
  }
  if (type === 'picklist') {
    const choice = field.values?.find((candidate) => candidate.toLowerCase() === value.toLowerCase());
    if (choice) return choice;
    const message = `${name}: bad value for restricted picklist field: ${value.slice(0, 80)}`;
    throw new SalesforceError('INVALID_OR_NULL_FOR_RESTRICTED_PICKLIST', message, [name]);
  }
  if (value.length > (field.length ?? Infinity)) {
    throw new SalesforceError('STRING_TOO_LONG', `${name}: data value too large (max length=${field.length})`, [name]);
  }
  return value;
}

export function missingFields(names: readonly string[]): SalesforceError {
  return new SalesforceError('REQUIRED_FIELD_MISSING', `Required fields are missing: [${names.join(', ')}]`, names);
}

/** The fields of one record to write, checked against the schema. */
export class Input {
  /** The `Permissions*` columns that were given, as the ledger's permissions. */
  readonly userPermissions: Map<string, boolean> = new Map();
  readonly #values = new Map<string, Value>();

  constructor(schema: Schema, object: SObject, call: 'create' | 'update', entries: readonly [string, unknown][]) {
    for (const [name, given] of entries) {
      const field = schema.field(object, name);
      if (!(call === 'create' ? field.createable : field.updateable)) {
        const message = `Unable to create/update fields: ${field.name}. It cannot be set in ${call === 'create' ? 'a create' : 'an update'}.`;
        throw new SalesforceError('INVALID_FIELD_FOR_INSERT_UPDATE', message, [field.name]);
      }
      if (this.#values.has(field.name)) {
        throw new SalesforceError('JSON_PARSER_ERROR', `${field.name} is given twice.`, [field.name]);
      }
      const value = valueOf(field, given);
      this.#values.set(field.name, value);
      if (field.userPermission) this.userPermissions.set(`system:${field.userPermission}`, value === true);
    }
    const missing = object.fields.filter(
      ({ name, required }) =>
        required && (this.#values.get(name) === null || (call === 'create' && !this.#values.has(name))),
    );
    if (missing.length > 0) throw missingFields(missing.map(({ name }) => name));
  }

  /** Null clears the field; undefined leaves it alone. */
  change(name: string): string | null | undefined {
    const value = this.#values.get(name);
    return typeof value === 'boolean' ? undefined : value;
  }

  text(name: string): string | undefined {
    return this.change(name) ?? undefined;
  }

  /** For a field that the schema requires on create. */
  required(name: string): string {
    const value = this.text(name);
    if (value === undefined) throw missingFields([name]);
    return value;
  }

  flag(name: string): boolean | undefined {
    const value = this.#values.get(name);
    return typeof value === 'boolean' ? value : undefined;
  }
}
