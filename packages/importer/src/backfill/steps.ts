import { hash } from 'node:crypto';
import { formatInstant, type Instant, LIMITS } from '@permledger/domain';
import type { ImportBatch } from '../batch/batch.ts';
import type { ImportStep, StepContent } from '../batch/steps.ts';
import { inputsOf } from '../batch/tables.ts';
import type { HistoryStep } from '../sources/git/history.ts';
import { authorOf, type Trail, type TrailRow } from '../sources/trail/trail.ts';
import type { Replayed } from './replay.ts';
import type { Snapshot } from './sources.ts';

// A step's id is made from its source, so that a run which is repeated or resumed records nothing twice.

/** A step, and the row of the trail that it records, if any. */
export interface PlannedStep {
  readonly step: ImportStep;
  readonly row?: TrailRow;
}

function idOf(kind: string, ...parts: unknown[]): string {
  return `${kind}:${hash('sha256', JSON.stringify(parts), 'base64url').slice(0, 22)}`;
}

function oneLine(text: string, limit: number): string {
  return text
    .replace(/\p{Cc}/gu, ' ')
    .slice(0, limit)
    .trim();
}

/** Equal for two batches that were read from the same bytes, wherever their files lay. */
export function digestOf({ tables = [], metadata }: ImportBatch): string {
  return idOf(
    'inputs',
    inputsOf(tables)
      .map(({ sha256 }) => sha256)
      .sort(),
    metadata,
  );
}

export function gitStep({ request: { git, ...request } }: HistoryStep, time: Instant): PlannedStep {
  const { dryRun: _dryRun, expectedPosition: _position, asOf: _asOf, ...batch } = request;
  const source = git.commit;
  return {
    step: { ...batch, id: `git:${source}`, time: formatInstant(time), source, git: { ...git, complete: false } },
  };
}

/** `digest` is that of the snapshot as it was read, before the trail corrected it. */
export function snapshotStep(
  { source, name, from, to, salesforceOrgId, calculatedGroups }: Snapshot,
  digest: string,
  batch: StepContent,
): PlannedStep {
  const header = {
    id: idOf('snapshot', from, digest),
    time: formatInstant(to),
    source: oneLine(name, LIMITS.reasonLength),
  };
  return { step: { ...batch, ...header, snapshot: true, calculatedGroups, observed: { source, salesforceOrgId } } };
}

/** `batch` is the snapshot as it would have been at the trail's start. */
export function rewoundStep(
  { name, from, salesforceOrgId }: Snapshot,
  digest: string,
  batch: StepContent,
  trail: Trail,
): PlannedStep {
  const source = oneLine(`${name}, rewound through the audit trail`, LIMITS.reasonLength);
  const header = { id: idOf('rewound', trail.from, digest), time: formatInstant(trail.from), source };
  const trailEnds = trail.to < from ? formatInstant(trail.to) : undefined;
  return { step: { ...batch, ...header, snapshot: true, observed: { source: 'rewound', salesforceOrgId, trailEnds } } };
}

export function* rowSteps({ row: { row, repeat }, introductions, changes }: Replayed): Generator<PlannedStep> {
  const time = formatInstant(row.time);
  const loginAs = row.delegate && row.user ? `, logged in as ${row.user}` : '';
  const source = oneLine(
    `Setup Audit Trail, ${row.id ?? row.place.replace(/^.*[/\\]/, '')}${loginAs}`,
    LIMITS.reasonLength,
  );
  const id = row.id === undefined ? idOf('trail', row.time, row.text, repeat) : `trail:${row.id}`;
  if (introductions.length > 0) {
    yield { step: { id: `${id}:named`, time, source, optional: true, changes: [...introductions] } };
  }
  const onBehalfOf = oneLine(authorOf(row) ?? '', LIMITS.nameLength) || undefined;
  yield { step: { id, time, source, onBehalfOf, optional: true, changes: [...changes] }, row };
}

/** Uses up the id of a row that was skipped. A later read might make sense of it, and would apply it out of order. */
export function skippedRowStep({ id }: TrailRow, time: string): PlannedStep {
  return { step: { id: `trail:${id}`, time, source: `Setup Audit Trail, ${id}, which was skipped` } };
}

export function trailReadStep(from: Instant, to: Instant, rows: number, notUnderstood: number): PlannedStep {
  const trailRead = { from: formatInstant(from), to: formatInstant(to), rows, notUnderstood };
  return {
    step: { id: idOf('trail-read', from, to, rows), time: trailRead.to, source: 'Setup Audit Trail', trailRead },
  };
}
