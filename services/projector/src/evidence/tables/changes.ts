import { actorText, CHANGE_COLUMNS, type Columns } from '@permledger/client';
import type { LedgerEvent, Period } from '@permledger/domain';
import {
  type AccessChange,
  authorOf,
  type Cause,
  causeOf,
  type Change,
  describeChange,
  holdingDuring,
  possibleHolders,
} from '@permledger/domain/audit';
import { inSlices } from '@permledger/scheduler';
import { type Citations, eventsAt } from '../citations.ts';
import type { Scope } from '../scope.ts';

type Credited = AccessChange & { readonly author: string | undefined; readonly source: string | undefined };

export const CREDITED_CHANGE_COLUMNS: Columns<Credited> = {
  ...CHANGE_COLUMNS,
  by: ({ author }) => author ?? 'not known',
  source: ({ source }) => source,
  recordedBy: ({ cause }) => actorText(cause),
};

/**
 * Every gain and loss of the pack's permissions, in the order of time. They are the ends of the holders' intervals, and
 * not a stretch of the feed, which shows an expiry only with the next commit, and so perhaps after the period.
 */
export async function* changes({ view, period, permissions }: Scope, cited: Citations): AsyncGenerator<Credited> {
  const { state } = view;
  const found: { change: Change; cause: Cause }[] = [];
  const add = (change: Change, within: Period): unknown =>
    found.push({ change, cause: causeOf(state, change, within) });
  for (const permission of permissions) {
    await inSlices(possibleHolders(state, permission, period), (user) => {
      let since = period.from;
      for (const { from, to } of holdingDuring(state, user, permission, period).intervals) {
        if (from !== period.from) add({ user, permission, change: 'gained' }, { from: since, to: from });
        if (to) add({ user, permission, change: 'lost' }, { from, to: (since = to) });
      }
    });
  }
  found.sort(
    (a, b) =>
      a.cause.at - b.cause.at || a.cause.position - b.cause.position || a.change.user.index - b.change.user.index,
  );

  // The changes that one event caused mostly lie side by side, and it is read once for them.
  const positions = found.map(({ cause }) => cause.position).filter((each, index, all) => each !== all[index - 1]);
  const events = eventsAt(view, positions);
  let event: LedgerEvent | undefined;
  for (const { change, cause } of found) {
    if (event?.position !== cause.position) event = (await events.next()).value as LedgerEvent;
    cited.cite(cause.position);
    yield {
      ...describeChange(change, cause, event, period.to.position),
      author: authorOf(state, event),
      source: event.source,
    };
  }
}
