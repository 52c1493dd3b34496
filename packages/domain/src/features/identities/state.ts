import type { Link } from '../../org/collections.ts';
import type { OrgReader } from '../../org/reader.ts';
import type { User } from '../../org/records.ts';
import { defineSlice } from '../../org/slice.ts';

/** An account at an OpenID Connect provider. Both parts are compared exactly, letter case included. */
export interface Account {
  readonly issuer: string;
  readonly subject: string;
}

/** Lets whoever holds the account act as the user. */
export interface Identity extends Link, Account {
  readonly user: User;
  readonly readOnly: boolean;
}

export interface Identities {
  /** Unlinked ones included, oldest first. */
  readonly byId: ReadonlyMap<string, Identity>;
  /** The latest of each account, by `accountKey`. It may have been unlinked. */
  readonly byAccount: ReadonlyMap<string, Identity>;
}

const IDENTITIES = defineSlice<Identities>('identities', (make) => ({ byId: make.newMap(), byAccount: make.newMap() }));

export function identitiesOf(state: OrgReader): Identities {
  return state.slice(IDENTITIES);
}

/** An issuer holds no space, so no two accounts share a key. */
export function accountKey({ issuer, subject }: Account): string {
  return `${issuer} ${subject}`;
}
