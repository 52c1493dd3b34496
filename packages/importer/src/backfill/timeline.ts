import { DAY, type Instant } from '@permledger/domain';
import { isUnrelated } from '../sources/trail/sentences.ts';
import { isAboutContents } from '../sources/trail/statement.ts';
import { mergeTrails, type Trail, type TrailRow } from '../sources/trail/trail.ts';
import { baselineOf } from './baseline.ts';
import { corrected } from './corrected.ts';
import { Directory, type Entry } from './directory.ts';
import { type Fact, Facts } from './facts.ts';
import { factsChangedBy, withoutFacts } from './git-facts.ts';
import { GitQueue } from './git-queue.ts';
import { Replay, type Replayed } from './replay.ts';
import { learnFrom } from './resolve.ts';
import { rewind, type Rewound } from './rewind.ts';
import { applyInOrder, type ReadRow, readRows, rowsBetween, type Skip } from './rows.ts';
import { learnMetadata } from './snapshot-facts.ts';
import { type LoadedSnapshot, Snapshots } from './snapshots.ts';
import type { Sources } from './sources.ts';
import { digestOf, gitStep, type PlannedStep, rewoundStep, rowSteps, snapshotStep, trailReadStep } from './steps.ts';

export interface TimelineOptions {
  /** Record the org as it was at the start of each trail. False if the ledger knows that already. */
  readonly rewinds: boolean;
  /** The ledger has counted the trail's rows up to this instant. */
  readonly trailReadTo?: Instant | undefined;
  readonly onSkip: (skip: Skip) => void;
  readonly onUnrelated: () => void;
}

/** The part of one trail that lies between two snapshots. */
interface Piece {
  readonly trail: Trail;
  readonly from: Instant;
  readonly to: Instant;
  /** Nothing is known of the org at `from`, since the trail does not reach back to the snapshot before. */
  readonly isStart: boolean;
}

/** Exports of different objects that are made within this time are taken to be one set of exports. */
const ONE_SET_OF_EXPORTS = 7 * DAY;

/** Merges snapshots, trails and git commits by date, into the steps that record them. */
export class Timeline {
  readonly #options: TimelineOptions;
  readonly #directory = new Directory();
  readonly #replay = new Replay(this.#directory);
  readonly #standIns = new Map<TrailRow, Entry>();
  readonly #trails: readonly Trail[];
  readonly #rows: readonly ReadRow[];
  readonly #snapshots: Snapshots;
  readonly #git: GitQueue;

