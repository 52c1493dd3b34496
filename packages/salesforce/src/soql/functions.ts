import type { FunctionExp } from '@jetstreamapp/soql-parser-js';
import { malformedQuery, unsupported } from '../errors.ts';
import { isText } from '../records/layout.ts';
import type { Operand, Scope } from './scope.ts';

const AGGREGATES = new Set(['COUNT', 'COUNT_DISTINCT', 'MIN', 'MAX', 'SUM', 'AVG']);

/** Each function receives a helper that gives the SQL for one strftime part. */
const DATE_PARTS = new Map<string, (part: (format: string) => string) => string>([
  ['CALENDAR_YEAR', (part) => part('%Y')],
  ['CALENDAR_QUARTER', (part) => `((${part('%m')} + 2) / 3)`],
  ['CALENDAR_MONTH', (part) => part('%m')],
  ['WEEK_IN_YEAR', (part) => `((${part('%j')} + 6) / 7)`],
  ['WEEK_IN_MONTH', (part) => `((${part('%d')} + 6) / 7)`],
  ['DAY_IN_YEAR', (part) => part('%j')],
  ['DAY_IN_MONTH', (part) => part('%d')],
  ['DAY_IN_WEEK', (part) => `(${part('%w')} + 1)`],
  ['HOUR_IN_DAY', (part) => part('%H')],
]);

export function functionName(call: FunctionExp): string {
  return (call.functionName ?? call.rawValue?.split('(')[0] ?? '').toUpperCase();
}

export function isAggregate(call: FunctionExp): boolean {
  return AGGREGATES.has(functionName(call));
}

function aggregate(name: string, of: Operand): Pick<Operand, 'type' | 'sql'> {
  if (name === 'COUNT') return { type: 'int', sql: `count(${of.type === 'boolean' ? of.key : of.sql})` };
  if (name === 'COUNT_DISTINCT') return { type: 'int', sql: `count(DISTINCT ${of.key})` };
  const takesIt = name === 'MIN' || name === 'MAX' ? of.type !== 'boolean' : of.type === 'int';
  if (!takesIt) throw malformedQuery(`Field ${of.label} does not support aggregate operator ${name}.`);
  return { type: of.type, sql: `${name}${isText(of) ? '_TEXT' : ''}(${of.sql})` };
}

function datePart(name: string, of: Operand): Pick<Operand, 'type' | 'sql'> {
  if (of.type !== 'date' && of.type !== 'datetime') throw malformedQuery(`${name}() needs a date, not ${of.label}.`);
  const seconds = `${of.sql} / 1000.0, 'unixepoch'`;
  const sql = DATE_PARTS.get(name)?.((format) => `CAST(strftime('${format}', ${seconds}) AS INTEGER)`);
  return sql ? { type: 'int', sql } : { type: 'date', sql: `(unixepoch(${seconds}, 'start of day') * 1000)` };
}

export function callOperand(scope: Scope, call: FunctionExp): Operand {
  const name = functionName(call);
  if (!isAggregate(call) && !DATE_PARTS.has(name) && name !== 'DAY_ONLY') throw unsupported(`${name}()`);
  const [argument, ...others] = call.parameters ?? [];
  if (typeof argument === 'object') throw unsupported(`${functionName(argument)}() inside ${name}()`);
  if (argument === undefined || others.length > 0) throw malformedQuery(`${name}() takes one field here.`);
  const of = scope.operand(argument);
  const result = isAggregate(call) ? aggregate(name, of) : datePart(name, of);
  const parents = isAggregate(call) ? undefined : of.parents;
  return {
    ...result,
    parents,
    label: `${name}(${of.label})`,
    key: isText(result) ? `fold(${result.sql})` : result.sql,
  };
}

/** A field or a function of one, as WHERE, GROUP BY, HAVING and ORDER BY name it. */
export interface Term {
  readonly field?: string;
  readonly fn?: FunctionExp;
}

export type Resolve = (term: Term) => Operand;

/** Resolves terms that speak of one row, where an aggregate has no meaning. */
export function rowTerms(scope: Scope): Resolve {
  return ({ field = '', fn }) => {
    if (!fn) return scope.operand(field);
    if (isAggregate(fn)) throw malformedQuery(`${functionName(fn)}() belongs in SELECT or HAVING of a grouped query.`);
    return callOperand(scope, fn);
  };
}
