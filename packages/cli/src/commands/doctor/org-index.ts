import { accessSync, constants, existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkIndex, DEFAULT_SETTINGS, indexIn, type IndexReport } from '@permledger/org-index';
import { count } from '../../frame/text.ts';
import type { Diagnosis, Subject } from './check.ts';

const FAULTS = {
  missing: 'has no index',
  'other-release': 'has an index of another release',
  'other-history': 'has an index of another history than the log holds',
  damaged: 'has a damaged index',
} as const;

/** What is built from the log is rebuilt by itself when it is missing or wrong, as long as it can be written. */
export function* checkIndexFolder({ settings }: Subject): Generator<Diagnosis> {
  const folder = [indexIn(settings.data), join(settings.data, 'records')].map(nearestExisting).find(isReadOnly);
  if (folder === undefined) {
    yield { status: 'ok', detail: `What is built from the log can be kept in ${settings.data}.` };
  } else {
    const remedy = 'Run as a user who may write there, or give --data another folder.';
    yield { status: 'problem', detail: `${folder} cannot be written, so nothing can be built from the log.`, remedy };
  }
}

export async function* checkIndexes({ settings, log, orgs }: Subject): AsyncGenerator<Diagnosis> {
  for (const { org, position } of orgs) {
    if (position === undefined) continue;
    const report = await checkIndex(indexIn(settings.data), log, org);
    // So short a history is read in about a second.
    const isWorthHaving = position >= DEFAULT_SETTINGS.eventsPerSegment;
    if (report.status !== 'missing' || isWorthHaving)
      yield diagnose(org, join(indexIn(settings.data), org), position, report);
  }
}

function diagnose(org: string, folder: string, head: number, report: IndexReport): Diagnosis {
  if (report.status === 'sound') {
    const size = `${Math.ceil(report.bytes / 2 ** 20)} MiB`;
    const behind = count(Math.max(0, head - report.position), 'event');
    return {
      status: 'ok',
      detail: `The index of the org "${org}" is sound. It takes ${size}, and is ${behind} behind the log.`,
    };
  }
  const cause = report.status === 'damaged' ? `: ${report.detail}` : '';
  return {
    status: 'warning',
    detail: `The org "${org}" ${FAULTS[report.status]}${cause}. A question will have to wait while it is built from the log.`,
    remedy: `To build it now, delete ${folder} and ask any question, such as \`permledger coverage --org ${org}\`.`,
  };
}

function nearestExisting(path: string): string {
  return existsSync(path) || path === dirname(path) ? path : nearestExisting(dirname(path));
}

function isReadOnly(folder: string): boolean {
  try {
    accessSync(folder, constants.W_OK | constants.X_OK);
    return false;
  } catch {
    return true;
  }
}
