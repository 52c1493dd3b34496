import { messageOf, quoted } from '@permledger/domain';
import { withoutCodeFence } from '../../../files/fence.ts';
import { fileError } from '../../../files/file-error.ts';
import { isRecord, type SalesforceRecord } from '../flat-record.ts';

/** The Salesforce CLI may print a warning above its JSON. */
const JSON_START = /^\s*(\{\s*(["}]|$)|\[\s*([{\]]|$))/m;

export function isJson(start: string): boolean {
  const text = withoutCodeFence(start);
  const above = text.slice(0, JSON_START.exec(text)?.index ?? Infinity);
  return (
    above.length < text.length && above.split('\n').every((line) => /^\s*($|›|warning|querying data|```)/i.test(line))
  );
}

function parsed(file: string, content: string): unknown {
  const text = withoutCodeFence(content);
  try {
    // The reader for files of commands is too slow for an export, and holds too few values.
    return JSON.parse(text.slice(JSON_START.exec(text)?.index));
  } catch (error) {
    throw fileError(file, undefined, `malformed JSON (${messageOf(error).slice(0, 200)}). Export it again.`);
  }
}

/** The records in the output of `sf data query --json`, in an answer of the REST API, or in a plain list. */
export function recordsOfJson(file: string, text: string): SalesforceRecord[] {
  const whole = parsed(file, text);
  const result = isRecord(whole) && isRecord(whole.result) ? whole.result : whole;
  const records: unknown = isRecord(result) ? result.records : result;
  const [first]: unknown[] = Array.isArray(whole) ? whole : [whole];
  if (isRecord(first) && typeof first.message === 'string' && (first.errorCode ?? first.status)) {
    throw fileError(file, undefined, `the query had failed, with ${quoted(first.message)}. Export it again.`);
  }
  if (!Array.isArray(records) || !records.every(isRecord)) {
    throw fileError(file, undefined, 'this JSON holds no list of records. Save the output of `sf data query --json`.');
  }
  if (isRecord(result) && (result.done === false || Number(result.totalSize) > records.length)) {
    const total = typeof result.totalSize === 'number' ? result.totalSize : 'its';
    const remedy = 'Export it again with a higher SF_ORG_MAX_QUERY_LIMIT, or with `sf data export bulk`.';
    throw fileError(file, undefined, `the export was cut short, at ${records.length} of ${total} records. ${remedy}`);
  }
  return records;
}
