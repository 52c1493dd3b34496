import { userAskedAbout } from '../org/lookup.ts';
import type { OrgReader } from '../org/reader.ts';
import type { User } from '../org/records.ts';
import type { Permission } from '../permissions/catalogue.ts';
import type { Moment } from '../time/moment.ts';

/** The check: what `evaluate` says, from an index. */
export function allows(
  state: OrgReader,
  user: User,
  permission: Permission,
  moment: Moment,
  session?: string,
): boolean {
  return state.checks.allows(user, permission, moment, session);
}

/** The check, for a user and a permission as a caller names them. Throws for an unknown user or a malformed permission. */
export function allowsByName(state: OrgReader, name: string, text: string, moment: Moment, session?: string): boolean {
  return (
    state.checks.allowsByName(name, text, moment, session) ??
    allows(state, userAskedAbout(state, name, moment.position), state.permissions.resolve(text), moment, session)
  );
}
