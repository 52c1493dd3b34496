import { LedgerError, LIMITS, quoted } from '@permledger/domain';
import { nameAt, type Named, notFound } from '@permledger/domain/org';
import type { Steps } from '@permledger/scheduler';
import type { ExportTable, RowFault, SetReference } from '../batch/tables.ts';

/** Why a row fits nothing. Rows are refused one by one, and listed together. */
export function rowError(cause: string): LedgerError {
  return new LedgerError('BAD_ROWS', cause);
}

export function idBelongsTo(id: string, record: Named, name: string, remedy = ''): LedgerError {
  return rowError(`the id ${id} belongs to ${quoted(nameAt(record))}, not to ${quoted(name)}${remedy}`);
}

/** Looking for near names takes long, so only the first few unknown names get one. */
const HINTS = 20;

/** Refuses references to records that are not there. The rows that miss one record share one error. */
export class Misses {
  readonly #errors = new Map<string, LedgerError>();

  refuse(noun: string, reference: SetReference, known: () => Named[], table: string): never {
    const name = reference.name ?? reference.label;
    const id = reference.id ?? reference.ownedSetId ?? '(none)';
    const key = `${noun}:${name ?? id}`;
    const error =
      this.#errors.get(key) ??
      (name === undefined
        ? rowError(`no ${noun} is known by the id ${id}. Import the ${table} export with it`)
        : notFound(noun, name, this.#errors.size < HINTS ? known() : []));
    if (this.#errors.size < LIMITS.badRowsListed) this.#errors.set(key, error);
    throw error;
  }
}

type Fault = RowFault & { readonly file: string };

const ROWS_PER_STEP = 64;
/** Up to this many rows with one cause are listed one by one. */
const REPEATS_SHOWN = 3;
/** Up to this many causes that differ only in their values are listed. */
const VALUES_SHOWN = 10;

function groupsOf<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

function shapeOf({ file, cause }: Fault): string {
  return file + cause.replace(/ Did you mean .*/, '').replace(/"(?:[^"\\]|\\.)*"|\b\d\w*/g, '');
}

function rowsInWords(count: number): string {
  return count === 1 ? '1 row' : `${count} rows`;
}

/** One line for each cause, in the order of the files, so that a thousand rows with one cause cannot hide another. */
function summaryOf(faults: readonly Fault[]): string[] {
  const texts = new Map<Fault, string>();
  for (const alike of groupsOf(faults, shapeOf)) {
    const causes = groupsOf(alike, ({ cause }) => cause);
    for (const same of causes.slice(0, VALUES_SHOWN)) {
      const more = same.length > REPEATS_SHOWN ? ` (also in ${same.length - 1} more rows)` : '';
      for (const fault of more ? same.slice(0, 1) : same) texts.set(fault, fault.cause + more);
    }
    const rest = causes.slice(VALUES_SHOWN).flat();
    if (rest[0])
      texts.set(
        rest[0],
        `${rest[0].cause}${rest.length > 1 ? ` (and ${rowsInWords(rest.length - 1)} more like it)` : ''}`,
      );
  }
  return faults.flatMap((fault) => (texts.has(fault) ? `${fault.file}:${fault.line}: ${texts.get(fault)}` : []));
}

/** The rows of a batch that cannot be read or fit nothing. */
export class RowFaults {
  readonly #faults: Fault[];

  constructor(tables: readonly ExportTable[]) {
    this.#faults = tables.flatMap(({ file, faults }) => faults.map((fault) => ({ file, ...fault })));
  }

  /** Takes each row, and notes those that `take` refuses. */
  *each<Row extends { line: number }>(
    file: string,
    rows: Iterable<Row>,
    take: (row: Row, file: string) => void,
  ): Steps {
    let count = 0;
    for (const row of rows) {
      try {
        take(row, file);
      } catch (error) {
        if (!(error instanceof LedgerError) || error.code === 'FORBIDDEN') throw error;
        this.#faults.push({ file, line: row.line, cause: error.message });
      }
      if (++count % ROWS_PER_STEP === 0) yield;
    }
  }

  *eachOf<Row extends { line: number }>(
    tables: readonly { file: string; rows: readonly Row[] }[],
    take: (row: Row, file: string) => void,
  ): Steps {
    for (const { file, rows } of tables) yield* this.each(file, rows, take);
  }

  refuseIfAny(): void {
    const faults = this.#faults;
    if (faults.length === 0) return;
    faults.sort((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
    const lines = summaryOf(faults).slice(0, LIMITS.badRowsListed);
    const rows = faults.slice(0, LIMITS.badRowsListed);
    throw new LedgerError('BAD_ROWS', `${rowsInWords(faults.length)} cannot be imported:\n${lines.join('\n')}`, {
      rows,
    });
  }
}
