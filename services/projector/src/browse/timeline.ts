import type { AnswerOf, Parsed, routes } from '@permledger/api';
import { formatInstant, type Position } from '@permledger/domain';
import { refuseReversedPeriod } from '../reading/reversed-period.ts';
import type { View } from '../reading/view.ts';

type Timeline = AnswerOf<typeof routes.timeline>;

/** Each bucket costs one search of the commit index, however long the history is. */
export function timeline(view: View, query: Parsed<typeof routes.timeline, 'query'>): Timeline {
  const { commits } = view.state;
  const first = commits.head > 0 ? commits.atPosition(1).instant : Infinity;
  const to = view.resolve(query.to, 'until').instant;
  const from = query.from === undefined ? Math.min(first, to) : view.resolve(query.from, 'start').instant;
  refuseReversedPeriod(from, to);

  const startOf = (bucket: number): number => from + Math.floor((bucket * (to + 1 - from)) / query.buckets);
  const buckets = Array.from({ length: query.buckets }, (_, bucket) => {
    const before = commits.atInstant(startOf(bucket) - 1).position;
    const last = commits.atInstant(startOf(bucket + 1) - 1).position;
    const count = commits.countUpTo(last) - commits.countUpTo(before);
    return { from: formatInstant(startOf(bucket)), commits: count, events: last - before };
  });

  const commitOf = (event: Position): Timeline['current'] => {
    if (event < 1 || event > commits.head) return null;
    const { position, instant } = commits.atPosition(event);
    return { position, time: formatInstant(instant) };
  };
  const current = view.moment.position;
  return {
    from: formatInstant(from),
    to: formatInstant(to),
    buckets,
    current: commitOf(current),
    previous: commitOf(commits.startOf(current) - 1),
    next: commitOf(current + 1),
    ...view.stamp,
  };
}
