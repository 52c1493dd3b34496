import type { AnswerOf, Parsed, routes } from '@permledger/api';
import { formatInstant, lastAtMost, LedgerError } from '@permledger/domain';
import type { View } from '../reading/view.ts';

type Timeline = AnswerOf<typeof routes.timeline>;

/** Each bucket costs one search of the commit index, however long the history is. */
export function timeline(view: View, query: Parsed<typeof routes.timeline, 'query'>): Timeline {
  const { ends, times } = view.state.commits;
  const to = view.resolve(query.to).instant;
  const from = query.from === undefined ? Math.min(times[0] ?? to, to) : view.resolve(query.from, 'start').instant;
  if (from > to) throw new LedgerError('INVALID_PERIOD', 'The period ends (to) before it starts (from).');

  const startOf = (bucket: number): number => from + Math.floor((bucket * (to + 1 - from)) / query.buckets);
  const buckets = Array.from({ length: query.buckets }, (_, bucket) => {
    const before = lastAtMost(times, startOf(bucket) - 1);
    const last = lastAtMost(times, startOf(bucket + 1) - 1);
    const events = (ends[last] ?? 0) - (ends[before] ?? 0);
    return { from: formatInstant(startOf(bucket)), commits: last - before, events };
  });

  const commit = (index: number): Timeline['current'] => {
    const [position, time] = [ends[index], times[index]];
    return position === undefined || time === undefined ? null : { position, time: formatInstant(time) };
  };
  const current = lastAtMost(ends, view.moment.position);
  return {
    from: formatInstant(from),
    to: formatInstant(to),
    buckets,
    current: commit(current),
    previous: commit(current - 1),
    next: commit(current + 1),
    ...view.stamp,
  };
}
