import type { FlatRow } from '../flat-record.ts';

/** One way to read a table out of a file: with this row as its header. */
export interface TableStart {
  readonly headings: readonly string[];
  /** The header's line, from 1. */
  readonly line: number;
  readonly separator?: string;
  /** The first rows below the header, which help to tell the object. */
  firstRows(): readonly (readonly string[])[];
  /** Hands over each row below the header, with the line on which it starts. */
  read(take: (cells: FlatRow['cells'], line: number) => void): void;
}

/** A text file, or one sheet of a workbook. */
export interface Sheet {
  /** What messages call it. */
  readonly file: string;
  /** The name of the file or the sheet, which may say what it holds. */
  readonly title: string;
  readonly firstLine: string;
  /** From the top, the likeliest first. */
  starts(): Iterable<TableStart>;
}

/** Reports put a title, their filters and export details above the table. */
export const LINES_SEARCHED = 30;

export function withoutEmptyEnd(cells: readonly string[]): readonly string[] {
  return cells.slice(0, cells.findLastIndex(Boolean) + 1);
}
