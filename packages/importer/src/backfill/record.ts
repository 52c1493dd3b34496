import { formatInstant, type Instant } from '@permledger/domain';
import type { Violation } from '@permledger/domain/audit';
import { type ImportResult, RecordedSums } from '../batch/result.ts';
import type { ImportStep, ImportStepsRequest, ImportStepsResult } from '../batch/steps.ts';
import { type ImportWarning, Warnings } from '../batch/warnings.ts';
import type { TrailRow } from '../sources/trail/trail.ts';
import { type Ledger, sendSteps } from './ledger.ts';
import { ChangedUsers } from './changed-users.ts';
import type { Skip } from './rows.ts';
import type { Sources } from './sources.ts';
import { type PlannedStep, skippedRowStep } from './steps.ts';
import { Timeline } from './timeline.ts';

export interface RecordingOptions {
  /** How many records of one kind a snapshot may remove, in place of the usual guard. */
  readonly maxRemovals?: number | undefined;
  /** Everything up to this instant is recorded. */
  readonly onProgress?: ((time: Instant) => void) | undefined;
}

export interface CatchUpOptions extends RecordingOptions {
  /** The ledger has counted the trail's rows up to this instant. */
  readonly trailReadTo?: Instant | undefined;
  /** A later run will offer the rows from this instant on again. */
  readonly rereadFrom?: Instant | undefined;
  /** The org knows nothing yet, so it starts from the state at the trail's start. */
  readonly rewinds?: boolean | undefined;
  /** The org has taken past dates until now. */
  readonly endsBackfill?: boolean | undefined;
}

export interface BackfillReport {
  readonly position: number;
  /** How many steps this run recorded, and how many an earlier run had. */
  readonly steps: { recorded: number; repeated: number };
  readonly recorded: ImportResult['recorded'];
  readonly warnings: ImportWarning[];
  readonly groupDifferences: ImportStepsResult['groupDifferences'];
  /** The violations of policies that the steps created, even those that a later step ended. */
  readonly violations: Violation[];
  /** How many further ones there were, past what the ledger's answers hold. */
  readonly moreViolations?: number | undefined;
  readonly trail: {
    /** The rows that are in the ledger, or that changed nothing in it. */
    applied: number;
    /** Those that cannot change access, such as a password reset. */
    unrelated: number;
    readonly skipped: Skip[];
  };
}

/** Enough to share one append among many commits, and few enough to leave room in the org's queue of writes. */
const STEPS_PER_REQUEST = 500;

