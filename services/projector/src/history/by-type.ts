import type { LedgerEvent, Position } from '@permledger/domain';
import { select } from '@permledger/org-index';
import type { View } from '../reading/view.ts';
import { filtersOf } from './filters.ts';

/** The positions of the events of these types in a window, oldest first unless told otherwise. */
export function positionsOf(
  { model }: View,
  type: LedgerEvent['type'][],
  { after = 0, before = model.tip.position + 1, order = 'asc', limit = Infinity }: Selection,
): Position[] {
  return select(filtersOf(model, { type }), { after, before }, order, limit);
}

interface Selection {
  readonly after?: Position;
  readonly before?: Position;
  readonly order?: 'asc' | 'desc';
  readonly limit?: number;
}
