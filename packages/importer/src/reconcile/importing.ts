import { foldName, normalizeId } from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import { isBootstrapRecord, nameAt, type OrgReader, type PermissionSet, type User } from '@permledger/domain/org';
import type { StepContent } from '../batch/steps.ts';
import type { PermissionRow } from '../batch/tables.ts';
import { type WarningKind, Warnings } from '../batch/warnings.ts';
import { Claims } from './identity/claims.ts';
import { LaterSnapshots } from './later-snapshots.ts';
import { Ownership } from './ownership.ts';
import { Removals } from './removals.ts';
import { Misses } from './row-errors.ts';
import { SalesforceIds } from './salesforce-ids.ts';
import { type Scope, SetPlan } from './set-plan.ts';
import { Spellings } from './spellings.ts';

/**
 * One import under way. Records are created as they are met; what a set is to hold is gathered in its plan first,
 * so that two files that speak of one set give one difference, and a second run gives none.
 */
export class Importing {
  readonly draft: Draft;
  readonly state: OrgReader;
  readonly mirror: boolean;
  readonly snapshot: boolean;
  /** A sync or a backfill runs with nobody to look at each row, so it takes over no set and no decision that a command made. */
  readonly sparesCommands: boolean;
  /** The ids of the only users of whom the tables of users and assignments speak, if not of all. */
  readonly onlyUsers: readonly string[] | undefined;
  /** What `--match` settles: the ledger's name for an 18-character id, or for a folded label. */
  readonly matches: ReadonlyMap<string, string>;
  readonly claims: Claims;
  readonly spellings: Spellings;
  readonly ownership: Ownership = new Ownership(this);
  readonly removals: Removals = new Removals();
  readonly misses: Misses = new Misses();
  readonly warnings: Warnings = new Warnings();
  readonly ids: SalesforceIds;
  /** For a git commit that is older than a snapshot which the org has. */
  readonly laterSnapshots: LaterSnapshots | undefined;
  readonly plans: Map<PermissionSet, SetPlan> = new Map();
  /** The members of the batch's groups, and the profiles of its users. A mirror keeps them, even without a file. */
  readonly named: Set<PermissionSet> = new Set();
  /** The users and sets that any row names. */
  readonly listedUsers: Set<User> = new Set();
  readonly listedSets: Set<PermissionSet> = new Set();
  /** What the rows call each profile. */
  readonly profileLabels: Map<PermissionSet, string> = new Map();
  /** The permissions about which the batch's rows are the whole truth, for every imported set. */
  readonly mirrored: Set<Scope> = new Set();
  /** The sets that keep their names, since the batch has a file for them. */
  readonly filed: Set<PermissionSet> = new Set();
  /** Rows that Salesforce made up. They wait until it is known what else each set is to hold. */
  readonly impliedRows: { set: PermissionSet; row: PermissionRow; file: string }[] = [];
  /** What the rows of each group's aggregate set give. Salesforce calculated them, so they are compared and not stored. */
  readonly aggregates: Map<PermissionSet, string[]> = new Map();
  readonly #warned = new Set<string>();
  #byLabel: Map<string, PermissionSet[]> | undefined;

  constructor(draft: Draft, batch: StepContent, isStep: boolean) {
    const { mirror = false, snapshot = false, matches = [], tables = [], onlyUsers, git } = batch;
    this.draft = draft;
    this.state = draft.state;
    this.mirror = mirror || snapshot;
    this.snapshot = snapshot;
    this.sparesCommands = isStep || snapshot;
    this.onlyUsers = onlyUsers;
    this.matches = new Map(
      matches.map(([given, name]) => [(given.startsWith('0') && normalizeId(given)) || foldName(given), name]),
    );
    this.claims = new Claims(tables);
    this.spellings = new Spellings(draft.state);
    this.ids = new SalesforceIds(draft);
    this.laterSnapshots = git?.time
      ? LaterSnapshots.after(draft.state, Date.parse(git.time), this.warnings)
      : undefined;
  }

  /** The users who lose what the tables of users and assignments lack. */
  mirroredUsers(): readonly User[] {
    return this.onlyUsers?.flatMap((id) => this.ids.find(this.state.users, id) ?? []) ?? this.state.users.all;
  }

  planOf(set: PermissionSet): SetPlan {
    let plan = this.plans.get(set);
    if (!plan) this.plans.set(set, (plan = new SetPlan(set, this.spellings)));
    return plan;
  }

  /** By the labels that sets have after this import. Ask only once the files and PermissionSet rows are taken. */
  labelled(label: string): readonly PermissionSet[] {
    if (!this.#byLabel) {
      this.#byLabel = new Map();
      for (const set of this.state.allSets.filter((each) => each.details.current)) {
        const { label: planned = set.details.current?.label } = this.plans.get(set)?.details ?? {};
        const key = foldName(planned ?? nameAt(set));
        if (!this.#byLabel.get(key)?.push(set)) this.#byLabel.set(key, [set]);
      }
    }
    return this.#byLabel.get(foldName(label)) ?? [];
  }

  /** For a case that many rows may run into. */
  warnOnce(kind: WarningKind, example: string): void {
    if (!this.#warned.has(example)) this.warnings.add(kind, example);
    this.#warned.add(example);
  }

  isProtected(record: User | PermissionSet): boolean {
    return isBootstrapRecord(this.state, record);
  }

  /** Like `isProtected`, and says so. */
  skips(record: User | PermissionSet | undefined): boolean {
    if (record === undefined || !this.isProtected(record)) return false;
    this.warnings.add('protected', nameAt(record));
    return true;
  }
}
