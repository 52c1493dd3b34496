import { type Command, commandSchema, type CommandType, LedgerError, validate } from '@permledger/domain';
import { decideCommand, type Draft } from '@permledger/domain/commits';
import {
  existsAt,
  holdsAt,
  type Link,
  type Named,
  type OrgReader,
  type PermissionSet,
  type Records,
  SET_KINDS,
} from '@permledger/domain/org';
import { notFound, SalesforceError } from '../errors.ts';
import { ownIdOf } from '../rest/request-context.ts';
import type { Input } from './input.ts';

/** Turns Salesforce's writes to one object into the ledger's commands. It holds no rule of its own about access. */
export interface Writer {
  /**
   * A command that needs the same right as every write to this object. The right is checked first, so that a refusal
   * reveals no data.
   */
  readonly like: CommandType;
  /** Answers with the new record's id. */
  create(draft: Draft, input: Input): string;
  update?(draft: Draft, id: string, input: Input): void;
  delete?(draft: Draft, id: string): void;
  /** Where an upsert looks for its name. */
  registry?(state: OrgReader): Records<Named>;
}

/** Decides a command exactly as `POST /v1/commands` would, and answers with the id in its result. */
export function run(draft: Draft, command: Command): string {
  try {
    return decideCommand(draft, validate(commandSchema, command)).id ?? '';
  } catch (error) {
    if (!(error instanceof LedgerError) || error.code !== 'INVALID_REQUEST') throw error;
    throw new SalesforceError('FIELD_INTEGRITY_EXCEPTION', error.message);
  }
}

export function readOnly(message: string): SalesforceError {
  return new SalesforceError('INSUFFICIENT_ACCESS_OR_READONLY', message);
}

export function badReference(field: string, message = 'invalid cross reference id'): SalesforceError {
  return new SalesforceError('INVALID_CROSS_REFERENCE_KEY', `${field}: ${message}`, [field]);
}

export function gone(id: string): SalesforceError {
  return notFound(`there is no record ${id}.`);
}

function liveRecord<Record extends Named>(registry: Records<Record>, id: string): Record | undefined {
  const record = registry.byId(id);
  return record && existsAt(record, Infinity) ? record : undefined;
}

/** The record that an update or a delete is aimed at. */
export function target<Record extends Named>(registry: Records<Record>, id: string): Record {
  const record = liveRecord(registry, id);
  if (!record) throw gone(id);
  return record;
}

export function targetLink<Record extends Link>(
  state: OrgReader,
  links: Pick<ReadonlyMap<string, Record>, 'get'>,
  id: string,
): Record {
  const link = links.get(ownIdOf(state, id));
  if (!link || !holdsAt(link, Infinity)) throw gone(id);
  return link;
}

/** The record that a reference field points at. */
export function referenced<Record extends Named>(registry: Records<Record>, input: Input, field: string): Record {
  const record = liveRecord(registry, input.required(field));
  if (!record) throw badReference(field);
  return record;
}

/** What a PermissionSet id stands for: a set, a muting set, or the profile or group that owns the record. */
export function setWithId(state: OrgReader, id: string): PermissionSet | undefined {
  return SET_KINDS.map((kind) => liveRecord(state.sets[kind], id)).find(Boolean);
}

export function referencedSet(state: OrgReader, input: Input, field: string): PermissionSet {
  const set = setWithId(state, input.required(field));
  if (!set) throw badReference(field);
  return set;
}
