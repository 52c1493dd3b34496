import type { SetKind } from '../../features/permission-sets/details.ts';
import type { PermissionSet, User } from '../../org/records.ts';
import { ALL_POSITIONS, type Instant, type Position } from '../../time/moment.ts';
import { CellsBuilder, type Sections, type Segment } from '../archive/cells.ts';
import { LoadedAssignment } from '../assignments.ts';
import type { LoadedCommits } from '../commit-index.ts';
import type { StoredGrants } from '../grants.ts';
import type { OrgState } from '../org-state.ts';
import type { SavedCatalogue } from '../permission-catalogue.ts';
import { Timeline } from '../timeline.ts';
import type { PendingByKind } from '../timers.ts';
import { type Encoded, GraphReader, GraphWriter, type Shapes } from './graph.ts';
import { loadLinks, type SavedLinks, saveLinks } from './links.ts';

/** All that a state holds in memory. With the segments of its archive, it gives the same state again. */
export interface Snapshot {
  /** Fit for JSON. */
  readonly data: SnapshotData;
  readonly sections: Sections;
}

export interface SnapshotData {
  readonly catalogue: SavedCatalogue;
  readonly commits: LoadedCommits;
  readonly users: readonly (readonly [id: string, createdAt: Position])[];
  readonly sets: readonly (readonly [kind: SetKind, id: string, createdAt: Position, ownedSetId: string])[];
  readonly assignmentIds: readonly string[];
  /** By an assignment's place among the ids. */
  readonly dates: Readonly<Record<number, Dates>>;
  readonly links: SavedLinks;
  readonly shapes: Shapes;
  readonly graph: Encoded[];
}

type Dates = readonly [startsAt: Instant | null, expiries: readonly (readonly [Position, Instant | null])[]];

/** The fields of the state and of its records that are saved by hand, or not at all. Any other is saved as a graph. */
const BY_HAND = {
  state: [
    'undoLog',
    'archive',
    'commits',
    'permissions',
    'allSets',
    'assignments',
    'checks',
    'timers',
    'salesforceIds',
  ],
  record: ['id', 'index', 'kind', 'createdAt', 'ownedSetId', 'assignments', 'grants'],
};

const ASSIGNMENT_CELLS = 4;

/** The state must be between two commits. The snapshot shares nothing with it. */
export function takeSnapshot(state: OrgState): Snapshot {
  const { earlier, ends, times, withoutReason } = state.commits;
  const { loaded } = state.assignments;
  const assignments = new Uint32Array(loaded.length * ASSIGNMENT_CELLS);
  const dates: Record<number, Dates> = {};
  loaded.forEach(({ createdAt, endedAt = 0, user, set, startsAt, expiry }, nth) => {
    const at = nth * ASSIGNMENT_CELLS;
    assignments[at] = createdAt;
    assignments[at + 1] = endedAt;
    assignments[at + 2] = user.index;
    assignments[at + 3] = set.index;
    if (startsAt === undefined && expiry === undefined) return;
    const changes = expiry?.changesIn(ALL_POSITIONS) ?? [];
    dates[nth] = [startsAt ?? null, changes.map((position) => [position, expiry?.at(position) ?? null])];
  });

  const writer = new GraphWriter(knownObjects(state));
  const graph: Encoded[] = [];
  forEachGraphField(state, state.users.all, (owner, key) => {
    const value = owner[key];
    graph.push(isMadeWith(owner, state, value) ? writer.writeContents(value) : writer.write(value));
  });
  graph.push(writer.write(state.timers.pending));

  const links = saveLinks(state.salesforceIds);
  const data: SnapshotData = {
    catalogue: state.permissions.save(),
    commits: { earlier, ends: ends.slice(), times: times.slice(), withoutReason: withoutReason.slice() },
    users: state.users.all.map(({ id, createdAt }) => [id, createdAt]),
    sets: state.allSets.map(({ kind, id, createdAt, ownedSetId }) => [kind, id, createdAt, ownedSetId]),
    assignmentIds: loaded.map(({ id }) => id),
    dates,
    links: links.saved,
    shapes: writer.shapes,
    graph,
  };
  return { data, sections: { assignments, grants: saveGrants(state), links: links.cells } };
}