  constructor(sources: Sources, options: TimelineOptions) {
    this.#options = options;
    this.#trails = mergeTrails(sources.trails);
    this.#rows = readRows(this.#trails.flatMap(({ rows }) => rows));
    const withPermissions =
      sources.git !== undefined || this.#rows.some(({ statements }) => statements.some(isAboutContents));
    for (const { statements } of this.#rows) {
      const [only, other] = statements;
      if (only?.type === 'usernameChanged' && !other) this.#directory.expectRename('user', only.from, only.to);
      if (only?.type === 'setRenamed' && only.what === 'name')
        this.#directory.expectRename(only.set.kind, only.from, only.to);
    }
    this.#snapshots = new Snapshots(sources.snapshots, this.#directory, withPermissions);
    this.#git = new GitQueue(sources.git, ({ request }) => {
      if (this.#rows.length > 0) learnMetadata(this.#directory, request.metadata);
    });
  }

  /** Each piece of trail ends with the step that counts its rows. */
  async *steps(): AsyncGenerator<PlannedStep> {
    const { all } = this.#snapshots;
    try {
      for (let index = 0; index <= all.length; index++) {
        const [after, until] = [all[index - 1]?.to ?? -Infinity, all[index]?.to ?? Infinity];
        for (const trail of this.#trails.filter(({ from, to }) => to > after && from <= until)) {
          const [from, to] = [Math.max(trail.from, after), Math.min(trail.to, until)];
          yield* this.#piece({ trail, from, to, isStart: trail.from > after }, index);
        }
        yield* this.#gitSteps(until);
        yield* this.#snapshot(index);
      }
    } finally {
      await this.#git.close();
    }
  }

  /**
   * A commit says what is to be deployed, and the trail says when it was. So within a trail, which `ahead` rewinds, a
   * commit does not change a fact for which the trail has a row.
   */
  async *#gitSteps(until: Instant, ahead?: () => Rewound): AsyncGenerator<PlannedStep> {
    const isInTrail = (fact: Fact, on: boolean): boolean => {
      const [start, now] = [ahead?.().start, this.#replay.facts.get(fact)];
      return start?.isOwn(fact) === true && now === !on;
    };
    for await (const given of this.#git.take(until)) {
      const commit = ahead ? withoutFacts(this.#directory, given, isInTrail) : given;
      if (this.#rows.length > 0)
        this.#replay.forget(
          factsChangedBy(this.#directory, commit)
            .map(([fact]) => fact)
            .filter((fact) => !ahead?.().start.isOwn(fact)),
        );
      yield gitStep(commit, commit.commit.time);
    }
  }

  async *#snapshot(index: number): AsyncGenerator<PlannedStep> {
    const loaded = await this.#snapshots.load(index);
    if (!loaded) return;
    const { snapshot } = loaded;
    let { batch } = loaded;
    const next = this.#snapshots.all[index + 1]?.to ?? Infinity;
    if (this.#trails.some(({ from, to }) => to >= snapshot.from && from <= next)) {
      const facts = this.#replay.layOver(loaded.facts(), snapshot.from);
      batch = corrected(batch, this.#directory, facts, loaded.facts());
      this.#replay.restart(facts, this.#snapshots.all[index + 1]?.from);
    }
    if (!snapshot.isRecorded) yield snapshotStep(snapshot, digestOf(loaded.batch), batch);
    this.#snapshots.release(index);
  }

  /** `index` is that of the first snapshot at or after the piece's end. */
  async *#piece(piece: Piece, index: number): AsyncGenerator<PlannedStep> {
    const { from, to, isStart } = piece;
    const first = isStart ? from : from + 1;
    const rows = rowsBetween(this.#rows, first, to);
    yield* this.#gitSteps(from - 1);

    // A record that is made while a snapshot is being taken may show only in the one after.
    const isInWindow = (rows.at(-1)?.row.time ?? -Infinity) >= (this.#snapshots.all[index]?.from ?? Infinity);
    const aheadIndex = isInWindow ? Math.min(index + 1, this.#snapshots.all.length - 1) : index;
    await this.#git.peek(this.#snapshots.all[aheadIndex]?.to ?? to);
    (await this.#snapshots.load(index))?.facts();
    const later = await this.#snapshots.load(aheadIndex);
    later?.facts();

    for (const { statements } of rows) learnFrom(this.#directory, statements);

    const earlier = this.#replay.facts;
    const opened = isStart ? yield* this.#open(piece, index) : undefined;
    let ahead = aheadIndex === index ? opened : undefined;
    const lookAhead = (): Rewound => (ahead ??= this.#rewind(later, first, earlier));

    const skips = rows.filter(({ statements }) => statements.length === 0).flatMap(({ row }) => this.#unread(row));
    let rest = rows.filter(({ statements }) => statements.length > 0);
    while (rest.length > 0) {
      // A commit comes after the rows of its own second, since only those show who changed the org itself.
      const due = rowsBetween(rest, -Infinity, this.#git.nextTime);
      const played: Replayed[] = [];
      const failed = applyInOrder(due, (read) => {
        const result = opened?.misfits.get(read.row) ?? this.#replay.play(read, lookAhead);
        return 'cause' in result ? result : void played.push(result);
      });
      for (const skip of failed) skips.push(skip);
      for (const each of played) yield* rowSteps(each);
      rest = rest.slice(due.length);
      if (rest.length > 0) yield* this.#gitSteps(this.#git.nextTime, lookAhead);
    }
    yield* this.#gitSteps(to, lookAhead);

    const { trailReadTo = -Infinity } = this.#options;
    const uncounted = skips.filter(({ row }) => row.time > trailReadTo).sort((a, b) => a.row.time - b.row.time);
    for (const skip of uncounted) this.#options.onSkip(skip);
    const counted = rowsBetween(rows, trailReadTo + 1, to).length;
    if (to > trailReadTo) yield trailReadStep(Math.max(from, trailReadTo), to, counted, uncounted.length);
  }

  /** Rewinds to the start of a trail from the next snapshot, if there is one. */
  async *#open({ trail, from }: Piece, index: number): AsyncGenerator<PlannedStep, Rewound | undefined> {
    const until = Math.max(trail.to, (this.#snapshots.all[index]?.to ?? 0) + ONE_SET_OF_EXPORTS);
    const anchor = await this.#snapshots.widened(index, until);
    if (!anchor) return undefined;
    const earlier = this.#replay.facts;
    const rewound = this.#rewind(anchor, from, earlier);
    // What other sources add to the start must not count as a row of the trail.
    const start = rewound.start.copy();
    if (this.#options.rewinds) {
      const commits = await this.#git.peek(anchor.snapshot.to);
      const batch = baselineOf({
        directory: this.#directory,
        anchor,
        start,
        earlier,
        commits,
        time: from,
      });
      yield rewoundStep(anchor.snapshot, digestOf(anchor.batch), batch, trail);
    }
    this.#replay.restart(start);
    return rewound;
  }

  #rewind(anchor: LoadedSnapshot | undefined, first: Instant, earlier: Facts): Rewound {
    const { from = Infinity, to = Infinity } = anchor?.snapshot ?? {};
    const rows = rowsBetween(this.#rows, first, to).filter(({ statements }) => statements.length > 0);
    const snapshot = anchor?.facts() ?? new Facts();
    return rewind(rows, { directory: this.#directory, snapshot, from, to, earlier, standIns: this.#standIns });
  }

  #unread(row: TrailRow): Skip[] {
    if (!isUnrelated(row.text)) return [{ row, kind: 'notUnderstood', cause: 'its sentence is of no known form' }];
    if (row.time > (this.#options.trailReadTo ?? -Infinity)) this.#options.onUnrelated();
    return [];
  }
}
