import { inactiveReason } from '../../access/evaluator.ts';
import type { Recording } from '../../commands/draft.ts';
import { LedgerError } from '../../errors/ledger-error.ts';
import type { OrgReader } from '../../org/reader.ts';
import { expiryOf, hasAccess, type User } from '../../org/records.ts';
import { givesRight, LEDGER_RIGHTS } from '../../rights/rights.ts';
import type { Moment } from '../../time/moment.ts';

/** Active, and holding every right in a way that no clock and no session can end. */
function isLastingAdministrator(state: OrgReader, user: User, moment: Moment): boolean {
  const { position } = moment;
  const status = user.status.at(position);
  if (!status || !hasAccess(status)) return false;
  const { profile } = status;
  const assignments = user.assignments.at(position);
  return LEDGER_RIGHTS.every((right) => {
    if (profile && givesRight(state, profile, right, position)) return true;
    return assignments.some(
      (held) =>
        givesRight(state, held.set, right, position) &&
        expiryOf(held, position) === undefined &&
        !inactiveReason(held, moment),
    );
  });
}

/** The oldest lasting administrator: the first one, unless they have handed over. Local callers act as this user. */
export function administratorOf(state: OrgReader, moment: Moment): User | undefined {
  return state.users.all.find((user) => isLastingAdministrator(state, user, moment));
}

/** Spares every write a search through all users, in an org whose first administrator has handed over. */
const lastFound = new WeakMap<OrgReader, User>();

/** No commit may lock everyone out of the ledger, whatever recorded its events. */
export function requireLastingAdministrator({ state, moment }: Recording): void {
  const likeliest = lastFound.get(state);
  if (likeliest && isLastingAdministrator(state, likeliest, moment)) return;
  const administrator = administratorOf(state, moment);
  if (!administrator) {
    const detail = `After this, no active user would hold all of ${LEDGER_RIGHTS.join(', ')} without an expiry or a session.`;
    throw new LedgerError('LAST_ADMINISTRATOR', detail);
  }
  lastFound.set(state, administrator);
}
