import {
  identitiesOf,
  isImportedUser,
  type OrgReader,
  type PermissionSet,
  tokensOf,
  type User,
} from '@permledger/domain/org';
import type { SalesforceIds } from './salesforce-ids.ts';

/** What an import under way knows of the records that it has met. */
interface Met {
  readonly state: OrgReader;
  readonly ids: SalesforceIds;
  readonly listedUsers: ReadonlySet<User>;
  readonly listedSets: ReadonlySet<PermissionSet>;
  readonly plans: ReadonlyMap<PermissionSet, unknown>;
  isProtected(record: User | PermissionSet): boolean;
}

/** Tells the records that follow Salesforce from the ledger's own, which no mirror touches. */
export class Ownership {
  readonly #importing: Met;
  #callers: Set<User | undefined> | undefined;

  constructor(importing: Met) {
    this.#importing = importing;
  }

  /** A set that no import has ever named. */
  isOwnSet(set: PermissionSet): boolean {
    const { listedSets, plans, ids } = this.#importing;
    const { imported, exported } = set.details.current ?? {};
    if (this.#importing.isProtected(set)) return true;
    return !imported && !exported && !listedSets.has(set) && !plans.has(set) && !ids.hasAny(set);
  }

  /** Whether this export or an earlier one has listed the user. */
  isImportedUser(user: User): boolean {
    const { listedUsers, state } = this.#importing;
    return listedUsers.has(user) || isImportedUser(state, user);
  }

  /** One that calls the ledger, with a token, a linked account or from Kafka, and that no export has listed. */
  isOwnAccount(user: User): boolean {
    if (this.#importing.isProtected(user)) return true;
    if (!this.#callers) {
      const { byId, kafkaUser } = tokensOf(this.#importing.state);
      const credentials = [...byId.values(), ...identitiesOf(this.#importing.state).byId.values()];
      this.#callers = new Set(credentials.filter(({ endedAt }) => endedAt === undefined).map(({ user }) => user));
      this.#callers.add(kafkaUser.current);
    }
    return this.#callers.has(user) && !this.isImportedUser(user);
  }
}
