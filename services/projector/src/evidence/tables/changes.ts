import { CHANGE_COLUMNS, type Columns, recorderText } from '@permledger/client';
import type { LedgerEvent } from '@permledger/domain';
import {
  type AccessChange,
  authorOf,
  type Cause,
  type Change,
  changesDuring,
  describeChange,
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
  recordedBy: ({ cause }) => recorderText(cause),
};

/** Every gain and loss of the pack's permissions, in the order of time. */
export async function* changes({ view, period, permissions }: Scope, cited: Citations): AsyncGenerator<Credited> {
  const { state } = view;
  const found: { change: Change; cause: Cause }[] = [];
  for (const permission of permissions) {
    await inSlices(possibleHolders(state, permission, period), (user) => {
      for (const each of changesDuring(state, user, permission, period)) found.push(each);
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
