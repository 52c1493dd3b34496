import { foldName } from '@permledger/domain';
import type { Database } from '@permledger/sqlite';
import type { Cell } from '../records/layout.ts';

/** Adds the functions that compiled SOQL calls. `checkClock` throws when the statement has run out of time. */
export function addSqlFunctions(database: Database, checkClock: () => void): void {
  database.function('fold', { deterministic: true }, (text: Cell) => (text === null ? null : foldName(String(text))));
  // Its argument ties the call to a row; without one SQLite might ask once for the whole statement.
  database.function('in_time', (_row: Cell) => {
    checkClock();
    return 1;
  });
  for (const [name, wantsLess] of [
    ['MIN_TEXT', true],
    ['MAX_TEXT', false],
  ] as const) {
    database.aggregate<string | null>(name, {
      start: null,
      step: (best, text) => {
        if (best === null || text === null) return best ?? text;
        const [a, b] = foldName(text) === foldName(best) ? [text, best] : [foldName(text), foldName(best)];
        return a < b === wantsLess ? text : best;
      },
    });
  }
}
