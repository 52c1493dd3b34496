import { malformedQuery, SalesforceError } from '../errors.ts';
import { foldedColumn, hasFoldedColumn, isText, permissionMarker } from '../records/layout.ts';
import { type Reader, readsEveryRecord, requireReader } from '../schema/access-rules.ts';
import type { Field, FieldType, SObject } from '../schema/declare.ts';
import { declaredObject, findParent, type Schema } from '../schema/schema.ts';
import { derivedSql, heldAtPosition, inForce } from './derived.ts';

const MAX_PATH_LEVELS = 5;
const MAX_RELATIONSHIPS = 55;

/** What a statement is asked against. */
export interface Context {
  readonly schema: Schema;
  readonly reader: Reader;
  readonly position: number;
  readonly instant: number;
  readonly expiredBy?: number | undefined;
  /** Our id for each id in the statement that an import has linked from a Salesforce org. */
  readonly aliases: ReadonlyMap<string, string>;
  /** queryAll: also the assignments that have expired or are yet to start. */
  readonly includeInactive: boolean;
}

/** A value that can be selected, compared or sorted. */
export interface Operand {
  readonly label: string;
  readonly type: FieldType;
  readonly field?: Field;
  readonly sql: string;
  /** What comparing, sorting and grouping go by: for text, its case-folded form. */
  readonly key: string;
  /** The objects whose ids it can hold. */
  readonly pointsAt?: readonly string[];
  /** An index is sorted by `key`. */
  readonly isIndexed?: boolean;
  /** No index serves it, and few records share a value: a label, or a user permission that is granted. */
  readonly isSelective?: boolean;
  /** The parents through which it is reached. It is null, or false, if one of them is missing. */
  readonly parents?: readonly Source[];
}

/** One use of an object in a statement: the one after FROM, or a parent. */
export interface Source {
  readonly object: SObject;
  readonly alias: string;
  readonly path: readonly { readonly name: string; readonly source: Source }[];
}

/** Hands out aliases and parameters. Text from a request reaches SQLite only through `bind`. */
export class Statement {
  readonly context: Context;
  readonly parameters: Record<string, string | number>;
  #names = 0;

  constructor(context: Context) {
    this.context = context;
    this.parameters = {
      position: context.position,
      instant: context.instant,
      expiredBy: context.expiredBy ?? context.instant,
    };
  }

  bind(value: string | number): string {
    const name = `p${this.#names++}`;
    this.parameters[name] = value;
    return `@${name}`;
  }

  newAlias(): string {
    return `t${this.#names++}`;
  }
}

/** The FROM of one SELECT. It grows a join for each parent path that is named. */
export class Scope {
  readonly statement: Statement;
  readonly root: Source;
  readonly #rootNames: readonly string[];
  readonly #parents = new Map<string, Source>();
  readonly #joins = new Map<Source, string>();
  readonly #required = new Set<Source>();

  constructor(statement: Statement, object: SObject, soqlAlias: string | undefined) {
    requireReader(statement.context.reader, object);
    this.statement = statement;
    this.root = { object, alias: statement.newAlias(), path: [] };
    this.#rootNames = [object.name.toLowerCase(), soqlAlias?.toLowerCase() ?? ''];
  }

  /** The object's own name or its alias, either of which may lead a path. */
  isRootName(name: string): boolean {
    return this.#rootNames.includes(name.toLowerCase());
  }

  /** Follows a dotted name to its field. */
  locate(name: string): { source: Source; field: Field } {
    const steps = name.split('.');
    const last = steps.pop() ?? '';
    const first = steps[0];
    if (first && this.isRootName(first) && !findParent(this.root.object, first)) steps.shift();
    if (steps.length > MAX_PATH_LEVELS) throw malformedQuery(`${name} goes up more than ${MAX_PATH_LEVELS} levels.`);
    const source = steps.reduce((child, step) => this.#parentOf(child, step), this.root);
    return { source, field: this.statement.context.schema.field(source.object, last) };
  }

  operand(name: string): Operand {
    const { source, field } = this.locate(name);
    return this.operandOf(source, field);
  }

  operandOf({ object, alias, path }: Source, field: Field): Operand {
    let sql = field.derived ? derivedSql(object, field, alias) : `${alias}."${field.name}"`;
    if (field.userPermission) {
      sql = `(instr(${alias}._permissions, ${this.statement.bind(permissionMarker(field.userPermission))}) > 0)`;
    }
    let key = sql;
    if (isText(field)) key = hasFoldedColumn(field) ? `${alias}."${foldedColumn(field)}"` : `fold(${sql})`;
    // A boolean is never null, even through a missing parent.
    if (field.type === 'boolean' && !field.nillable && path.length > 0) key = `coalesce(${sql}, 0)`;
    const label = [...path.map((step) => step.name), field.name].join('.');
    const pointsAt = field.type === 'id' ? [object.name] : field.referenceTo;
    const parents = path.map((step) => step.source);
    const isSelective = !field.indexed && (field.type === 'string' || field.userPermission !== undefined);
    return { label, isSelective, type: field.type, field, sql, key, pointsAt, isIndexed: field.indexed, parents };
  }

  /** Only rows that have these parents are wanted, which lets SQLite start from the parent and not scan the children. */
  require(parents: readonly Source[]): void {
    for (const parent of parents) this.#required.add(parent);
  }

  /** FROM and WHERE. Call it last, once every path has been named. */
  from(conditions: readonly string[]): string {
    const { object, alias } = this.root;
    // better-sqlite3 cannot interrupt a statement, so now and then a row asks the clock, which throws when time is up.
    const where = [`(random() & 63 OR in_time(${alias}._from))`, this.#visible(this.root), ...conditions];
    const joins = [...this.#joins].map(([parent, join]) => `${this.#required.has(parent) ? '' : 'LEFT '}JOIN ${join}`);
    return `FROM "${object.name}" ${alias} ${joins.join(' ')} WHERE ${where.join(' AND ')}`;
  }

  #visible({ object, alias }: Source): string {
    const { reader, includeInactive } = this.statement.context;
    const conditions = [heldAtPosition(alias)];
    if (object.name === 'PermissionSetAssignment' && !includeInactive) conditions.push(inForce(alias));
    if (!readsEveryRecord(reader, object)) conditions.push(`${alias}.Id = ${this.statement.bind(reader.userId)}`);
    return conditions.join(' AND ');
  }

  #parentOf(child: Source, step: string): Source {
    const field = findParent(child.object, step);
    if (!field?.relationship) {
      throw new SalesforceError('INVALID_FIELD', `Didn't understand relationship '${step}' on ${child.object.name}.`);
    }
    const foreignKey = `${child.alias}."${field.name}"`;
    const known = this.#parents.get(foreignKey);
    if (known) return known;
    if (this.#parents.size === MAX_RELATIONSHIPS) {
      throw malformedQuery(`A query can follow at most ${MAX_RELATIONSHIPS} parent relationships.`);
    }
    const object = declaredObject(field.relationship.object);
    requireReader(this.statement.context.reader, object);
    const path = [...child.path];
    const source = { object, alias: this.statement.newAlias(), path };
    path.push({ name: field.relationship.name, source });
    this.#parents.set(foreignKey, source);
    this.#joins.set(
      source,
      `"${object.name}" ${source.alias} ON ${source.alias}.Id = ${foreignKey} AND ${this.#visible(source)}`,
    );
    return source;
  }
}
