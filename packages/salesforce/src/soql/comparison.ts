import { foldName, normalizeId } from '@permledger/domain';
import { malformedQuery, SalesforceError } from '../errors.ts';
import { isText } from '../records/layout.ts';
import { periodOf } from './date-literals.ts';
import { patternOf, stringOf } from './literals.ts';
import type { Operand, Statement } from './scope.ts';

const MAX_PATTERN_LENGTH = 4000;

/** SOQL has two truth values where SQL has three: a comparison that meets a null is false, and its negation true. */
export function negate(sql: string): string {
  return `((${sql}) IS NOT TRUE)`;
}

/** Joins in halves, because SQLite limits the depth of an expression and a chain is as deep as it is long. */
export function joinAll(conditions: readonly string[], operator: 'AND' | 'OR'): string {
  if (conditions.length <= 1) return conditions[0] ?? 'FALSE';
  const half = conditions.length >> 1;
  return `(${joinAll(conditions.slice(0, half), operator)} ${operator} ${joinAll(conditions.slice(half), operator)})`;
}

function isDate({ type }: Operand): boolean {
  return type === 'date' || type === 'datetime';
}

function isNull(literal: string): boolean {
  return literal === "''" || literal.toUpperCase() === 'NULL';
}

function wrongType({ label, type }: Operand, quoted: boolean): SalesforceError {
  const quotes = `should ${quoted ? '' : 'not '}be enclosed in quotes`;
  const message = `value of filter criterion for field '${label}' must be of type ${type} and ${quotes}`;
  return new SalesforceError('INVALID_FIELD', message);
}

function invalidOperator(message: string): SalesforceError {
  return new SalesforceError('INVALID_QUERY_FILTER_OPERATOR', message);
}

function scalar(statement: Statement, operand: Operand, literal: string): string | number {
  if (operand.type === 'int') {
    if (!/^[+-]?\d*\.?\d+$/.test(literal)) throw wrongType(operand, false);
    return Number(literal);
  }
  if (!literal.startsWith("'")) throw wrongType(operand, true);
  if (isText(operand)) return foldName(stringOf(literal));
  const id = normalizeId(stringOf(literal));
  if (id === undefined) throw invalidOperator(`invalid ID field: ${stringOf(literal)}`);
  return statement.context.aliases.get(id) ?? id;
}

/** `contact.account` and `contact.accountid` are one field. A custom field has only one spelling. */
function spellingsOf(field: string): string[] {
  if (field.includes('__', field.indexOf('.'))) return [field];
  return [field, `${field}id`, ...(/\.\w+id$/.test(field) ? [field.slice(0, -2)] : [])];
}

function booleanIs(operand: Operand, literal: string): string {
  const value = literal.toUpperCase();
  if (value === 'TRUE') return `${operand.sql} = 1`;
  if (value !== 'FALSE' && value !== 'NULL') throw wrongType(operand, false);
  if (!operand.field?.nillable) return `${operand.sql} IS NOT 1`;
  return value === 'NULL' ? `${operand.sql} IS NULL` : `${operand.sql} = 0`;
}

/** Whether `=` or IN with these literals is true of a field whose parent is missing. */
export function coversMissing({ type }: Operand, literals: readonly string[]): boolean {
  return literals.some((literal) => isNull(literal) || (type === 'boolean' && literal.toUpperCase() === 'FALSE'));
}

/** `=` and IN. */
export function isAnyOf(statement: Statement, operand: Operand, literals: readonly string[]): string {
  if (operand.type === 'boolean') {
    return joinAll([...new Set(literals.map((literal) => booleanIs(operand, literal)))], 'OR');
  }
  const values = literals.filter((literal) => !isNull(literal));
  const tests = values.length < literals.length ? [`${operand.sql} IS NULL`] : [];
  if (isDate(operand)) {
    for (const literal of values) {
      const { start, end } = periodOf(literal, statement.context.instant);
      tests.push(`${operand.key} BETWEEN ${statement.bind(start)} AND ${statement.bind(end - 1)}`);
    }
  } else {
    const [first, ...others] = values
      .map((literal) => scalar(statement, operand, literal))
      .flatMap((value) => (operand.field?.namesField ? spellingsOf(String(value)) : value));
    if (others.length > 0) {
      tests.push(
        `${operand.key} IN (SELECT value FROM json_each(${statement.bind(JSON.stringify([first, ...others]))}))`,
      );
    } else if (first !== undefined) {
      tests.push(`${operand.key} = ${statement.bind(first)}`);
    }
  }
  return joinAll(tests, 'OR');
}

export function isOrdered(
  statement: Statement,
  operand: Operand,
  operator: '<' | '<=' | '>' | '>=',
  literal: string,
): string {
  if (operand.type === 'boolean')
    throw invalidOperator(`invalid operator ${operator} on boolean field ${operand.label}`);
  if (literal.toUpperCase() === 'NULL') throw invalidOperator(`invalid operator ${operator} with null: use = or !=`);
  if (!isDate(operand)) return `${operand.key} ${operator} ${statement.bind(scalar(statement, operand, literal))}`;
  const { start, end } = periodOf(literal, statement.context.instant);
  return `${operand.key} ${operator} ${statement.bind(operator === '<' || operator === '>=' ? start : end - 1)}`;
}

export function isLike(statement: Statement, operand: Operand, literal: string): string {
  if (!isText(operand)) throw invalidOperator(`invalid operator LIKE on ${operand.type} field ${operand.label}`);
  if (!literal.startsWith("'")) throw wrongType(operand, true);
  const pattern = foldName(patternOf(literal));
  // SQLite would take a NUL for the end of the pattern.
  if (pattern.length > MAX_PATTERN_LENGTH || pattern.includes('\0')) {
    throw malformedQuery(`A LIKE pattern can hold at most ${MAX_PATTERN_LENGTH} characters, and no NUL.`);
  }
  const like = `${operand.key} LIKE ${statement.bind(pattern)} ESCAPE '\\'`;
  const [start = ''] = pattern.split(/[%_\\]/, 1);
  if (!operand.isIndexed || !start) return like;
  // SQLite's own LIKE cannot use these indexes. No text holds the byte FF, so it sorts after all that start the same.
  const from = statement.bind(start);
  return `(${operand.key} BETWEEN ${from} AND ${from} || x'ff' AND ${like})`;
}
