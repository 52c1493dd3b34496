import { LedgerError, type PermissionKind, type Position } from '@permledger/domain';
import type { Draft } from '@permledger/domain/commits';
import type { OrgReader } from '@permledger/domain/org';
import type { ImportBatch } from '../batch/batch.ts';
import type { Warnings } from '../batch/warnings.ts';

type Count = (state: OrgReader, position: Position) => number;

function sum<Item>(items: readonly Item[], countOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + countOf(item), 0);
}

/** Each kind of record that a mirror removes, and how many an org has. */
const TOTALS = {
  assignments: (state, at) => sum(state.users.all, (user) => user.assignments.at(at).length),
  'licence assignments': (state, at) => sum(state.users.all, (user) => user.licenses.at(at).length),
  'active users': (state, at) => sum(state.users.all, (user) => Number(user.status.at(at)?.active === true)),
  'freezes of users': (state, at) => sum(state.users.all, (user) => Number(user.status.at(at)?.frozen === true)),
  'sets, groups and profiles': (state, at) => sum(state.allSets, (set) => Number(set.details.at(at) !== undefined)),
  'group members': (state, at) => sum(state.sets.group.all, (group) => group.memberships.at(at).length),
} as const satisfies Record<string, Count>;

type RecordKind = keyof typeof TOTALS;

/** Fewer removals than this are never suspicious, however small the org. */
const FEW = 20;
const SUSPICIOUS_SHARE = 1 / 5;

/** Counts what a mirror removes because the files lack it. An export that failed halfway looks just like a mass removal. */
export class Removals {
  readonly #counts = new Map<string, { removed: number; total: Count }>();

  note(kind: RecordKind): void {
    this.#add(kind, TOTALS[kind]);
  }

  notePermission(kind: PermissionKind): void {
    this.#add(`${kind} permissions`, (state, at) =>
      sum(state.allSets, (set) => sum(set.grants.at(at), (each) => Number(each.kind === kind))),
    );
  }

  /** With `maxRemovals`, that is the limit for each kind. Without it a snapshot is refused, and a mirror only warned of. */
  check(
    draft: Draft,
    { snapshot, maxRemovals }: Pick<ImportBatch, 'snapshot' | 'maxRemovals'>,
    warnings: Warnings,
  ): void {
    const excesses = [...this.#counts].flatMap(([kind, { removed, total: count }]) => {
      if (removed <= (maxRemovals ?? FEW)) return [];
      const total = count(draft.state, draft.before.position);
      return maxRemovals === undefined && removed <= total * SUSPICIOUS_SHARE ? [] : { kind, removed, total };
    });
    const texts = excesses.map(({ kind, removed, total }) => `${removed} of ${total} ${kind}`);
    if (excesses.length > 0 && (snapshot || maxRemovals !== undefined)) {
      const most = Math.max(...excesses.map(({ removed }) => removed));
      const remedy = `Check that the export is complete. If it is, add --max-removals ${most}.`;
      throw new LedgerError('TOO_MANY_REMOVALS', `This would remove ${texts.join(' and ')}. ${remedy}`, {
        removals: excesses,
      });
    }
    for (const text of texts) warnings.add('manyRemovals', text);
  }

  #add(kind: string, total: Count): void {
    const count = this.#counts.get(kind);
    if (count) count.removed += 1;
    else this.#counts.set(kind, { removed: 1, total });
  }
}