/** Fills a new state. It yields wherever it may be paused. */
export function* loadSnapshot(
  state: OrgState,
  { data, sections }: Snapshot,
  segments: readonly Segment[],
): Generator<void> {
  for (const segment of segments) state.archive.add(segment);
  state.commits.load(data.commits);
  state.permissions.load(data.catalogue);
  yield;
  const users = data.users.map(([id, createdAt], index) => state.newUser(id, index, createdAt));
  for (const [kind, id, createdAt, ownedSetId] of data.sets) state.newSet(kind, id, createdAt, ownedSetId);
  yield* loadGrants(state, sections.grants as Uint32Array);
  yield* loadAssignments(state, users, data, sections.assignments as Uint32Array);
  yield* loadLinks(state.salesforceIds, data.links, sections.links as Uint32Array);

  const reader = new GraphReader(knownObjects(state, users), data.shapes, state);
  let next = 0;
  forEachGraphField(state, users, (owner, key) => {
    const value = owner[key];
    if (isMadeWith(owner, state, value)) reader.readContents(value, data.graph[next++] as Encoded[]);
    else owner[key] = reader.read(data.graph[next++]);
  });
  state.timers.load(reader.read(data.graph[next]) as PendingByKind);
  yield;
  state.indexHoldings();
  for (const set of state.allSets) state.checks.noteHistoryOf(set);
}

type Fields = Record<string, unknown>;

function forEachGraphField(state: OrgState, users: readonly User[], visit: (owner: Fields, key: string) => void): void {
  const visitAll = (owners: readonly object[], byHand: readonly string[]): void => {
    const keys = Object.keys(owners[0] ?? {}).filter((key) => !byHand.includes(key));
    for (const owner of owners) for (const key of keys) visit(owner as Fields, key);
  };
  visitAll(users, BY_HAND.record);
  visitAll(state.allSets, BY_HAND.record);
  visitAll([state], BY_HAND.state);
}

/** The state's own collections are filled and not replaced, since its other parts hold on to them. */
function isMadeWith(owner: object, state: OrgState, value: unknown): value is object {
  return owner === state && typeof value === 'object' && value !== null;
}

function knownObjects(state: OrgState, users: readonly User[] = state.users.all): object[] {
  const { all } = state.permissions;
  const subjects = new Set(all.flatMap(({ subject }) => subject ?? []));
  const own = Object.values(state).filter((value: unknown) => isMadeWith(state, state, value));
  return [...users, ...state.allSets, ...all, ...subjects, ...own];
}

/** For each set: when it last changed, the number of its changes and each of them, and the same for its switches. */
function saveGrants({ allSets }: OrgState): Uint32Array {
  const cells = new CellsBuilder();
  for (const set of allSets) {
    const grants = set.grants as StoredGrants;
    cells.push(grants.changedAt);
    cells.push(grants.loadedChanges.length);
    for (const position of grants.loadedChanges) cells.push(position);
    let count = 0;
    grants.forEachLoadedSwitch(() => count++);
    cells.push(count);
    grants.forEachLoadedSwitch((bit, position) => {
      cells.push(bit);
      cells.push(position);
    });
  }
  return cells.finish();
}

function* loadGrants({ allSets, checks }: OrgState, cells: Uint32Array): Generator<void> {
  let at = 0;
  const next = (): number => cells[at++] as number;
  checks.grants.clear(cells.length / 2);
  for (const set of allSets) {
    const grants = set.grants as StoredGrants;
    grants.changedAt = next();
    checks.grants.changedAt = Math.max(checks.grants.changedAt, grants.changedAt);
    for (let left = next(); left > 0; left--) grants.loadedChanges.push(next());
    for (let left = next(); left > 0; left--) grants.addSwitch(next(), next());
    yield;
  }
}

function* loadAssignments(
  state: OrgState,
  users: readonly User[],
  data: SnapshotData,
  cells: Uint32Array,
): Generator<void> {
  for (let nth = 0, at = 0; at < cells.length; nth++, at += ASSIGNMENT_CELLS) {
    const id = data.assignmentIds[nth] as string;
    const user = users[cells[at + 2] as number] as User;
    const set = state.allSets[cells[at + 3] as number] as PermissionSet;
    const dates = data.dates[nth];
    const assignment = new LoadedAssignment(id, cells[at] as Position, user, set, dates?.[0] ?? undefined);
    assignment.endedAt = cells[at + 1] || undefined;
    if (dates && dates[1].length > 0) {
      const expiry = new Timeline<Instant>();
      for (const [position, instant] of dates[1]) expiry.set(state.undoLog, position, instant ?? undefined);
      assignment.expiry = expiry;
    }
    state.listAssignment(assignment);
    if (nth % 1024 === 0) yield;
  }
}
