import { firstWhere, type Instant } from '@permledger/domain';
import { readSentence } from '../sources/trail/sentences.ts';
import type { Statement } from '../sources/trail/statement.ts';
import type { TrailRow } from '../sources/trail/trail.ts';

/** A row of the trail whose sentence is of a known form. */
export interface ReadRow {
  readonly row: TrailRow;
  readonly statements: readonly Statement[];
  /** How many rows of the same second had the same sentence before it. */
  readonly repeat: number;
}

/** Why a row was not recorded. */
export interface Skip {
  readonly row: TrailRow;
  readonly kind: 'notUnderstood' | 'unresolved' | 'doesNotFit';
  readonly cause: string;
}

export function readRows(rows: readonly TrailRow[]): ReadRow[] {
  const repeats = new Map<string, number>();
  return rows.map((row, index) => {
    if (rows[index - 1]?.time !== row.time) repeats.clear();
    const repeat = repeats.get(row.text) ?? 0;
    repeats.set(row.text, repeat + 1);
    return { row, statements: readSentence(row.text), repeat };
  });
}

/**
 * Offers each row to `apply`, in the order given. Salesforce gives no order within a second, so a row that fails is
 * offered again after the others of its second. Answers with the rows that never applied, each with its last reason.
 */
export function applyInOrder(rows: readonly ReadRow[], apply: (row: ReadRow) => Skip | undefined): Skip[] {
  const skips: Skip[] = [];
  for (let start = 0, end = 0; start < rows.length; start = end) {
    while (end < rows.length && rows[end]?.row.time === rows[start]?.row.time) end++;
    let waiting = rows.slice(start, end);
    for (let round = 1; waiting.length > 0; round++) {
      const failed = new Map<ReadRow, Skip>();
      for (const row of waiting) {
        const skip = apply(row);
        if (skip) failed.set(row, skip);
      }
      const isOver = failed.size === waiting.length || round === ROUNDS;
      if (isOver) for (const skip of failed.values()) skips.push(skip);
      waiting = isOver ? [] : [...failed.keys()];
    }
  }
  return skips;
}

/** A set is made, filled, put in a group and assigned: no chain of rows in one second is much longer than that. */
const ROUNDS = 8;

/** The rows from one instant to another, both included. */
export function rowsBetween(rows: readonly ReadRow[], from: Instant, to: Instant): ReadRow[] {
  return rows.slice(
    firstWhere(rows, ({ row }) => row.time >= from),
    firstWhere(rows, ({ row }) => row.time > to),
  );
}
