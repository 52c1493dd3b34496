import { hasAccess, type PermissionSet, type User } from '../../org/records.ts';
import type { Position } from '../../time/moment.ts';
import type { SetAssignments, UserAssignments } from '../assignment-lists.ts';
import type { StoredGrants } from '../grants.ts';
import type { OrgState } from '../org-state.ts';
import { CellsBuilder, type Sections } from './cells.ts';
import { buildHashTable, type HashedPosition } from './hash-tables.ts';
import { buildCommitSections } from './segment-commits.ts';
import {
  DATED,
  FLAG_BITS,
  GRANT,
  GROUP,
  HOLDER,
  HOLDING,
  NO_ACCESS,
  OTHER_IDS,
  PROFILE,
  TERMS,
} from './segment-tables.ts';
import { TableBuilder } from './table.ts';
import { hashOfId, usualIdAt, writeTerms } from './terms.ts';

/**
 * The sections of the segment from the state's horizon through that position. It yields wherever it may be paused, and
 * reads nothing that later events change, so they may be applied meanwhile, and every process builds the same bytes.
 */
export function* buildSegment(state: OrgState, through: Position): Generator<void, Sections> {
  const builder = new SegmentBuilder(state, through);
  const commits = yield* buildCommitSections(state.commits, builder.after, through);
  for (const user of state.users.all) if (user.createdAt <= through) yield builder.addUser(user);
  for (const set of state.allSets) if (set.createdAt <= through) yield builder.addSet(set);
  return { ...commits, ...(yield* builder.finish()) };
}

class SegmentBuilder {
  readonly after: Position;
  readonly #through: Position;
  readonly #state: OrgState;
  readonly #terms = new CellsBuilder();
  readonly #assignees: Uint32Array;
  readonly #otherIds: HashedPosition[] = [];
  readonly #tables = {
    holdings: new TableBuilder(HOLDING.width),
    holders: new TableBuilder(HOLDER.width),
    termsOfUser: new TableBuilder(TERMS.width),
    grantsOfSet: new TableBuilder(GRANT.width),
    grantsOfPermission: new TableBuilder(GRANT.width),
    grantChanges: new TableBuilder(1),
  };

  constructor(state: OrgState, through: Position) {
    this.after = state.archive.horizon;
    this.#through = through;
    this.#state = state;
    this.#assignees = new Uint32Array(through - this.after);
  }

  addUser(user: User): void {
    this.#addStatuses(user);
    for (const assignment of (user.assignments as UserAssignments).loaded) {
      const { id, createdAt, set, startsAt, expiry } = assignment;
      if (createdAt > this.#through) break;
      const to = this.#within(assignment.endedAt);
      const isDated = startsAt !== undefined || expiry?.since(this.#through) !== undefined;
      const hasUsualId = to === 0 || id === usualIdAt(createdAt);
      if (to !== 0 && (isDated || !hasUsualId)) {
        this.#tables.termsOfUser.add(user.index, createdAt, writeTerms(this.#terms, assignment, hasUsualId));
      }
      const flags = (isDated ? DATED : 0) | (set.kind === 'group' ? GROUP : 0);
      this.#tables.holdings.add(user.index, createdAt, to, (set.index << FLAG_BITS) | flags);
      if (!hasUsualId) this.#otherIds.push([hashOfId(id), createdAt]);
      if (createdAt > this.after) this.#assignees[createdAt - this.after - 1] = user.index + 1;
    }
  }

  addSet(set: PermissionSet): void {
    const { holders, grantsOfSet, grantsOfPermission, grantChanges } = this.#tables;
    for (const { createdAt, endedAt, user } of (set.assignments as SetAssignments).loaded) {
      if (createdAt <= this.#through) holders.add(set.index, createdAt, this.#within(endedAt), user.index);
    }
    const grants = set.grants as StoredGrants;
    for (const [bit, switches] of grants.loadedSwitches().sort(([a], [b]) => a - b)) {
      for (let nth = 0; (switches[nth] ?? Infinity) <= this.#through; nth += 2) {
        const [from, to] = [switches[nth] as Position, this.#within(switches[nth + 1])];
        grantsOfSet.add(set.index, bit, from, to);
        grantsOfPermission.add(bit, set.index, from, to);
      }
    }
    for (const position of grants.changesIn({ from: this.after + 1, to: this.#through + 1 }))
      grantChanges.add(set.index, position);
  }

  *finish(): Generator<void, Sections> {
    const sections: Sections = {
      assignees: this.#assignees,
      terms: this.#terms.finish(),
    };
    for (const [name, table] of Object.entries(this.#tables)) {
      sections[name] = table.finish();
      yield;
    }
    sections[OTHER_IDS] = yield* buildHashTable(this.#state.archive.segments, OTHER_IDS, this.#otherIds);
    return sections;
  }

  #addStatuses({ index, status }: User): void {
    const starts = status.changesIn({ from: status.since(this.after) ?? 0, to: this.#through + 1 });
    starts.forEach((from, nth) => {
      const then = status.at(from);
      const to = starts[nth + 1] ?? 0;
      if (!hasAccess(then)) this.#tables.holdings.add(index, from, to, NO_ACCESS);
      else if (then?.profile) this.#tables.holdings.add(index, from, to, (then.profile.index << FLAG_BITS) | PROFILE);
    });
  }

  #within(end: Position | undefined): Position {
    return end !== undefined && end <= this.#through ? end : 0;
  }
}
