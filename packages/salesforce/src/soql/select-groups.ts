import type { FieldType as Selected, QueryBase } from '@jetstreamapp/soql-parser-js';
import { malformedQuery } from '../errors.ts';
import { isText } from '../records/layout.ts';
import { havingSql, listOf, pathOf, sortKeys, whereSql } from './clauses.ts';
import { callOperand, functionName, isAggregate, type Resolve, rowTerms } from './functions.ts';
import type { Member, Plan } from './plan.ts';
import type { Scope } from './scope.ts';

const MAX_GROUP_KEYS = 32;

export function isGrouped(query: QueryBase): boolean {
  const aggregates = query.fields?.some((field) => field.type === 'FieldFunctionExpression' && isAggregate(field));
  return Boolean(aggregates || query.groupBy || query.having);
}

function isBareCount(selected: Selected): boolean {
  return (
    selected.type === 'FieldFunctionExpression' &&
    functionName(selected) === 'COUNT' &&
    selected.parameters.length === 0
  );
}

function planCount(scope: Scope, query: QueryBase): Plan {
  if (query.fields?.length !== 1 || query.groupBy || query.having || query.orderBy) {
    throw malformedQuery('COUNT() stands alone, without other fields, GROUP BY or ORDER BY. Use COUNT(Id).');
  }
  return {
    statement: scope.statement,
    columns: ['1'],
    body: scope.from(whereSql(scope, query)),
    orderBy: '',
    limit: query.limit,
    offset: query.offset ?? 0,
    shape: { members: new Map() },
    countOnly: true,
  };
}

function selectList(query: QueryBase, resolve: Resolve): { columns: string[]; members: Map<string, Member> } {
  const columns: string[] = [];
  const members = new Map<string, Member>();
  const names = new Set(['attributes']);
  let unnamed = 0;
  for (const selected of query.fields ?? []) {
    const fn = selected.type === 'FieldFunctionExpression' ? selected : undefined;
    const field = pathOf(selected);
    if (!fn && !field) throw malformedQuery('An aggregate query cannot hold a child query.');
    const { label, sql, type, field: declared } = resolve({ field, fn });
    const alias = 'alias' in selected ? selected.alias : undefined;
    const name = alias ?? (fn ? `expr${unnamed++}` : label.slice(label.lastIndexOf('.') + 1));
    if (names.has(name.toLowerCase())) throw malformedQuery(`duplicate alias: ${name}`);
    names.add(name.toLowerCase());
    members.set(name, {
      kind: 'value',
      column: columns.push(sql) - 1,
      type,
      nillable: declared?.nillable,
      ...(fn && { expression: label }),
    });
  }
  return { columns, members };
}

/** Plans a query whose rows are AggregateResults, or a bare COUNT(). */
export function planGroups(scope: Scope, query: QueryBase): Plan {
  if (query.fields?.some(isBareCount)) return planCount(scope, query);
  const ofRow = rowTerms(scope);
  const groups = listOf(query.groupBy).map(ofRow);
  if (groups.length > MAX_GROUP_KEYS) throw malformedQuery(`GROUP BY takes at most ${MAX_GROUP_KEYS} keys.`);
  if (query.having && groups.length === 0) throw malformedQuery('HAVING needs GROUP BY.');

  const ofGroup: Resolve = (term) => {
    if (term.fn && isAggregate(term.fn)) return callOperand(scope, term.fn);
    const { label } = ofRow(term);
    const group = groups.find((candidate) => candidate.label === label);
    if (!group) throw malformedQuery(`Field must be grouped or aggregated: ${label}`);
    // Spellings that differ only in case share a group; always show the same one of them.
    return { ...group, sql: isText(group) ? `min(${group.sql})` : group.key };
  };

  const { columns, members } = selectList(query, ofGroup);
  const keys = groups.map((group) => group.key);
  const orderBy = [...sortKeys(query, ofGroup), ...keys].join(', ');
  const having = havingSql(scope.statement, query, ofGroup);
  const groupBy = keys.length > 0 ? [`GROUP BY ${keys.join(', ')}`] : [];
  const body = [scope.from(whereSql(scope, query)), ...groupBy, ...having].join(' ');
  const { limit, offset = 0 } = query;
  return { statement: scope.statement, columns, body, orderBy, limit, offset, shape: { members } };
}
