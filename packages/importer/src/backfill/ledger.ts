import type { ViolationsMade } from '@permledger/domain/audit';
import { slicesOf } from '@permledger/domain/commits';
import { bytesOf, PART_BYTES, partsOf } from '../batch/parts.ts';
import type { ImportStepsRequest, ImportStepsResult } from '../batch/steps.ts';
import type { ExportTable } from '../batch/tables.ts';

type StepsAnswer = ImportStepsResult & Partial<ViolationsMade> & { position: number };

/** The routes that a backfill calls. The typed client has them, on a data folder and against a server. */
export interface Ledger {
  importedHistory(): Promise<{ position: number; lastCommitAt?: string | undefined; acceptsPastDates: boolean }>;
  importSteps(request: ImportStepsRequest): Promise<StepsAnswer>;
  importPart(request: { table: ExportTable }): Promise<{ part: string }>;
}

/** A server that restarts loses the parts that it holds. */
const UPLOADS = 2;
/** The ledger parses one part while the next is written, and a distant one is not waited for after each. */
const PARTS_AT_ONCE = 3;

async function upload(ledger: Ledger, tables: readonly ExportTable[]): Promise<string[][]> {
  const lists: string[][] = [];
  for (const whole of tables) {
    const ids: string[] = [];
    for (const some of slicesOf([...partsOf(whole)], PARTS_AT_ONCE)) {
      for (const { part } of await Promise.all(some.map((table) => ledger.importPart({ table })))) ids.push(part);
    }
    lists.push(ids);
  }
  return lists;
}

/** Sends the steps, and ahead of them any large tables in parts, so that no limit on a body applies to an org's size. */
export async function sendSteps(ledger: Ledger, request: ImportStepsRequest): Promise<StepsAnswer> {
  for (let attempt = 1; ; attempt++) {
    const steps: ImportStepsRequest['steps'] = [];
    for (const step of request.steps) {
      const { tables = [] } = step;
      steps.push(
        bytesOf(tables) > PART_BYTES ? { ...step, tables: undefined, parts: await upload(ledger, tables) } : step,
      );
    }
    try {
      return await ledger.importSteps({ ...request, steps });
    } catch (error) {
      if ((error as { code?: unknown }).code !== 'PARTS_MISSING' || attempt === UPLOADS) throw error;
    }
  }
}