/** Sends steps to the ledger, many in a request, and sums up the answers. */
class Recorder {
  readonly trail: BackfillReport['trail'] = { applied: 0, unrelated: 0, skipped: [] };
  readonly #ledger: Ledger;
  readonly #late: ImportStepsRequest['late'];
  readonly #options: CatchUpOptions;
  readonly #findings: Pick<BackfillReport, 'groupDifferences' | 'violations'> = {
    groupDifferences: [],
    violations: [],
  };
  readonly #steps = { recorded: 0, repeated: 0 };
  readonly #sums = new RecordedSums();
  readonly #warnings = new Warnings();
  readonly #waiting: PlannedStep[] = [];
  #position: number;
  #moreViolations = 0;
  /** The rows that the ledger has turned down since the trail's rows were last counted. */
  #turnedDown = 0;
  /** How many of the skipped rows those counts have dealt with. */
  #skipsCounted = 0;

  constructor(ledger: Ledger, position: number, late: ImportStepsRequest['late'], options: CatchUpOptions) {
    this.#ledger = ledger;
    this.#position = position;
    this.#late = late;
    this.#options = options;
  }

  timeline(sources: Sources, options: { rewinds: boolean; trailReadTo?: Instant | undefined }): Timeline {
    return new Timeline(sources, {
      ...options,
      onSkip: (skip) => this.trail.skipped.push(skip),
      onUnrelated: () => this.trail.unrelated++,
    });
  }

  async add({ step, row }: PlannedStep): Promise<void> {
    if (step.trailRead) {
      await this.#flush();
      step.trailRead.notUnderstood += this.#turnedDown;
      this.#turnedDown = 0;
      const { rereadFrom = Infinity } = this.#options;
      const skips = this.trail.skipped.slice(this.#skipsCounted);
      this.#skipsCounted += skips.length;
      for (const { row: skipped, kind } of skips) {
        if (kind !== 'notUnderstood' && skipped.id && skipped.time >= rereadFrom)
          await this.add(skippedRowStep(skipped, step.time));
      }
    }
    if (step.snapshot) step.maxRemovals = this.#options.maxRemovals ?? step.maxRemovals;
    this.#waiting.push({ step, row });
    if (this.#waiting.length >= STEPS_PER_REQUEST || step.tables || step.metadata) await this.#flush();
  }

  /** Whether all that the org knows of Salesforce has come from this run, and no command has changed it. */
  async isOnlyWriter(): Promise<boolean> {
    await this.#flush();
    return this.#steps.repeated === 0 && (await this.#ledger.importedHistory()).acceptsPastDates;
  }

  async finish(): Promise<BackfillReport> {
    await this.#flush();
    const [recorded, warnings] = [this.#sums.list(), this.#warnings.list()];
    return {
      position: this.#position,
      steps: this.#steps,
      recorded,
      warnings,
      ...this.#findings,
      moreViolations: this.#moreViolations || undefined,
      trail: this.trail,
    };
  }

  async #flush(): Promise<void> {
    const sent = this.#waiting.splice(0);
    const last = sent.at(-1);
    if (!last) return;
    const answer = await sendSteps(this.#ledger, { late: this.#late, steps: sent.map(({ step }) => step) });
    const { trailReadTo = -Infinity } = this.#options;
    for (const difference of answer.groupDifferences) this.#findings.groupDifferences.push(difference);
    for (const violation of answer.violations ?? []) this.#findings.violations.push(violation);
    this.#moreViolations += answer.moreViolations ?? 0;
    this.#position = answer.position;
    this.#sums.merge(answer.recorded);
    this.#warnings.merge(answer.warnings);
    for (const [index, outcome] of answer.outcomes.entries()) {
      if (outcome === 'recorded' || outcome === 'repeated') this.#steps[outcome]++;
      const row = sent[index]?.row;
      const isCounted = outcome === 'repeated' && (row?.time ?? Infinity) <= trailReadTo;
      if (row && outcome !== 'skipped' && !isCounted) this.trail.applied++;
    }
    for (const { step, cause } of answer.skipped) {
      const row = sent[step]?.row;
      if (!row || row.time <= trailReadTo) continue;
      this.trail.skipped.push({ row, kind: 'unresolved', cause });
      this.#turnedDown++;
    }
    this.#options.onProgress?.(Date.parse(last.step.time));
  }
}

/** The step without what it holds. The ledger knows it by its id, or else refuses it as too old. */
function reminderOf({ id, time, source }: ImportStep): PlannedStep {
  return { step: { id, time, source } };
}

/**
 * Creates an org from its past, each change with its own date. Each step is durable by itself, and a second run with
 * the same sources goes on where the first stopped. Sources that the org can no longer take are refused.
 */
export async function backfill(
  ledger: Ledger,
  sources: Sources,
  options: RecordingOptions = {},
): Promise<BackfillReport> {
  const { position, lastCommitAt } = await ledger.importedHistory();
  const head = lastCommitAt === undefined ? -Infinity : Date.parse(lastCommitAt);
  const recorder = new Recorder(ledger, position, 'refuse', options);
  let end = head;
  const changedUsers = new ChangedUsers();
  for await (const { step, row } of recorder.timeline(sources, { rewinds: true }).steps()) {
    const planned = { step: changedUsers.narrow(step), row };
    const time = Date.parse(step.time);
    end = Math.max(end, time);
    if (time >= head) await recorder.add(planned);
    else if (!planned.step.optional) await recorder.add(reminderOf(planned.step));
    // The step that counts the rows of this piece of trail vouches for them.
    else if (planned.row) recorder.trail.applied++;
  }
  if (end > -Infinity) await recorder.add({ step: { time: formatInstant(end), endsBackfill: true } });
  return recorder.finish();
}

/**
 * Records later rows of the trail, and later snapshots, in an org that may have other commits. Each is dated back as far
 * as the org's last commit, and none is recorded twice. The rows need a snapshot to tell which records they name: a new
 * one, or one with `isRecorded`.
 */
export async function catchUp(ledger: Ledger, sources: Sources, options: CatchUpOptions = {}): Promise<BackfillReport> {
  const { rewinds = false, trailReadTo, endsBackfill } = options;
  const { position } = await ledger.importedHistory();
  const recorder = new Recorder(ledger, position, 'record', options);
  let end: string | undefined;
  const changedUsers = new ChangedUsers();
  for await (const { step, row } of recorder.timeline(sources, { rewinds, trailReadTo }).steps()) {
    end = step.time;
    if (step.tables && !(endsBackfill && (await recorder.isOnlyWriter()))) changedUsers.forget();
    await recorder.add({ step: changedUsers.narrow(step), row });
  }
  if (endsBackfill && end !== undefined) await recorder.add({ step: { time: end, endsBackfill } });
  return recorder.finish();
}

/** The first row after `trailReadTo` that `catchUp` would skip for naming no single record. It records nothing. */
export async function firstUnresolved(sources: Sources, trailReadTo: Instant): Promise<TrailRow | undefined> {
  let first: TrailRow | undefined;
  const onSkip = ({ row, kind }: Skip): void => {
    if (kind === 'unresolved') first ??= row;
  };
  for await (const _ of new Timeline(sources, { rewinds: false, trailReadTo, onSkip, onUnrelated() {} }).steps()) {
    if (first) break;
  }
  return first;
}
