import type { Instant } from '@permledger/domain';
import type { StepContent } from '../batch/steps.ts';
import { SET_OBJECTS, tablesOf } from '../batch/tables.ts';
import type { HistoryStep } from '../sources/git/history.ts';
import { referToSet } from './changes.ts';
import { corrected } from './corrected.ts';
import type { Directory } from './directory.ts';
import type { Facts } from './facts.ts';
import { factsChangedBy } from './git-facts.ts';
import type { LoadedSnapshot } from './snapshots.ts';

export interface Baseline {
  readonly directory: Directory;
  /** The snapshot that was rewound. */
  readonly anchor: LoadedSnapshot;
  /** What rewinding the trail made of it. Other sources add to this what the trail has no rows for. */
  readonly start: Facts;
  /** What was known before the trail began. */
  readonly earlier: Facts;
  /** The git commits between the trail's start and the snapshot. */
  readonly commits: readonly HistoryStep[];
  readonly time: Instant;
}

/** An assignment that ran out by itself has no row, and is not in the later snapshot. Only an earlier one shows it. */
function keepExpiring({ anchor, start, earlier, time }: Baseline): void {
  for (const [fact, expiry] of earlier.all()) {
    const expiresMeanwhile = typeof expiry === 'number' && expiry > time && expiry <= anchor.snapshot.to;
    if (expiresMeanwhile && earlier.get(fact) === expiry && start.get(fact) === false && !start.isOwn(fact)) {
      start.set(fact, expiry);
    }
  }
}

/** What a commit changed was not yet so before it. Where the trail speaks of the same fact, the trail decides. */
function undoCommits({ directory, start, commits }: Baseline): void {
  const changes = commits.flatMap((commit) => factsChangedBy(directory, commit)).filter(([fact]) => !start.isOwn(fact));
  for (const [fact, value] of changes.toReversed()) {
    if (value !== undefined && start.get(fact) === value) start.set(fact, !value);
  }
}

/** The batch that records the org as it was at the start of a trail. */
export function baselineOf(baseline: Baseline): StepContent {
  const { directory, anchor, start } = baseline;
  keepExpiring(baseline);
  undoCommits(baseline);
  const batch = corrected(anchor.batch, directory, start, anchor.facts());
  if (tablesOf(batch.tables ?? [], ...SET_OBJECTS).some(({ object }) => object === 'PermissionSet')) return batch;

  // The rows name sets that the ledger is to learn of from files, which may be younger than the trail's start.
  const named = [...anchor.facts().own()]
    .filter(([{ kind, record }]) => kind === 'name' && ['set', 'group'].includes(record.kind) && start.mayExist(record))
    .map(([{ record }]) => ({ type: 'set', set: referToSet(start, record), create: true }) as const);
  return { ...batch, changes: [...named, ...(batch.changes ?? [])] };
}
