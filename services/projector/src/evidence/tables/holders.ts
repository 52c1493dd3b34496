import { recorderText, type Columns, type HeldInterval, heldIntervals, INTERVAL_COLUMNS } from '@permledger/client';
import { mayBeIncomplete } from '@permledger/domain/access';
import { whoCouldDuring } from '../../audit/period.ts';
import type { Citations } from '../citations.ts';
import type { Scope } from '../scope.ts';

type Held = HeldInterval & { readonly permission: string };

export const HOLDER_COLUMNS: Columns<Held> = {
  permission: (held) => held.permission,
  ...INTERVAL_COLUMNS,
  eventTime: ({ granted }) => granted.time,
  recordedBy: ({ granted }) => recorderText(granted),
  reason: ({ granted }) => granted.reason,
  event: ({ granted }) => granted.position,
};

/** How many users held one permission. */
export interface HolderCount {
  readonly permission: string;
  readonly during: number;
  readonly atEnd: number;
  /** Those with an interval whose grantor is not known. */
  readonly withoutGrantor: number;
  readonly mayBeIncomplete: boolean;
}

/** What `who-can` answers for the period, for each permission. `counts` gets an entry for each. */
export async function* holders(scope: Scope, cited: Citations, counts: HolderCount[]): AsyncGenerator<Held> {
  for (const { text: permission } of scope.permissions) {
    const { users, notes = [] } = await whoCouldDuring(scope.view, { permission, from: scope.from, limit: Infinity });
    // As in the review, it is no news that an org has never used one of the standard permissions.
    cited.note(
      permission,
      notes.filter(({ code }) => scope.isChosen || code !== 'UNKNOWN_PERMISSION'),
    );
    const usersWith = (test: (interval: Pick<Held, 'to' | 'grantedBy'>) => boolean): number =>
      users.filter(({ intervals }) => intervals?.some(test)).length;
    counts.push({
      permission,
      during: users.length,
      atEnd: usersWith(({ to }) => to === null),
      withoutGrantor: usersWith(({ grantedBy }) => grantedBy === null),
      mayBeIncomplete: notes.some(mayBeIncomplete),
    });
    for (const held of heldIntervals(users)) {
      cited.cite(held.granted.position);
      yield { permission, ...held };
    }
  }
}
