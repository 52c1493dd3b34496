import { foldName, type PermissionKind } from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import { isBootstrapRecord, nameAt, type OrgReader, type PermissionSet, type User } from '@permledger/domain/org';
import type { PermissionRow } from '../batch/tables.ts';
import { Warnings } from '../batch/warnings.ts';
import { SalesforceIds } from './salesforce-ids.ts';
import { SetPlan } from './set-plan.ts';

/**
 * One import under way. Records are created as they are met; what a set is to hold is gathered in its plan first,
 * so that two files that speak of one set give one difference, and a second run gives none.
 */
export class Importing {
  readonly draft: Draft;
  readonly state: OrgReader;
  readonly mirror: boolean;
  readonly warnings: Warnings = new Warnings();
  readonly ids: SalesforceIds;
  readonly plans: Map<PermissionSet, SetPlan> = new Map();
  /** The members of the batch's groups, and the profiles of its users. A mirror keeps them, even without a file. */
  readonly named: Set<PermissionSet> = new Set();
  /** The kinds of permission for which the batch's rows are the whole truth. */
  readonly mirroredKinds: Set<PermissionKind> = new Set();
  /** The sets that keep their names, since the batch has a file for them. */
  readonly filed: Set<PermissionSet> = new Set();
  /** Rows that Salesforce made up. They wait until it is known what else each set is to hold. */
  readonly impliedRows: { set: PermissionSet; row: PermissionRow; place: string }[] = [];
  #byLabel: Map<string, PermissionSet[]> | undefined;

  constructor(draft: Draft, mirror: boolean) {
    this.draft = draft;
    this.state = draft.state;
    this.mirror = mirror;
    this.ids = new SalesforceIds(draft);
  }

  planOf(set: PermissionSet): SetPlan {
    let plan = this.plans.get(set);
    if (!plan) this.plans.set(set, (plan = new SetPlan(set)));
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
