import { routes } from '@permledger/api';
import { formatInstant, LedgerError } from '@permledger/domain';
import { joinViolations } from '@permledger/domain/audit';
import type { Draft } from '@permledger/domain/commits';
import { serveRoute } from '@permledger/http';
import { type ImportStep, type ImportStepsResult, RecordedSums, Warnings } from '@permledger/importer/batch';
import { reconcileStep, type Recorded, requireTurn } from '@permledger/importer/reconcile';
import { stepsInSlices } from '@permledger/scheduler';
import type { FastifyInstance } from 'fastify';
import type { CommandService } from '../command-service.ts';
import type { Operation } from '../operation.ts';
import { hasCode } from '../refusal.ts';
import { ImportParts } from './import-parts.ts';
import { inspectForSteps } from './sync.ts';

/**
 * No other request's id may hold a tab. Otherwise anyone who may write could use up the id of a coming row of the audit
 * trail, and that row would be taken for a repeat.
 */
const requestIdOf = ({ id }: ImportStep): string | undefined => (id === undefined ? undefined : `step\t${id}`);

/** What a step's id stands for is its source, so other content under a known id is still the same step. */
const isRepeat = (error: unknown): boolean => hasCode(error, 'REQUEST_ID_REUSED');
const isSkip = (step: ImportStep, error: unknown): boolean => step.optional === true && hasCode(error, 'BAD_ROWS');

/** A request holds many steps, so the refusal says which it was. The steps before it have been recorded. */
function refusalOf({ source }: ImportStep, index: number, error: unknown): unknown {
  if (!(error instanceof LedgerError)) return error;
  return new LedgerError(error.code, source ? `${source}: ${error.message}` : error.message, {
    ...error.fields,
    step: index,
  });
}

export function importStepsRoute(app: FastifyInstance, service: CommandService): void {
  const parts = new ImportParts();
  serveRoute(app, routes.importPart, async ({ credential, body: { table } }) => {
    await inspectForSteps(service, credential, () => undefined);
    return { part: parts.add(credential.org, table) };
  });

  serveRoute(app, routes.importSteps, async ({ credential, body: { late, sync, steps } }) => {
    const { org } = credential;
    function decide(draft: Draft, step: ImportStep): Promise<Recorded> {
      if (sync !== undefined) requireTurn(draft, sync);
      const tables = step.parts ? [...(step.tables ?? []), ...parts.tablesOf(org, step.parts)] : step.tables;
      return stepsInSlices(reconcileStep(draft, step.parts ? { ...step, tables } : step));
    }
    // The results stay out of the log, where they would be stored with each id.
    const results: Recorded[] = [];
    const operations = steps.map((step, index): Operation<void> => ({
      id: requestIdOf(step),
      reason: step.reason,
      onBehalfOf: step.onBehalfOf,
      source: step.source,
      time: Date.parse(step.time),
      late,
      decide: async (draft) => void (results[index] = await decide(draft, step)),
      mayFailWith: (error) => isRepeat(error) || isSkip(step, error),
    }));
    const settled = await service.submitInOrder(credential, operations);
    parts.discard(
      org,
      steps.flatMap((step) => step.parts?.flat() ?? []),
    );

    const [sums, warnings] = [new RecordedSums(), new Warnings()];
    const skipped: ImportStepsResult['skipped'] = [];
    const outcomes = settled.map((each, index): ImportStepsResult['outcomes'][number] => {
      const step = steps[index] as ImportStep;
      if (each.status === 'rejected') {
        if (isRepeat(each.reason)) return 'repeated';
        if (!isSkip(step, each.reason)) throw refusalOf(step, index, each.reason);
        skipped.push({ step: index, cause: (each.reason as LedgerError).message });
        return 'skipped';
      }
      if (each.value.replayed) return 'repeated';
      sums.merge(results[index]?.recorded ?? []);
      warnings.merge(results[index]?.warnings ?? []);
      return each.value.commit === undefined ? 'unchanged' : 'recorded';
    });
    const { position, instant } = await service.inspect(credential.org, ({ commits }) =>
      commits.present(service.now()),
    );
    return {
      position,
      instant: formatInstant(instant),
      outcomes,
      skipped,
      recorded: sums.list(),
      warnings: warnings.list(),
      ...joinViolations(settled.map((each) => (each.status === 'fulfilled' ? each.value : undefined))),
      groupDifferences: results.flatMap((result) => result.groupDifferences),
    };
  });
}
