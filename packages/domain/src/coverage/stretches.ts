import { isBootstrapRecord } from '../features/org/bootstrap.ts';
import { FACT_KINDS, type FactKind, HOLDER_FACTS, type ObservationSource } from '../features/sources/facts.ts';
import { followsSource, isImportedSet, type Snapshot, sourcesOf, type TrailPiece } from '../features/sources/state.ts';
import type { OrgReader } from '../org/reader.ts';
import type { PermissionSet } from '../org/records.ts';
import { ALL_POSITIONS, firstWhere, type Instant, type Position } from '../time/moment.ts';
import { firstSignOfFile, lacksFile } from './set-files.ts';

/**
 * How a kind of fact is known: not at all; as the ledger's own truth, from `commands`; from metadata `files` or their
 * `git` history; at the instant of a `snapshot`; only from the snapshots on either side; or from the audit `trail`.
 */
export const KNOWLEDGE = ['unknown', 'commands', 'files', 'git', 'snapshot', 'between', 'trail'] as const;
export type Knowledge = (typeof KNOWLEDGE)[number];

/** The instants from `from` up to, but not including, `to`. A snapshot takes one millisecond. */
export interface Stretch {
  readonly from: Instant;
  readonly to: Instant;
  readonly known: Knowledge;
  /** The snapshot that it is, or the last one before it. */
  readonly snapshot?: DatedSnapshot | undefined;
  /** The time of the next snapshot. */
  readonly next?: Instant | undefined;
  /** Of a stretch of trail. */
  readonly notUnderstood?: number;
  /** The same, since the last snapshot. What such a row changed is wrong until the next one. */
  readonly notUnderstoodBefore?: number;
}

export interface DatedSnapshot extends Snapshot {
  readonly time: Instant;
  readonly position: Position;
}

/** The trail's times are whole seconds, so pieces that far apart have nothing between them. */
const TRAIL_GRAIN = 1000;

interface Cached {
  readonly key: string;
  readonly byKind: Map<FactKind, readonly Stretch[]>;
}
const cache = new WeakMap<OrgReader, Cached>();

/** All of time, in order, for one kind of fact. It comes from the whole log: a later commit can tell of an earlier time. */
export function stretchesOf(state: OrgReader, kind: FactKind): readonly Stretch[] {
  const { head } = state.commits;
  const { changes, gitCommit, importedSets } = sourcesOf(state);
  const key = [changes, gitCommit, importedSets].map((history) => history.since(head)).join();
  let cached = cache.get(state);
  if (cached?.key !== key) cache.set(state, (cached = { key, byKind: new Map() }));
  const known = cached.byKind.get(kind);
  if (known) return known;
  const isByCommand = HOLDER_FACTS.includes(kind) && !hasHolderSnapshots(state);
  const stretches = isByCommand ? holdersByCommand(state) : derive(state, kind);
  // The key does not follow commands, and the first assignment by command makes the holders known.
  if (!isByCommand || stretches.at(-1)?.known === 'commands') cached.byKind.set(kind, stretches);
  return stretches;
}

/** Those that hold an instant from `from` to `to`, both included. */
export function stretchesDuring(state: OrgReader, kind: FactKind, from: Instant, to: Instant): readonly Stretch[] {
  const stretches = stretchesOf(state, kind);
  return stretches.slice(indexAt(stretches, from), indexAt(stretches, to) + 1);
}

/**
 * Whether a change may be dated back as far as the org's last commit. That alters what the org answers for the time
 * since, which is safe only if those answers said that they might be incomplete.
 */
export function takesPastDates(state: OrgReader): boolean {
  if (state.acceptsPastDates || sourcesOf(state).changes.current !== undefined) return true;
  return stretchesOf(state, 'assignments').at(-1)?.known === 'unknown';
}

function indexAt(stretches: readonly Stretch[], instant: Instant): number {
  return firstWhere(stretches, ({ from }) => from > instant) - 1;
}

function hasHolderSnapshots(state: OrgReader): boolean {
  return HOLDER_FACTS.some((kind) => sourcesOf(state).snapshots[kind].since(state.commits.head) !== undefined);
}

/** An org may take its sets from files and assign them by command. Until it does, nothing says who holds them. */
function holdersByCommand(state: OrgReader): Stretch[] {
  if (!followsSource(state)) return [{ from: -Infinity, to: Infinity, known: 'commands' }];
  const isHeld = (set: PermissionSet): boolean =>
    set.everUsers.size > 0 || set.assignments.latest(() => true) !== undefined;
  const firstUser = state.users.all.find((user) => !isBootstrapRecord(state, user)) ?? state.users.all[0];
  if (!firstUser || !state.allSets.some((set) => isImportedSet(set) && isHeld(set))) {
    return [{ from: -Infinity, to: Infinity, known: 'unknown' }];
  }
  const from = state.commits.atPosition(firstUser.createdAt).instant;
  return [
    { from: -Infinity, to: from, known: 'unknown' },
    { from, to: Infinity, known: 'commands' },
  ];
}

