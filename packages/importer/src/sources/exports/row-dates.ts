import { parseInstant } from '@permledger/domain';
import type { Warnings } from '../../batch/warnings.ts';
import { BadCell } from './bad-cell.ts';
import type { Cells } from './cells.ts';
import { DateColumn, type DateOptions } from './dates.ts';

/** Thrown for a row with a date such as 3/4/2027, which the rest of the file may settle. The row is read again at the end. */
export const READ_LATER: unique symbol = Symbol('read later');

/** The dates of one table. */
export class Dates {
  readonly #options: DateOptions;
  readonly #warnings: Warnings;
  readonly #file: string;
  readonly #seen = new Set<string>();
  readonly #read = new Map<string, string>();
  #column: DateColumn | undefined;

  constructor(file: string, options: DateOptions, warnings: Warnings) {
    this.#file = file;
    this.#options = options;
    this.#warnings = warnings;
  }

  /** Every row has been seen, so that the order of day and month is as well known as it will be. */
  settle(): void {
    this.#column = new DateColumn([...this.#seen], this.#options);
  }

  /** Lets all the dates of a row count as evidence, although its reading stops at the first. */
  notice(cells: Cells, ...keys: string[]): void {
    if (this.#column) return;
    for (const key of keys) {
      const text = cells.name(key);
      if (text && !this.#read.has(text) && parseInstant(text) === undefined) this.#seen.add(text);
    }
  }

  /** An ISO instant. A day without a time stands for its start or its end. */
  read(text: string, edge: 'start' | 'end'): string {
    const known = this.#read.get(text);
    if (known !== undefined) return known;
    const instant = parseInstant(text);
    if (instant === undefined) {
      if (this.#column) return this.#column.read(text, edge);
      this.#seen.add(text);
      throw READ_LATER;
    }
    const iso = new Date(instant).toISOString();
    if (!/^\d{4}-/.test(iso)) throw new BadCell(`${text} is not a date. Write it like 2027-03-01T09:30:00Z`);
    this.#read.set(text, iso);
    return iso;
  }

  /** For a date that decides no access, which is not worth refusing a file for. */
  stated(cells: Cells, key: string): string | undefined {
    const text = cells.name(key);
    try {
      return text ? this.read(text, 'start') : undefined;
    } catch (error) {
      if (!(error instanceof BadCell)) throw error;
      this.#warnings.add('unreadDate', `${this.#file}: ${error.cause}`);
      return undefined;
    }
  }
}
