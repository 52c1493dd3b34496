import type { Position } from '@permledger/domain';
import { missingAt } from './failures.ts';

/** Puts the lines that a store found in the order asked for, and names the first that it lacks. */
export function linesAt(positions: readonly Position[], found: ReadonlyMap<Position, string>): string[] {
  return positions.map((position) => {
    const line = found.get(position);
    if (line === undefined) throw missingAt(position);
    return line;
  });
}
