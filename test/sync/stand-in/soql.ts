import type { Row } from './objects.ts';

export class ApiError extends Error {
  readonly status: number;
  readonly errorCode: string;

  constructor(status: number, errorCode: string, message: string) {
    super(message);
    this.status = status;
    this.errorCode = errorCode;
  }
}

export interface Statement {
  readonly object: string;
  readonly fields: readonly string[];
  /** The columns that it selects or filters by. */
  readonly columns: readonly string[];
  readonly matches: (row: Row) => boolean;
}

function conditionOf(text: string): [column: string, test: (value: unknown) => boolean] {
  const [, column = '', operator, operand = ''] = /^(\w+) ?(>=|<|=|IN) ?(.+)$/.exec(text) ?? [];
  const timeOf = (value: unknown): number => Date.parse(String(value).replace('+0000', 'Z'));
  if (operator === 'IN' || (operator === '=' && operand.startsWith("'"))) {
    const ids = new Set(operand.match(/\w+/g)?.map((id) => id.slice(0, 15)));
    return [column, (value) => ids.has(String(value).slice(0, 15))];
  }
  if (operator === '=') return [column, (value) => String(value) === operand];
  if (!/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\dZ$/.test(operand))
    throw new ApiError(400, 'MALFORMED_QUERY', `unexpected token: ${text}`);
  return [column, (value) => timeOf(value) >= timeOf(operand) === (operator === '>=')];
}

/** As much of SOQL as reading an org takes. Rows stay in the order in which they were made. */
export function parse(soql: string): Statement {
  const [, list, object, where] =
    /^SELECT (.+?) FROM (\w+)(?: WHERE (.+?))?(?: ORDER BY CreatedDate,Id)?$/.exec(soql) ?? [];
  if (!list || !object) throw new ApiError(400, 'MALFORMED_QUERY', `unexpected token: ${soql.slice(0, 40)}`);
  const fields = list.split(/, ?/);
  if (new Set(fields).size < fields.length) throw new ApiError(400, 'INVALID_FIELD', 'duplicate field selected');
  const conditions = where?.split(' AND ').map(conditionOf) ?? [];
  return {
    object,
    fields,
    columns: [...fields, ...conditions.map(([column]) => column)],
    matches: (row) => conditions.every(([column, test]) => test(row[column])),
  };
}

export function recordOf({ object, fields }: Statement, row: Row): Row {
  const record: Row = {
    attributes: { type: object, url: `/services/data/v65.0/sobjects/${object}/${String(row.Id)}` },
  };
  for (const field of fields) {
    const value = row[field] ?? (field.startsWith('Permissions') ? false : null);
    if (field === 'CreatedBy.Username') record.CreatedBy = { attributes: { type: 'User' }, Username: value };
    else record[field] = value;
  }
  return record;
}
