import type { Database } from '@permledger/sqlite';
import { SalesforceError, unsupported } from '../errors.ts';
import type { Cell } from '../records/layout.ts';
import { mayRead } from '../schema/access-rules.ts';
import { isSearchable } from '../schema/describe.ts';
import { OBJECTS } from '../schema/objects.ts';
import { compileSoql } from '../soql/compile.ts';
import { fetchUpTo, type SalesforceRecord } from '../soql/execute.ts';
import type { Context, Scope } from '../soql/scope.ts';
import { parseSosl } from './parse.ts';
import { wordsOf } from './search-terms.ts';

const DEFAULT_ROWS_AN_OBJECT = 250;
const MAX_ROWS = 2000;

function matchSql(scope: Scope, group: string): string {
  const { object } = scope.root;
  if (!isSearchable(object)) {
    throw new SalesforceError('INVALID_TYPE', `entity type ${object.name} does not support search`);
  }
  const fields = object.fields.filter(({ search }) => search && (group === 'all' || group === search));
  return `is_found(${fields.map((field) => scope.operandOf(scope.root, field).sql).join(', ')})`;
}

export function search(database: Database, sosl: string, context: Context, base: string): SalesforceRecord[] {
  const { matcher, group, returning, limit = MAX_ROWS } = parseSosl(sosl);
  database.function('is_found', { varargs: true }, (...cells: Cell[]) =>
    Number(matcher(cells.map((cell) => wordsOf(String(cell ?? ''))))),
  );
  const everywhere = OBJECTS.filter((object) => isSearchable(object) && mayRead(context.reader, object));
  const queries = returning.length > 0 ? returning : everywhere.map(({ name }) => `SELECT Id FROM ${name}`);
  const found: SalesforceRecord[] = [];
  for (const soql of queries) {
    const plan = compileSoql(soql, context, (scope) => matchSql(scope, group));
    const size = Math.min(plan.limit ?? DEFAULT_ROWS_AN_OBJECT, Math.min(limit, MAX_ROWS) - found.length);
    if ([...plan.shape.members.values()].some(({ kind }) => kind === 'children'))
      throw unsupported('A child query in a search');
    found.push(...fetchUpTo(database, plan, base, size));
  }
  return found;
}
