import { normalizeId } from '@permledger/domain';
import type { Database } from '@permledger/sqlite';
import { notFound, SalesforceError } from '../errors.ts';
import { encodeLocator } from '../rest/locator.ts';
import { requireObject, Schema } from '../schema/schema.ts';
import { columnMetadata } from '../soql/columns.ts';
import { compileSoql } from '../soql/compile.ts';
import { countRows, fetchPage, fetchUpTo } from '../soql/execute.ts';
import type { Context } from '../soql/scope.ts';
import { search } from '../sosl/search.ts';
import type { Question, RequestContext } from './jobs.ts';

type QuestionOf<Kind extends Question['kind']> = Extract<Question, { kind: Kind }>;

function query(database: Database, question: QuestionOf<'query'>, context: Context, base: string): object {
  const { soql, all, batchSize, start } = question;
  const plan = compileSoql(soql, { ...context, includeInactive: all });
  if (plan.countOnly) return { totalSize: countRows(database, plan), done: true, records: [] };
  const { records, done } = fetchPage(database, plan, { base, start, size: batchSize });
  const next = start + records.length;
  const totalSize = question.totalSize ?? (done ? next : countRows(database, plan));
  if (done) return { totalSize, done, records };
  const { position, instant } = context;
  const locator = encodeLocator({ soql, all, batchSize, totalSize, position, instant }, next);
  return { totalSize, done, nextRecordsUrl: `${base}/query/${locator}`, records };
}

function retrieve(database: Database, question: QuestionOf<'retrieve'>, context: Context, base: string): unknown {
  const object = requireObject(question.object);
  const odd = question.fields?.find((field) => !/^[A-Za-z][\w.]*$/.test(field));
  if (odd !== undefined)
    throw new SalesforceError('INVALID_FIELD', `No such column '${odd}' on entity '${object.name}'.`);
  const ids = [question.ids].flat().map((text) => {
    const id = normalizeId(text) ?? '';
    return context.aliases.get(id) ?? id;
  });
  const soql = `SELECT ${(question.fields ?? ['FIELDS(ALL)']).join(', ')}, Id FROM ${object.name}`;
  const plan = compileSoql(soql, { ...context, includeInactive: true }, ({ root, statement }) => {
    return `${root.alias}.Id IN (SELECT value FROM json_each(${statement.bind(JSON.stringify(ids))}))`;
  });
  const found = new Map(fetchUpTo(database, plan, base, ids.length).map((record) => [record['Id'], record]));
  const records = ids.map((id) => found.get(id) ?? null);
  if (typeof question.ids !== 'string') return records;
  if (!records[0]) throw notFound(`there is no ${object.name} ${question.ids.slice(0, 80)}.`);
  return records[0];
}

/** The body of the answer, in Salesforce's shape. */
export function answer(database: Database, question: Question, requestContext: RequestContext): unknown {
  const { moment, reader, aliases, base } = requestContext;
  const context = {
    ...moment,
    reader,
    aliases,
    schema: new Schema(requestContext.userPermissions),
    includeInactive: false,
  };
  switch (question.kind) {
    case 'query':
      return query(database, question, context, base);
    case 'columns':
      return { columnMetadata: columnMetadata(compileSoql(question.soql, context).shape) };
    case 'search':
      return { searchRecords: search(database, question.sosl, context, base) };
    case 'retrieve':
      return retrieve(database, question, context, base);
  }
}
