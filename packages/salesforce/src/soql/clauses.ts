import type { FieldType as Selected, Query, QueryBase } from '@jetstreamapp/soql-parser-js';
import { malformedQuery, SalesforceError, unsupported } from '../errors.ts';
import { requireObject } from '../schema/schema.ts';
import { coversMissing, isAnyOf, isLike, isOrdered, joinAll, negate } from './comparison.ts';
import { type Comparison, type Condition, conditionTree } from './condition-tree.ts';
import { type Resolve, rowTerms } from './functions.ts';
import { type Operand, Scope, type Source, type Statement } from './scope.ts';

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

function operatorOf(comparison: Comparison): string {
  return comparison.operator.toUpperCase().replace(/\s+/, ' ').replace('<>', '!=');
}

function comparisonSql(statement: Statement, operand: Operand, comparison: Comparison): string {
  const operator = operatorOf(comparison);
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

interface Filter {
  readonly sql: string;
  /** The parent records that must exist for the condition to be true. */
  readonly needs: readonly Source[];
}

function comparisonFilter(statement: Statement, operand: Operand, comparison: Comparison): Filter {
  const sql = comparisonSql(statement, operand, comparison);
  const operator = operatorOf(comparison);
  const isEquality = ['=', 'IN', '!=', 'NOT IN'].includes(operator);
  const isNegated = operator === '!=' || operator === 'NOT IN';
  const holdsWithoutParent = isEquality && coversMissing(operand, listOf(comparison.value)) !== isNegated;
  const needs = holdsWithoutParent ? [] : (operand.parents ?? []);
  // Without the hint SQLite expects most parents to pass, and walks all the children in the order of their ids.
  const leavesFew = needs.length > 0 && operand.isSelective && !isNegated;
  return { sql: leavesFew ? `likelihood(${sql}, 0.01)` : sql, needs };
}

function filterOf(statement: Statement, condition: Condition, resolve: Resolve): Filter {
  const { kind } = condition;
  if (kind === 'comparison') return comparisonFilter(statement, resolve(condition.comparison), condition.comparison);
  if (kind === 'NOT') return { sql: negate(filterOf(statement, condition.operand, resolve).sql), needs: [] };
  const parts = condition.operands.map((operand) => filterOf(statement, operand, resolve));
  const sqls = parts.map((part) => part.sql);
  const anyNeeds = [...new Set(parts.flatMap((part) => part.needs))];
  const needs = anyNeeds.filter((parent) => kind === 'AND' || parts.every((part) => part.needs.includes(parent)));
  return { sql: joinAll(sqls, kind), needs };
}

/** No condition, or one. */
export function whereSql(scope: Scope, { where }: QueryBase): string[] {
  if (!where) return [];
  const { sql, needs } = filterOf(scope.statement, conditionTree(where), rowTerms(scope));
  scope.require(needs);
  return [sql];
}

export function havingSql(statement: Statement, { having }: QueryBase, resolve: Resolve): string[] {
  return having ? [`HAVING ${filterOf(statement, conditionTree(having), resolve).sql}`] : [];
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
