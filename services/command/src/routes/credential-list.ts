import { type Credential, identify } from '@permledger/auth';
import { formatInstant, type Instant, type Moment, type Position, resolvePoint } from '@permledger/domain';
import { holdsRight, requireRight } from '@permledger/domain/access';
import { findUser, type OrgReader, type User, userAskedAbout } from '@permledger/domain/org';
import { type Paging, pinnedMoment } from '@permledger/http';

/** The moment of a list of tokens or identities, and whose it shows. No owner means everyone's. */
export function scopeOfList(
  state: OrgReader,
  { credential, query }: { credential: Credential; query: Paging & { user?: string | undefined } },
  clock: Instant,
): { moment: Moment; owner: User | undefined } {
  const present = state.commits.present(clock);
  const actor = identify(state, credential, present);
  const pinned = pinnedMoment(query);
  const moment = pinned
    ? { ...pinned, position: resolvePoint(state.commits, pinned.position, clock).position }
    : present;
  const { position } = moment;

  if (query.user !== undefined && findUser(state, query.user, position) !== actor) {
    requireRight({ state, actor, before: present }, 'ViewSetup', 'ManageUsers');
  }
  const seesAll = holdsRight(state, actor, 'ViewSetup', present) || holdsRight(state, actor, 'ManageUsers', present);
  const everyone = seesAll ? undefined : actor;
  return { moment, owner: query.user === undefined ? everyone : userAskedAbout(state, query.user, position) };
}

export function timeOfEvent(state: OrgReader, event: Position): string {
  return formatInstant(state.commits.atPosition(event).instant);
}
