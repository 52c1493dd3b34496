import { KEY_PREFIX, mintId } from '../../ids/salesforce-id.ts';
import type { Assignment } from '../../org/records.ts';
import { ALL_POSITIONS, type Position } from '../../time/moment.ts';
import { Timeline } from '../timeline.ts';
import { UndoLog } from '../undo-log.ts';
import { type Cells, type CellsBuilder, floatAt } from './cells.ts';

// Most assignments have no dates, and an id that follows from their position. For the others a segment stores the
// id's length and characters, the start, and the number of expiries with the position and instant of each.

export type Terms = Pick<Assignment, 'id' | 'startsAt' | 'expiry'>;

const NOT_RECORDING = new UndoLog();

export function usualIdAt(createdAt: Position): string {
  return mintId(KEY_PREFIX.assignment, createdAt);
}

export function hashOfId(id: string): number {
  let hash = 0;
  for (let index = 0; index < id.length; index++) {
    hash = Math.imul(hash ^ id.charCodeAt(index), 0x5bd1e995);
    hash ^= hash >>> 15;
  }
  return hash >>> 0;
}

/** Answers with what `readTerms` needs to find them, which is never 0. */
export function writeTerms(cells: CellsBuilder, { id, startsAt, expiry }: Terms, hasUsualId: boolean): number {
  const pointer = cells.length + 1;
  const written = hasUsualId ? '' : id;
  cells.push(hasUsualId ? 0 : id.length + 1);
  for (let index = 0; index < written.length; index++) cells.push(written.charCodeAt(index));
  cells.pushFloat(startsAt ?? NaN);
  const changes = expiry?.changesIn(ALL_POSITIONS) ?? [];
  cells.push(changes.length);
  for (const position of changes) {
    cells.push(position);
    cells.pushFloat(expiry?.at(position) ?? NaN);
  }
  return pointer;
}

/** `id` is undefined where it is the usual one, which is slow to spell and seldom needed. */
export function readTerms(cells: Cells, pointer: number): Omit<Terms, 'id'> & { id: string | undefined } {
  if (pointer === 0) return { id: undefined, startsAt: undefined, expiry: undefined };
  let next = pointer;
  const instant = (): number | undefined => {
    const value = floatAt(cells, (next += 2) - 2);
    return Number.isNaN(value) ? undefined : value;
  };
  const idLength = cells.at(pointer - 1) - 1;
  let id = idLength < 0 ? undefined : '';
  for (let index = 0; index < idLength; index++) id += String.fromCharCode(cells.at(next++));
  const startsAt = instant();
  let expiry: Timeline<number> | undefined;
  for (let left = cells.at(next++); left > 0; left--)
    (expiry ??= new Timeline()).set(NOT_RECORDING, cells.at(next++), instant());
  return { id, startsAt, expiry };
}
