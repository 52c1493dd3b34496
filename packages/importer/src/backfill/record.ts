import { formatInstant, type Instant } from '@permledger/domain';
import { type ImportResult, RecordedSums } from '../batch/result.ts';
import type { ImportStep, ImportStepsRequest, ImportStepsResult } from '../batch/steps.ts';
import { type ImportWarning, Warnings } from '../batch/warnings.ts';
import type { Skip } from './rows.ts';
import type { Sources } from './sources.ts';
import type { PlannedStep } from './steps.ts';
import { Timeline } from './timeline.ts';

/** The two routes that a backfill calls. The typed client has them, on a data folder and against a server. */
export interface Ledger {
  importedHistory(): Promise<{ position: number; lastCommitAt?: string | undefined }>;
  importSteps(request: ImportStepsRequest): Promise<ImportStepsResult & { position: number }>;
}

export interface RecordingOptions {
  /** How many records of one kind a snapshot may remove, in place of the usual guard. */
  readonly maxRemovals?: number | undefined;
  /** Everything up to this instant is recorded. */
  readonly onProgress?: ((time: Instant) => void) | undefined;
}

export interface BackfillReport {
  readonly position: number;
  /** How many steps this run recorded, and how many an earlier run had. */
  readonly steps: { recorded: number; repeated: number };
  readonly recorded: ImportResult['recorded'];
  readonly warnings: ImportWarning[];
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
  readonly #options: RecordingOptions;
  readonly #steps = { recorded: 0, repeated: 0 };
  readonly #sums = new RecordedSums();
  readonly #warnings = new Warnings();
  readonly #waiting: PlannedStep[] = [];
  #position: number;
  /** The rows that the ledger has turned down since the trail's rows were last counted. */
  #turnedDown = 0;

  constructor(ledger: Ledger, position: number, late: ImportStepsRequest['late'], options: RecordingOptions) {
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
    }
    if (step.snapshot) step.maxRemovals = this.#options.maxRemovals ?? step.maxRemovals;
    this.#waiting.push({ step, row });
    if (this.#waiting.length >= STEPS_PER_REQUEST || step.tables || step.metadata) await this.#flush();
  }

  async finish(): Promise<BackfillReport> {
    await this.#flush();
    const [recorded, warnings] = [this.#sums.list(), this.#warnings.list()];
    return { position: this.#position, steps: this.#steps, recorded, warnings, trail: this.trail };
  }

  async #flush(): Promise<void> {
    const sent = this.#waiting.splice(0);
    const last = sent.at(-1);
    if (!last) return;
    const answer = await this.#ledger.importSteps({ late: this.#late, steps: sent.map(({ step }) => step) });
    this.#position = answer.position;
    this.#sums.merge(answer.recorded);
    this.#warnings.merge(answer.warnings);
    for (const [index, outcome] of answer.outcomes.entries()) {
      if (outcome === 'recorded' || outcome === 'repeated') this.#steps[outcome]++;
      if (outcome !== 'skipped' && sent[index]?.row) this.trail.applied++;
    }
    for (const { step, cause } of answer.skipped) {
      const row = sent[step]?.row;
      if (!row) continue;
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
  for await (const planned of recorder.timeline(sources, { rewinds: true }).steps()) {
    const time = Date.parse(planned.step.time);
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
 * Records later rows of the trail, and later snapshots, in an org that has been backfilled. Each is dated back as far as
 * the org's last commit, and none is recorded twice. The rows need a snapshot to tell which records they name: a new
 * one, or the last one again with `isRecorded`. `trailReadTo` is how far the ledger has counted the trail's rows.
 */
export async function catchUp(
  ledger: Ledger,
  sources: Sources,
  options: RecordingOptions & { readonly trailReadTo?: Instant | undefined } = {},
): Promise<BackfillReport> {
  const { position } = await ledger.importedHistory();
  const recorder = new Recorder(ledger, position, 'record', options);
  const timeline = recorder.timeline(sources, { rewinds: false, trailReadTo: options.trailReadTo });
  for await (const planned of timeline.steps()) await recorder.add(planned);
  return recorder.finish();
}
