import { formatInstant, type Instant, LedgerError } from '@permledger/domain';
import { z } from 'zod';
import { isRecord, type SalesforceRecord } from '../exports/flat-record.ts';
import { type Connection, Refusal } from './connection.ts';

export interface Query {
  readonly object: string;
  readonly fields: readonly string[];
  /** What follows the object's name, such as a WHERE clause. */
  readonly clauses?: string | undefined;
  readonly isTooling?: boolean;
}

const page = z.object({
  totalSize: z.int(),
  done: z.boolean(),
  nextRecordsUrl: z.string().nullish(),
  records: z.custom<SalesforceRecord[]>((records) => Array.isArray(records) && records.every(isRecord)),
});
type Page = z.infer<typeof page>;

const ATTEMPTS = 3;
/** A page may be empty and still lead on, but not for ever. */
const EMPTY_PAGES = 100;

/** A query's result broke off or did not add up. Only running it again from its start can mend that. */
class BrokenResult extends Error {}

export function literal(text: string): string {
  return `'${text.replace(/[\\']/g, '\\$&')}'`;
}

/** The start of the instant's second, since SOQL takes no finer time. */
export function dateLiteral(instant: Instant): string {
  return formatInstant(instant).replace(/\.\d+Z$/, 'Z');
}

async function nextPage(connection: Connection, object: string, url: string): Promise<Page> {
  try {
    return await connection.get(url, page);
  } catch (error) {
    const isExpired = error instanceof Refusal && error.errorCode === 'INVALID_QUERY_LOCATOR';
    throw isExpired ? new BrokenResult(`the query of ${object} expired before its last page`) : error;
  }
}

/** Every page of a query, each fetched while the one before is in use. Call it inside `completely`. */
export async function* pagesOf(connection: Connection, query: Query): AsyncGenerator<SalesforceRecord[]> {
  const { object, fields, clauses, isTooling } = query;
  const statement = `SELECT ${fields.join(',')} FROM ${object}${clauses ? ` ${clauses}` : ''}`;
  const encoded = encodeURIComponent(statement).replaceAll('%2C', ',');
  let current = await connection.resource(`${isTooling ? 'tooling/' : ''}query?q=${encoded}`, page);
  const { totalSize } = current;
  let rows = 0;
  for (let emptyPages = 0; ;) {
    rows += current.records.length;
    if (current.records.length === 0) emptyPages++;
    const url = current.done || rows > totalSize || emptyPages > EMPTY_PAGES ? undefined : current.nextRecordsUrl;
    if (!url && (rows !== totalSize || !current.done)) {
      throw new BrokenResult(`the query of ${object} gave ${rows} rows, and Salesforce counted ${totalSize}`);
    }
    const next = url ? nextPage(connection, object, url) : undefined;
    // If the reader fails first, nobody waits for this page.
    next?.catch(() => undefined);
    yield current.records;
    if (!next) return;
    current = await next;
  }
}

/** Runs `read` until the queries in it have given every row. It must keep nothing of an attempt that fails. */
export async function completely<Result>(read: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await read();
    } catch (error) {
      if (!(error instanceof BrokenResult)) throw error;
      if (attempt === ATTEMPTS) {
        throw new LedgerError('INCOMPLETE_READ', `Gave up after ${ATTEMPTS} attempts: ${error.message}.`);
      }
    }
  }
}

/** For a result that is small enough to keep as it comes. */
export function recordsOf(connection: Connection, query: Query): Promise<SalesforceRecord[]> {
  return completely(async () => {
    const records: SalesforceRecord[] = [];
    for await (const each of pagesOf(connection, query)) records.push(...each);
    return records;
  });
}
