import { foldName, type SetKind } from '@permledger/domain';
import { givesRight, LEDGER_RIGHTS } from '@permledger/domain/access';
import {
  assigneesOf,
  identitiesOf,
  isImportedUser,
  membershipsOf,
  nameAt,
  type OrgReader,
  type PermissionSet,
  SET_NOUN,
  tokensOf,
  type User,
} from '@permledger/domain/org';
import type { WarningKind } from '../batch/warnings.ts';
import { apartName } from './identity/claims.ts';
import type { SalesforceIds } from './salesforce-ids.ts';

/** What an import under way knows of the records that it has met. */
interface Met {
  readonly state: OrgReader;
  readonly ids: SalesforceIds;
  readonly listedUsers: ReadonlySet<User>;
  readonly listedSets: ReadonlySet<PermissionSet>;
  readonly plans: ReadonlyMap<PermissionSet, unknown>;
  readonly mirror: boolean;
  readonly sparesCommands: boolean;
  readonly matches: ReadonlyMap<string, string>;
  warnOnce(kind: WarningKind, example: string): void;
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

  /** Whether the set is one of the ledger's own that a source's set of the same name must not be taken for. */
  isKeptApart(set: PermissionSet): boolean {
    const { state, mirror, sparesCommands } = this.#importing;
    if (!this.#isUnmatched(set)) return false;
    if (sparesCommands || state.sets[set.kind].find(apartName(nameAt(set)))) return true;
    return mirror && this.isOwnGoverningSet(set);
  }

  /** One of the ledger's own that gives rights in it. The first administrator's is left out, since imports skip it. */
  isOwnGoverningSet(set: PermissionSet): boolean {
    return this.#isUnmatched(set) && !this.#importing.isProtected(set) && this.#governsLedger(set);
  }

  /** The ledger's name for the set that a source calls so. */
  nameFor(kind: SetKind, name: string): string {
    const registry = this.#importing.state.sets[kind];
    const holder = registry.find(name);
    if (holder && !this.isKeptApart(holder)) return name;
    const apart = apartName(name);
    if (registry.find(apart)) return apart;
    if (holder) this.#importing.warnOnce('keptApart', `${SET_NOUN[kind]} ${name}`);
    return holder ? apart : name;
  }

  /** Whether this export or an earlier one has listed the user. */
  isImportedUser(user: User): boolean {
    const { listedUsers, state } = this.#importing;
    return listedUsers.has(user) || isImportedUser(state, user);
  }

  /** One that calls the ledger, with a token, a linked account or from Kafka, and that no export has listed. */
  isOwnAccount(user: User): boolean {
    return this.#importing.isProtected(user) || (this.#isCaller(user) && !this.isImportedUser(user));
  }

  /** Neither an earlier import nor `--match` has tied the set to a source's. */
  #isUnmatched(set: PermissionSet): boolean {
    const { ids, matches } = this.#importing;
    if (set.details.current?.imported || ids.hasAny(set)) return false;
    return ![...matches.values()].some((matched) => foldName(matched) === foldName(nameAt(set)));
  }

  /** Many ordinary sets hold ViewSetup as a prerequisite, so that right counts only where someone reads the ledger by it. */
  #governsLedger(set: PermissionSet): boolean {
    const { state } = this.#importing;
    return LEDGER_RIGHTS.some(
      (right) =>
        givesRight(state, set, right, state.position) &&
        (right !== 'ViewSetup' ||
          [set, ...membershipsOf(set).map(({ group }) => group)].some((each) =>
            assigneesOf(each).some((user) => this.#isCaller(user)),
          )),
    );
  }

  #isCaller(user: User): boolean {
    if (!this.#callers) {
      const { byId, kafkaUser } = tokensOf(this.#importing.state);
      const credentials = [...byId.values(), ...identitiesOf(this.#importing.state).byId.values()];
      this.#callers = new Set(credentials.filter(({ endedAt }) => endedAt === undefined).map(({ user }) => user));
      this.#callers.add(kafkaUser.current);
    }
    return this.#callers.has(user);
  }
}
