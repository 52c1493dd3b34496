import { LedgerError, quoted } from '../../errors/ledger-error.ts';
import type { History } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { User } from '../../org/records.ts';
import { defineSlice } from '../../org/slice.ts';
import type { OrgWriter } from '../../org/writer.ts';
import { ALL_POSITIONS, type Position } from '../../time/moment.ts';

// A user's external id is `details.federationId`. Unlike a username it is compared exactly, as identity providers do.

/** Says that a reference is an external id, whoever has it as a username. */
const PREFIX = 'external:';

/** Commands keep an external id to one user. An import records what it finds, so there may be several. */
const HOLDERS = defineSlice<ReadonlyMap<string, History<readonly User[]>>>('externalIds', (make) => make.newMap());

/** Call it after a user's details have changed. */
export function indexExternalId(org: OrgWriter, user: User, before: string | undefined): void {
  const after = user.details.current?.federationId;
  if (before === after) return;
  const index = org.slice(HOLDERS);
  const update = (externalId: string, change: (holders: readonly User[]) => User[]): void => {
    let history = index.get(externalId);
    if (!history) org.put(index, externalId, (history = org.newHistory()));
    org.set(history, change(history.current ?? []));
  };
  if (before !== undefined) update(before, (holders) => holders.filter((holder) => holder !== user));
  if (after !== undefined) update(after, (holders) => [...holders, user]);
}

export function holdersOfExternalId(
  state: OrgReader,
  externalId: string,
  position: Position = Infinity,
): readonly User[] {
  return state.slice(HOLDERS).get(externalId)?.at(position) ?? [];
}

/** Those who had it at that position, or else those who have it now. */
export function usersByExternalId(state: OrgReader, reference: string, position: Position): readonly User[] {
  const history = historyOf(state, reference);
  const then = history?.at(position) ?? [];
  return withoutCapture(state, reference, then.length > 0 ? then : (history?.current ?? []));
}

export function everByExternalId(state: OrgReader, reference: string): readonly User[] {
  const history = historyOf(state, reference);
  const holders = history?.changesIn(ALL_POSITIONS).flatMap((position) => history.at(position) ?? []);
  return withoutCapture(state, reference, holders ?? []);
}

/** It names nobody, because the caller may lack ViewSetup. */
export function sharedExternalId(reference: string, count: number): LedgerError {
  const detail = `${count} users have the external id ${quoted(reference)}. Name one by username or id.`;
  return new LedgerError('AMBIGUOUS_NAME', detail, { reference });
}

function historyOf(state: OrgReader, reference: string): History<readonly User[]> | undefined {
  return state.slice(HOLDERS).get(reference.startsWith(PREFIX) ? reference.slice(PREFIX.length) : reference);
}

/** Text that is or was one user's name never comes to mean another user. */
function withoutCapture(state: OrgReader, reference: string, holders: readonly User[]): readonly User[] {
  return state.users.everKnownAs(reference).every((user) => holders.includes(user)) ? holders : [];
}
