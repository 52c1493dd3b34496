import type { Database } from '@permledger/sqlite';
import { tooComplicated } from '../errors.ts';
import type { Cell } from '../records/layout.ts';
import type { FieldType, SObject } from '../schema/declare.ts';
import { objectOfId } from '../schema/schema.ts';
import type { Plan, Shape } from './plan.ts';
import { rowsOf } from './read-ahead.ts';

/** The most values that an answer should hold. A page of wide records, or of records with many children, is shorter. */
const VALUES_IN_A_PAGE = 200_000;
/** A record cannot be split across pages, so a page with a single record has this higher limit. */
const VALUES_IN_A_RECORD = 2_000_000;
/** Below SQLite's own limit of 2,000, which also counts sort keys. */
const MAX_COLUMNS = 1900;

export interface SalesforceRecord {
  readonly attributes: { readonly type: string; readonly url?: string };
  readonly [field: string]: unknown;
}

type Row = Cell[];

class PageTooLarge extends Error {}

function formatValue({ type, nillable }: { type: FieldType; nillable?: true | undefined }, cell: Cell): unknown {
  if (type === 'boolean') return cell === null && nillable ? null : cell === 1;
  if (cell === null || (type !== 'date' && type !== 'datetime')) return cell;
  const iso = new Date(cell).toISOString();
  return type === 'date' ? iso.slice(0, 10) : iso.replace('Z', '+0000');
}

function selectList({ columns }: Plan): string {
  if (columns.length > MAX_COLUMNS) throw tooComplicated(`A query can select ${MAX_COLUMNS} fields.`);
  return columns.join(', ');
}

/** Builds the records of one page, with one statement for each child relationship however many parents there are. */
class Page {
  readonly #database: Database;
  readonly #base: string;
  #valuesLeft: number;

  constructor(database: Database, base: string, values: number) {
    this.#database = database;
    this.#base = base;
    this.#valuesLeft = values;
  }

  records(shape: Shape, rows: readonly Row[]): SalesforceRecord[] {
    const children = new Map<Plan, Map<Cell, SalesforceRecord[]>>();
    for (const member of shape.members.values()) {
      if (member.kind === 'children') children.set(member.plan, this.#childrenOf(member.plan, rows));
    }
    const build = ({ record, members }: Shape, row: Row): SalesforceRecord => {
      const id = record ? (row[record.idColumn] ?? null) : null;
      const fields: [string, unknown][] = [];
      for (const [name, member] of members) {
        if (member.kind === 'value') {
          fields.push([name, formatValue(member, row[member.column] ?? null)]);
        } else if (member.kind === 'parent') {
          const missing = row[member.shape.record?.idColumn ?? 0] === null;
          fields.push([name, missing ? null : build(member.shape, row)]);
        } else {
          const records = children.get(member.plan)?.get(id);
          fields.push([name, records ? { totalSize: records.length, done: true, records } : null]);
        }
      }
      return { attributes: this.#attributes(record?.object, String(id)), ...Object.fromEntries(fields) };
    };
    return rows.map((row) => build(shape, row));
  }

  #attributes(object: SObject | undefined, id: string): SalesforceRecord['attributes'] {
    if (!object) return { type: 'AggregateResult' };
    const actual = (object.pathOnly && objectOfId(id)) || object;
    return { type: object.name, url: `${this.#base}/sobjects/${actual.name}/${id}` };
  }

  #childrenOf(plan: Plan, parents: readonly Row[]): Map<Cell, SalesforceRecord[]> {
    const width = plan.columns.length;
    const rank = `row_number() OVER (PARTITION BY ${plan.parentKey} ORDER BY ${plan.orderBy})`;
    const sql = `SELECT * FROM (SELECT ${selectList(plan)}, ${plan.parentKey} AS _parent, ${rank} AS _rank ${plan.body})
      WHERE _rank > @skip AND _rank <= @last ORDER BY _rank LIMIT @most`;
    const most = Math.floor(this.#valuesLeft / width);
    const rows = this.#database
      .prepare<object, Row>(sql)
      .raw()
      .all({
        ...plan.statement.parameters,
        parents: JSON.stringify(parents.map(([id]) => id)),
        skip: plan.offset,
        last: plan.offset + (plan.limit ?? Infinity),
        most: most + 1,
      });
    if (rows.length > most) throw new PageTooLarge();
    this.#valuesLeft -= rows.length * width;
    const byParent = new Map<Cell, SalesforceRecord[]>();
    for (const [index, record] of this.records(plan.shape, rows).entries()) {
      const parent = rows[index]?.[width] ?? null;
      const siblings = byParent.get(parent);
      if (siblings) siblings.push(record);
      else byParent.set(parent, [record]);
    }
    return byParent;
  }
}

/** How many rows the whole query gives. */
export function countRows(database: Database, plan: Plan): number {
  // Selecting an aggregate is what makes a query without GROUP BY one row.
  const selected = plan.shape.record ? '1' : plan.columns[0];
  const sql = `SELECT count(*) FROM (SELECT ${selected} ${plan.body} LIMIT @most OFFSET @skip)`;
  const parameters = { ...plan.statement.parameters, most: plan.limit ?? -1, skip: plan.offset };
  return database.prepare<object, number>(sql).pluck().get(parameters) ?? 0;
}

export interface PageRequest {
  /** The versioned root, for the records' URLs. */
  readonly base: string;
  readonly start: number;
  readonly size: number;
}

/** Up to `size` records from `start` on, and whether they are the last. */
export function fetchPage(
  database: Database,
  plan: Plan,
  { base, start, size }: PageRequest,
): { records: SalesforceRecord[]; done: boolean } {
  const wanted = Math.min(size, Math.ceil(VALUES_IN_A_PAGE / plan.columns.length));
  const most = Math.max(0, Math.min(wanted + 1, (plan.limit ?? Infinity) - start));
  const select = {
    sql: `SELECT ${selectList(plan)} ${plan.body} ${plan.orderBy && `ORDER BY ${plan.orderBy}`}`,
    parameters: plan.statement.parameters,
    width: plan.columns.length,
    offset: plan.offset,
    limit: plan.limit ?? Infinity,
  };
  const rows = rowsOf(database, select, start, most);

  for (let count = Math.min(wanted, rows.length); ; count = Math.ceil(count / 4)) {
    try {
      const page = new Page(database, base, count > 1 ? VALUES_IN_A_PAGE : VALUES_IN_A_RECORD);
      return { records: page.records(plan.shape, rows.slice(0, count)), done: count === rows.length };
    } catch (error) {
      if (!(error instanceof PageTooLarge)) throw error;
      if (count <= 1) throw tooComplicated('One record has too many children for an answer.');
    }
  }
}

/** For answers that have no later pages, however wide their records are. */
export function fetchUpTo(database: Database, plan: Plan, base: string, most: number): SalesforceRecord[] {
  const found: SalesforceRecord[] = [];
  while (found.length < most) {
    const { records, done } = fetchPage(database, plan, { base, start: found.length, size: most - found.length });
    found.push(...records);
    if (done) break;
  }
  return found;
}
