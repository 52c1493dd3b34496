import type { FieldType as Selected, HavingClause, Query, QueryBase, WhereClause } from '@jetstreamapp/soql-parser-js';
import { malformedQuery, SalesforceError, unsupported } from '../errors.ts';
import { requireObject } from '../schema/schema.ts';
import { isAnyOf, isLike, isOrdered, joinAll, negate } from './comparison.ts';
import { type Comparison, type Condition, conditionTree } from './condition-tree.ts';
import { type Resolve, rowTerms } from './functions.ts';
import { type Operand, Scope, type Statement } from './scope.ts';

const MAX_SORT_KEYS = 32;

export function listOf<Item>(items: Item | Item[] | undefined): Item[] {
  if (items === undefined) return [];
  return Array.isArray(items) ? items : [items];
}

/** The dotted name of a selected field, or nothing for a function or subquery. */
export function pathOf(selected: Selected): string | undefined {
  if (selected.type !== 'Field' && selected.type !== 'FieldRelationship') return undefined;
  return [...('relationships' in selected ? selected.relationships : []), selected.field].join('.');
}

/** WITH SECURITY_ENFORCED and WITH USER_MODE pass: they ask for the checks that always apply here. */
export function refuseUnsupportedClauses(query: QueryBase): void {
  if (query.usingScope && query.usingScope.toLowerCase() !== 'everything') throw unsupported('USING SCOPE');
  if (query.withDataCategory) throw unsupported('WITH DATA CATEGORY');
  if (query.withAccessLevel?.toUpperCase() === 'SYSTEM_MODE') throw unsupported('WITH SYSTEM_MODE');
  if (query.for) throw unsupported(`FOR ${query.for}`);
  if (query.update) throw unsupported(`UPDATE ${query.update}`);
  if (query.fields?.some((field) => field.type === 'FieldTypeof')) throw unsupported('TYPEOF');
}

function semiJoin(statement: Statement, left: Operand, query: Query): string {
  refuseUnsupportedClauses(query);
  if ([query.orderBy, query.limit, query.offset, query.groupBy, query.having].some((part) => part !== undefined)) {
    throw unsupported('ORDER BY, LIMIT, OFFSET or GROUP BY in a semi-join');
  }
  const [path, ...others] = (query.fields ?? []).map(pathOf);
  if (path === undefined || others.length > 0) throw malformedQuery('A semi-join selects one id or reference field.');
  const scope = new Scope(statement, requireObject(query.sObject ?? ''), query.sObjectAlias);
  const right = scope.operand(path);
  if (!left.pointsAt?.some((object) => right.pointsAt?.includes(object))) {
    const message = `A semi-join compares ids of the same object, which ${left.label} and ${right.label} are not.`;
    throw new SalesforceError('INVALID_QUERY_FILTER_OPERATOR', message);
  }
  return `${left.sql} IN (SELECT ${right.sql} ${scope.from(whereSql(scope, query))})`;
}

function comparisonSql(statement: Statement, operand: Operand, comparison: Comparison): string {
  const operator = comparison.operator.toUpperCase().replace(/\s+/, ' ');
  const { value, valueQuery } = comparison;
  if (operator === 'INCLUDES' || operator === 'EXCLUDES') throw unsupported(operator);
  if (operator === 'IN' || operator === 'NOT IN') {
    const sql = valueQuery ? semiJoin(statement, operand, valueQuery) : isAnyOf(statement, operand, listOf(value));
    return operator === 'IN' ? sql : negate(sql);
  }
  if (typeof value !== 'string') throw malformedQuery(`${operator} takes one value. Use IN for a list or a subquery.`);
  switch (operator) {
    case '=':
      return isAnyOf(statement, operand, [value]);
    case '!=':
    case '<>':
      return negate(isAnyOf(statement, operand, [value]));
    case '<':
    case '<=':
    case '>':
    case '>=':
      return isOrdered(statement, operand, operator, value);
    case 'LIKE':
      return isLike(statement, operand, value);
    default:
      throw unsupported(`The operator ${operator}`);
  }
}

/** No condition, or one. */
export function filterSql(
  statement: Statement,
  clause: WhereClause | HavingClause | undefined,
  resolve: Resolve,
): string[] {
  function sqlOf(condition: Condition): string {
    if (condition.kind === 'NOT') return negate(sqlOf(condition.operand));
    if (condition.kind !== 'comparison') return joinAll(condition.operands.map(sqlOf), condition.kind);
    return comparisonSql(statement, resolve(condition.comparison), condition.comparison);
  }
  return clause ? [sqlOf(conditionTree(clause))] : [];
}

export function whereSql(scope: Scope, query: QueryBase): string[] {
  return filterSql(scope.statement, query.where, rowTerms(scope));
}

/** Nulls come first unless the query says otherwise, in either direction. */
export function sortKeys(query: QueryBase, resolve: Resolve): string[] {
  const terms = listOf(query.orderBy);
  if (terms.length > MAX_SORT_KEYS) throw malformedQuery(`ORDER BY takes at most ${MAX_SORT_KEYS} keys.`);
  return terms.map((term) => {
    const direction = term.order?.toUpperCase() === 'DESC' ? 'DESC' : 'ASC';
    return `${resolve(term).key} ${direction} NULLS ${term.nulls?.toUpperCase() === 'LAST' ? 'LAST' : 'FIRST'}`;
  });
}
