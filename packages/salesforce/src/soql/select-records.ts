import type { FieldFunctionExpression, QueryBase, Subquery } from '@jetstreamapp/soql-parser-js';
import { malformedQuery, SalesforceError, unsupported } from '../errors.ts';
import type { Field } from '../schema/declare.ts';
import { declaredObject, findChild } from '../schema/schema.ts';
import { pathOf, refuseUnsupportedClauses, sortKeys, whereSql } from './clauses.ts';
import { functionName, rowTerms } from './functions.ts';
import type { Plan, Shape } from './plan.ts';
import { Scope, type Source, Statement } from './scope.ts';

const MAX_CHILD_QUERIES = 20;
const MAX_LEVELS = 5;

/** Builds the SQL select list, and the plan that maps its columns to nested records. */
class Selection {
  readonly columns: string[] = [];
  readonly shape: Shape;
  readonly #scope: Scope;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.shape = this.#newShape(scope.root);
  }

  add(source: Source, field: Field): void {
    let { shape } = this;
    for (const step of source.path) {
      const known = shape.members.get(step.name);
      const parent = known?.kind === 'parent' ? known.shape : this.#newShape(step.source);
      shape.members.set(step.name, { kind: 'parent', shape: parent });
      shape = parent;
    }
    if (shape.members.has(field.name)) return;
    const column = this.columns.push(this.#scope.operandOf(source, field).sql) - 1;
    shape.members.set(field.name, { kind: 'value', column, type: field.type, nillable: field.nillable });
  }

  #newShape({ object, alias }: Source): Shape {
    return { record: { object, idColumn: this.columns.push(`${alias}.Id`) - 1 }, members: new Map() };
  }
}

function expandFields(scope: Scope, call: FieldFunctionExpression): Field[] {
  const name = functionName(call);
  if (name !== 'FIELDS') throw unsupported(`${name}() in the SELECT list of a query that is not grouped`);
  const [group] = call.parameters;
  const which = typeof group === 'string' ? group.toUpperCase() : '';
  if (which === 'CUSTOM') return [];
  if (which !== 'ALL' && which !== 'STANDARD') throw malformedQuery('FIELDS() takes ALL, STANDARD or CUSTOM.');
  return scope.statement.context.schema.fields(scope.root.object);
}

function planChildren(parent: Scope, query: Subquery, level: number): [name: string, plan: Plan] {
  const { object } = parent.root;
  const prefixes = query.sObjectPrefix ?? [];
  const child = prefixes.every((prefix) => parent.isRootName(prefix)) && findChild(object, query.relationshipName);
  if (!child) {
    const name = [...prefixes, query.relationshipName].join('.');
    throw new SalesforceError(
      'INVALID_TYPE',
      `Didn't understand relationship '${name}' in a subquery of ${object.name}.`,
    );
  }
  if (level > MAX_LEVELS) throw malformedQuery(`Child queries can go ${MAX_LEVELS} levels deep, the root included.`);
  refuseUnsupportedClauses(query);
  const scope = new Scope(new Statement(parent.statement.context), declaredObject(child.object), query.sObjectAlias);
  const parentKey = scope.operand(child.field).sql;
  const plan = planRecords(scope, query, [`${parentKey} IN (SELECT value FROM json_each(@parents))`], level);
  return [child.name, { ...plan, parentKey }];
}

function countChildQueries(query: QueryBase): number {
  const children = (query.fields ?? []).filter((selected) => selected.type === 'FieldSubquery');
  return children.reduce((count, child) => count + 1 + countChildQueries(child.subquery), 0);
}

/** Plans a query that returns records. `conditions` narrow it further than its WHERE does. */
export function planRecords(scope: Scope, query: QueryBase, conditions: readonly string[], level = 1): Plan {
  if (countChildQueries(query) > MAX_CHILD_QUERIES) {
    throw malformedQuery(`A query can hold at most ${MAX_CHILD_QUERIES} child queries.`);
  }
  if (query.groupBy || query.having) throw unsupported('GROUP BY or HAVING in a child query or a search');
  const selection = new Selection(scope);
  const { columns, shape } = selection;
  for (const selected of query.fields ?? []) {
    if (selected.type === 'FieldSubquery') {
      const [name, plan] = planChildren(scope, selected.subquery, level + 1);
      if (shape.members.has(name)) throw malformedQuery(`Cannot follow the relationship ${name} twice.`);
      shape.members.set(name, { kind: 'children', plan });
    } else if (selected.type === 'FieldFunctionExpression') {
      for (const field of expandFields(scope, selected)) selection.add(scope.root, field);
    } else {
      if ('alias' in selected && selected.alias) {
        throw malformedQuery(`Only aggregate queries use field aliases. Is a comma missing before ${selected.alias}?`);
      }
      const { source, field } = scope.locate(pathOf(selected) ?? '');
      selection.add(source, field);
    }
  }
  const orderBy = [...sortKeys(query, rowTerms(scope)), `${scope.root.alias}.Id`].join(', ');
  const body = scope.from([...conditions, ...whereSql(scope, query)]);
  return { statement: scope.statement, columns, body, orderBy, limit: query.limit, offset: query.offset ?? 0, shape };
}
