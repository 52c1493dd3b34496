import { LedgerError, LIMITS } from '@permledger/domain';
import type { ExportTable, RowFault, TableObject } from '../../batch/tables.ts';
import type { Warnings } from '../../batch/warnings.ts';
import { fileError } from '../../files/file-error.ts';
import { BadCell } from './bad-cell.ts';
import { Cells, columnKey, Header } from './cells.ts';
import { type ChildQuery, childQueriesOf, childRecordsOf } from './child-queries.ts';
import type { DateOptions } from './dates.ts';
import { type FlatRow, RecordFlattener } from './flat-record.ts';
import type { ObjectDefinition, RowContext, RowReader } from './objects/definition.ts';
import { OBJECTS } from './objects/index.ts';
import { Dates, READ_LATER } from './row-dates.ts';

export interface TableOptions extends DateOptions {
  readonly encoding?: string | undefined;
  /** In place of the limit for a file. */
  readonly maxRows?: number | undefined;
  /** The set that object and field rows belong to, when their file names no parent. */
  readonly set?: string | undefined;
}

/** What tools add of their own accord: Inspector's `_`, the CLI's `attributes.type`, a data frame's index. */
const TOOL_COLUMN = /^$|attributes(type|url)?$|^unnamed\d+$/;
/** The fields by which a child row names its parent. */
const PARENT_KEYS =
  /^(id|username|name|developername|namespaceprefix|type|isownedbyprofile|profileid|profilename|permissionsetgroupid)$/;

/** Turns the rows of one object into its table, and those of its child queries into theirs. It keeps no row's cells. */
export class TableBuilder {
  readonly #definition: ObjectDefinition;
  readonly #options: TableOptions;
  readonly #context: RowContext;
  readonly #faults: RowFault[] = [];
  readonly #later: [row: FlatRow, line: number][] = [];
  readonly #queries = new Map<Header, ChildQuery[]>();
  readonly #children = new Map<string, TableBuilder>();
  readonly #flattener = new RecordFlattener();
  readonly #ignored = new Set<string>();
  #permissions: string[] | undefined;
  #reader: RowReader | undefined;
  #rows = 0;

  constructor(file: string, object: TableObject, options: TableOptions, warnings: Warnings) {
    this.#definition = OBJECTS[object];
    this.#options = options;
    this.#context = { file, warnings, set: options.set, dates: new Dates(file, options, warnings) };
  }

  /** Takes note of a header. One without rows still says which columns the export covered. */
  open(header: Header, line: number): ChildQuery[] {
    const known = this.#queries.get(header);
    if (known) return known;
    const definition = this.#definition;
    const refusal = definition.refusal?.(header, this.#context);
    if (refusal !== undefined) throw fileError(this.#context.file, line, refusal);
    this.#reader ??= definition.open(this.#context, header);

    const queries = childQueriesOf(definition.object, header);
    for (const { name, object } of queries) {
      if (this.#children.has(name)) continue;
      this.#children.set(name, new TableBuilder(this.#context.file, object, this.#options, this.#context.warnings));
    }
    const columns = definition.permissionColumns?.(header) ?? [];
    const permissions = new Set(columns.map(([, permission]) => permission));
    this.#permissions = (this.#permissions ?? [...permissions]).filter((each) => permissions.has(each));

    const read = new Set([...definition.columns, ...columns.map(([key]) => key)]);
    const inQueries = new Set(queries.flatMap((query) => query.columns.map(([column]) => column)));
    for (const [column, heading] of header.headings.entries()) {
      const key = columnKey(heading);
      if (!read.has(key) && !inQueries.has(column) && !TOOL_COLUMN.test(key))
        this.#ignored.add(heading.slice(0, LIMITS.nameLength));
    }
    this.#queries.set(header, queries);
    return queries;
  }

  add(row: FlatRow, line: number): void {
    const { file } = this.#context;
    const { maxRows = LIMITS.importRows } = this.#options;
    if (++this.#rows > maxRows) {
      throw new LedgerError('TOO_LARGE', `${file} has more than ${maxRows} rows.`, { file });
    }
    const queries = this.open(row.header, line);
    if (!this.#attempt(row, line)) return;
    for (const query of queries) this.#orFault(line, () => this.#addChildren(query, row, line));
  }

  finish(sha256: string): ExportTable[] {
    this.#context.dates.settle();
    for (const [row, line] of this.#later.splice(0)) this.#attempt(row, line);
    const reader = this.#reader ?? this.#definition.open(this.#context, new Header([]));
    // `Profile` beside `Profile.Name` is only the way there.
    const ignored = [...this.#ignored];
    const ignoredColumns = ignored.filter((heading) => !ignored.some((other) => other.startsWith(`${heading}.`)));
    const input = { sha256, rows: this.#rows, permissionColumns: this.#permissions ?? [], ignoredColumns };
    const table = { file: this.#context.file, input, faults: this.#faults, ...reader.finish() };
    return [table, ...[...this.#children.values()].flatMap((child) => child.finish(sha256))];
  }

  #attempt(row: FlatRow, line: number): boolean {
    try {
      return this.#orFault(line, () => this.#reader?.add(new Cells(row.header, row.cells), line));
    } catch (error) {
      if (error !== READ_LATER) throw error;
      this.#later.push([row, line]);
      return true;
    }
  }

  #orFault(line: number, read: () => void): boolean {
    try {
      read();
      return true;
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      this.#faults.push({ line, cause: error.cause });
      return false;
    }
  }

  #addChildren(query: ChildQuery, { header, cells }: FlatRow, line: number): void {
    const records = childRecordsOf(query, cells);
    if (records.length === 0) return;
    const parent = header.headings.flatMap((heading, column) =>
      PARENT_KEYS.test(columnKey(heading)) ? [[`${query.parentField}.${heading}`, cells[column] ?? ''] as const] : [],
    );
    for (const record of records) this.#children.get(query.name)?.add(this.#flattener.flatten(record, parent), line);
  }
}
