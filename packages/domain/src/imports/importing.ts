import type { Draft } from '../commands/draft.ts';
import type { PermissionKind } from '../permissions/syntax.ts';
import { isFounding } from '../rights/administrator.ts';
import type { OrgState } from '../state/org-state.ts';
import { nameAt, type PermissionSet, type User } from '../state/records.ts';
import { SalesforceIds } from './salesforce-ids.ts';
import { SetPlan } from './set-plan.ts';
import { Warnings } from './warnings.ts';

/** Long work that yields wherever it may pause, so that a server can answer checks in between. */
export type Steps<Result = void> = Generator<void, Result, void>;

/**
 * One import under way. Records are created as they are met; what a set is to hold is gathered in its plan first,
 * so that two files that speak of one set give one difference, and a second run gives none.
 */
export class Importing {
  readonly draft: Draft;
  readonly state: OrgState;
  readonly mirror: boolean;
  readonly warnings: Warnings = new Warnings();
  readonly ids: SalesforceIds;
  readonly plans: Map<PermissionSet, SetPlan> = new Map();
  /** The members of the batch's groups. A mirror keeps them, even without a file. */
  readonly named: Set<PermissionSet> = new Set();
  /** The kinds of permission for which the batch's rows are the whole truth. */
  readonly mirroredKinds: Set<PermissionKind> = new Set();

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

  isProtected(record: User | PermissionSet): boolean {
    return isFounding(this.state, record);
  }

  /** Like `isProtected`, and says so. */
  skips(record: User | PermissionSet | undefined): boolean {
    if (record === undefined || !this.isProtected(record)) return false;
    this.warnings.add('protected', nameAt(record));
    return true;
  }
}
