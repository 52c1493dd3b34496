import type { QueryBase } from '@jetstreamapp/soql-parser-js';
import { SalesforceError } from '../errors.ts';
import { requireObject } from '../schema/schema.ts';
import { refuseUnsupportedClauses } from './clauses.ts';
import { parseSoql } from './parse.ts';
import type { Plan } from './plan.ts';
import { type Context, Scope, Statement } from './scope.ts';
import { isGrouped, planGroups } from './select-groups.ts';
import { planRecords } from './select-records.ts';

const MAX_OFFSET = 2000;
const MAX_LIMIT = 2 ** 31 - 1;

function checkRanges(query: QueryBase): void {
  for (const [clause, value, most] of [
    ['LIMIT', query.limit, MAX_LIMIT],
    ['OFFSET', query.offset, MAX_OFFSET],
  ] as const) {
    if (value !== undefined && !(value >= 0 && value <= most)) {
      throw new SalesforceError('NUMBER_OUTSIDE_VALID_RANGE', `${clause} must be from 0 to ${most}.`);
    }
  }
  for (const field of query.fields ?? []) if (field.type === 'FieldSubquery') checkRanges(field.subquery);
}

/** Compiles SOQL to parameterised SQL. With `narrow`, which adds a condition, the query must return records. */
export function compileSoql(soql: string, context: Context, narrow?: (scope: Scope) => string): Plan {
  const query = parseSoql(soql);
  refuseUnsupportedClauses(query);
  checkRanges(query);
  const scope = new Scope(new Statement(context), requireObject(query.sObject ?? ''), query.sObjectAlias);
  if (narrow) return planRecords(scope, query, [narrow(scope)]);
  return isGrouped(query) ? planGroups(scope, query) : planRecords(scope, query, []);
}
