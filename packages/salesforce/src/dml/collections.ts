import { LedgerError, validate } from '@permledger/domain';
import { checkCommit, type Draft } from '@permledger/domain/commits';
import { z } from 'zod';
import { SalesforceError } from '../errors.ts';
import { IMPLIED_PREFIX } from '../records/record-ids.ts';
import { inSalesforceTerms } from '../rest/failures.ts';
import { requireId } from '../rest/ids.ts';
import { checkCollectionSize } from '../rest/resources.ts';
import type { SObject } from '../schema/declare.ts';
import { ObjectPermissions } from '../schema/objects/grants.ts';
import { objectOfId, requireObject } from '../schema/schema.ts';
import { Saver, type SaveResult } from './save.ts';

interface ItemFailure {
  readonly success: false;
  readonly errors: readonly { statusCode: string; message: string; fields: readonly string[] }[];
}

export type ItemResult = SaveResult | ItemFailure;

const ROLLED_BACK = new SalesforceError(
  'ALL_OR_NONE_OPERATION_ROLLED_BACK',
  'Record rolled back because not all records were valid and the request was using AllOrNone header',
);

const collection = z.strictObject({ allOrNone: z.boolean().default(false), records: z.array(z.unknown()) });
const typed = z.object({ attributes: z.object({ type: z.string() }) });

function failed(error: unknown): ItemFailure {
  const refusal = error instanceof LedgerError ? inSalesforceTerms(error.code, error.message) : error;
  if (!(refusal instanceof SalesforceError)) throw error;
  return {
    success: false,
    errors: [{ statusCode: refusal.errorCode, message: refusal.message, fields: refusal.fields }],
  };
}

/**
 * Writes each item independently. Those that succeed share one commit; under `allOrNone`, one failure rolls all back.
 */
export function saveEach<Item>(
  draft: Draft,
  items: readonly Item[],
  allOrNone: boolean,
  save: (item: Item, saver: Saver) => SaveResult,
): ItemResult[] {
  checkCollectionSize(items.length);
  const saver = new Saver(draft);
  const undoAll = draft.savepoint();
  const results = items.map((item) => {
    const undo = draft.savepoint();
    try {
      const result = save(item, saver);
      checkCommit(draft);
      return result;
    } catch (error) {
      undo();
      return failed(error);
    }
  });
  if (!allOrNone || results.every(({ success }) => success)) return results;
  undoAll();
  return results.map((result) => (result.success ? failed(ROLLED_BACK) : result));
}

function objectOfRecord(record: unknown): SObject {
  const type = typed.safeParse(record).data?.attributes.type;
  if (type === undefined) throw new SalesforceError('INVALID_TYPE', 'Each record needs attributes.type.');
  return requireObject(type);
}

export function saveCollection(draft: Draft, call: 'create' | 'update', body: unknown): ItemResult[] {
  const { records, allOrNone } = validate(collection, body);
  return saveEach(draft, records, allOrNone, (record, saver) => saver[call](objectOfRecord(record), record));
}

export function upsertCollection(draft: Draft, object: SObject, key: string, body: unknown): ItemResult[] {
  const { records, allOrNone } = validate(collection, body);
  return saveEach(draft, records, allOrNone, (record, saver) => saver.upsert(object, key, record));
}

export function deleteCollection(draft: Draft, ids: readonly string[], allOrNone: boolean): ItemResult[] {
  const results = saveEach(draft, ids, allOrNone, (text, saver) => {
    const id = requireId(text);
    // An implied row is refused in the same words, whichever object it is of.
    const object = id.startsWith(IMPLIED_PREFIX) ? ObjectPermissions : objectOfId(id);
    if (!object) throw new SalesforceError('MALFORMED_ID', `malformed id ${id}`, ['Id']);
    return saver.delete(object, id);
  });
  return results.map((result, index) => ({ id: ids[index] ?? '', ...result }));
}