function derive(state: OrgReader, kind: FactKind): Stretch[] {
  const snapshots = snapshotsOf(state, kind);
  const trail = trailOf(state);
  const start = snapshots[0]?.time ?? Infinity;
  const stretches = beforeSnapshots(state, kind).map((stretch) => ({ ...stretch, to: Math.min(stretch.to, start) }));
  let piece = 0;
  snapshots.forEach(({ time, snapshot }, index) => {
    const following = snapshots[index + 1];
    const end = following?.time ?? Infinity;
    if (!snapshot) return void stretches.push({ from: time, to: end, known: 'unknown' });
    const next = following?.snapshot?.source === 'rewound' ? undefined : following?.time;
    let from = time;
    let notUnderstoodBefore = 0;
    const add = (to: Instant, known: Knowledge, notUnderstood?: number): void => {
      stretches.push({ from, to: Math.min(to, end), known, snapshot, next, notUnderstood, notUnderstoodBefore });
      notUnderstoodBefore += notUnderstood ?? 0;
      from = Math.max(from, Math.min(to, end));
    };
    if (snapshot.source !== 'rewound') add(time + 1, 'snapshot');
    // The trail tells changes, so it counts only as far as it runs on without a gap from a known state.
    while ((trail[piece]?.to ?? Infinity) < from) piece++;
    for (let each = piece; from < end && (trail[each]?.from ?? Infinity) <= from + TRAIL_GRAIN; each++) {
      const { to, notUnderstood } = trail[each] as TrailPiece;
      add(to + 1, 'trail', notUnderstood);
    }
    add(end, 'between');
  });
  return stretches.filter(({ from, to }) => from < to);
}

/** What is known without a snapshot: the contents of sets, from their files. */
function beforeSnapshots(state: OrgReader, kind: FactKind): Stretch[] {
  if (!followsSource(state)) return [{ from: -Infinity, to: Infinity, known: 'commands' }];
  const { gitCommit } = sourcesOf(state);
  const timeOf = (position = Infinity): Instant =>
    position > state.commits.head ? Infinity : state.commits.atPosition(position).instant;
  const isContent = !HOLDER_FACTS.includes(kind);
  const git = isContent ? timeOf(gitCommit.changesIn(ALL_POSITIONS)[0]) : Infinity;
  const files = isContent ? Math.min(git, timeOf(firstFileOf(state))) : Infinity;
  return [
    { from: -Infinity, to: files, known: 'unknown' },
    { from: files, to: git, known: 'files' },
    { from: git, to: Infinity, known: 'git' },
  ];
}

function firstFileOf(state: OrgReader): Position {
  const { withoutFile } = sourcesOf(state);
  let first = Infinity;
  for (const set of state.allSets) {
    const { id, details } = set;
    const noted = withoutFile.get(id);
    const changes = [
      ...details.changesIn(ALL_POSITIONS),
      ...(noted?.changesIn(ALL_POSITIONS) ?? []),
      firstSignOfFile(state, set),
    ];
    for (const position of changes.filter((each) => each < first && each <= state.commits.head)) {
      const end = state.commits.endOf(position);
      if (details.at(end)?.imported && !details.at(end)?.contentsUnknown && !lacksFile(state, set, end))
        first = Math.min(first, position);
    }
  }
  return first;
}

/** Oldest first. An entry without a snapshot is the revert of the one before it. */
function snapshotsOf(state: OrgReader, kind: FactKind): { time: Instant; snapshot: DatedSnapshot | undefined }[] {
  const { commits } = state;
  const { snapshots, changes } = sourcesOf(state);
  return snapshots[kind].changesIn({ from: 0, to: commits.head + 1 }).flatMap((change) => {
    const { position, instant: time } = commits.atPosition(change);
    const snapshot = snapshots[kind].at(change);
    // The commit went on to say what it had observed.
    if (snapshot?.inferred && changes.at(position) === 'observation') return [];
    return { time, snapshot: snapshot && { ...snapshot, time, position } };
  });
}

function trailOf(state: OrgReader): TrailPiece[] {
  const { trail } = sourcesOf(state);
  const pieces = trail
    .changesIn({ from: 0, to: state.commits.head + 1 })
    .flatMap((position) => trail.at(position) ?? []);
  return pieces.sort((a, b) => a.from - b.from);
}

/** The latest instant that a snapshot or the audit trail tells of, and the source of the last snapshot. */
export function lastObserved(state: OrgReader): { time: Instant; source: ObservationSource } | undefined {
  let last: { time: Instant; source: ObservationSource } | undefined;
  for (const kind of FACT_KINDS) {
    const { from = -Infinity, snapshot } = stretchesOf(state, kind).at(-1) ?? {};
    if (snapshot && from - 1 > (last?.time ?? -Infinity)) last = { time: from - 1, source: snapshot.source };
  }
  return last;
}
