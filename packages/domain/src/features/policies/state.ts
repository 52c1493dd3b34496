import type { Link, Links, Named, Records } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { User } from '../../org/records.ts';
import { defineSlice } from '../../org/slice.ts';
import type { Instant, Moment } from '../../time/moment.ts';
import type { PolicyDetails } from './details.ts';

export interface Policy extends Named<PolicyDetails> {
  readonly exceptions: Links<PolicyException>;
}

/** Excuses one user from a policy until `expiresAt`, unless it is revoked or replaced earlier. */
export interface PolicyException extends Link {
  readonly user: User;
  readonly expiresAt: Instant;
  readonly reason: string;
}

const POLICIES = defineSlice<Records<Policy>>('policies', (make) => make.newRecords());

export function policiesOf(state: OrgReader): Records<Policy> {
  return state.slice(POLICIES);
}

export function exceptionFor(policy: Policy, user: User, moment: Moment): PolicyException | undefined {
  const { position, expiredBy: instant = moment.instant } = moment;
  return policy.exceptions.at(position).find((exception) => exception.user === user && instant < exception.expiresAt);
}
