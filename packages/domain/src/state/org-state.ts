import type { LicenseKind, SetKind } from '../events/event-data.ts';
import { mintId } from '../ids/salesforce-id.ts';
import { PermissionCatalogue } from '../permissions/catalogue.ts';
import { CommitIndex } from '../time/commit-index.ts';
import type { Position } from '../time/moment.ts';
import { GrantIndex } from './grant-index.ts';
import { HoldingIndex } from './holding-index.ts';
import { Journal } from './journal.ts';
import { LinksById } from './links-by-id.ts';
import type {
  Activation,
  Assignment,
  CustomPermission,
  License,
  LicenseAssignment,
  Membership,
  Named,
  PermissionSet,
  SalesforceLink,
  Token,
  User,
} from './records.ts';
import { Registry } from './registry.ts';
import { Timeline } from './timeline.ts';
import { Timers } from './timers.ts';

/**
 * One org at every position of its log: the access index. The command service decides on it and the projector
 * answers from it, each with a copy of its own. Only `evolve` and its two halves change it.
 */
export class OrgState {
  readonly journal: Journal = new Journal();
  readonly commits: CommitIndex = new CommitIndex();
  /** The last event applied. It runs ahead of `commits.head` while a commit is open. */
  position: Position = 0;
  orgId: string | undefined;

  /** By the 18-character Salesforce id. */
  readonly salesforceIds: Map<string, SalesforceLink> = new Map();
  readonly permissions: PermissionCatalogue = new PermissionCatalogue(this.journal);
  readonly users: Registry<User> = this.#registry();
  readonly sets: Readonly<Record<SetKind, Registry<PermissionSet>>> = {
    set: this.#registry(),
    group: this.#registry(),
    profile: this.#registry(),
    muting: this.#registry(),
  };
  /** All four kinds, by `PermissionSet.index`. */
  readonly allSets: PermissionSet[] = [];
  readonly licenses: Readonly<Record<LicenseKind, Registry<License>>> = {
    user: this.#registry(),
    permissionSet: this.#registry(),
  };
  readonly customPermissions: Registry<CustomPermission> = this.#registry();

  // Links by id, ended ones included.
  readonly assignments: LinksById<Assignment> = new LinksById();
  readonly memberships: Map<string, Membership> = new Map();
  readonly activations: Map<string, Activation> = new Map();
  readonly licenseAssignments: Map<string, LicenseAssignment> = new Map();
  readonly tokens: Map<string, Token> = new Map();
  readonly tokensByHash: Map<string, Token> = new Map();

  // What a check reads, packed as numbers.
  readonly holdingIndex: HoldingIndex = new HoldingIndex(this.journal);
  readonly grantIndex: GrantIndex = new GrantIndex();
  /** The indexes of the sets that may ever have needed activation. A needless one only costs a look, so none is undone. */
  readonly everSessionBased: Set<number> = new Set();

  readonly timers: Timers = new Timers(this.journal);
  /** Spares each check the search for "contents unknown" in an org that has never had such a set. */
  hasHadUnknownSets: boolean = false;
  /** The stored events that gave no reason, for the access review. */
  readonly withoutReason: Position[] = [];
  readonly kafkaUsers: Timeline<User> = new Timeline();
  /** True while the org is empty, or holds nothing but an unfinished import of dated history. */
  acceptsPastDates: boolean = true;
  lastGitCommit: string | undefined;

  /** The user that commands from Kafka run as. */
  get kafkaUser(): User | undefined {
    return this.kafkaUsers.current;
  }

  /** An id for the record that the next event creates. It avoids those of other ledgers that an import has linked. */
  newId(prefix: string): string {
    for (let variant = 0; ; variant++) {
      const id = mintId(prefix, this.position + 1, variant);
      if (!this.salesforceIds.has(id)) return id;
    }
  }

  /** A licence of either kind, as `SetDetails.licenseId` names it. */
  licenseById(id: string | undefined): License | undefined {
    return id === undefined ? undefined : (this.licenses.user.byId(id) ?? this.licenses.permissionSet.byId(id));
  }

  #registry<Record extends Named>(): Registry<Record> {
    return new Registry<Record>(this.journal, this.salesforceIds);
  }
}
