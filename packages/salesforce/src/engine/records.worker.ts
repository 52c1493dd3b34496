import { parentPort } from 'node:worker_threads';
import { messageOf } from '@permledger/domain';
import { sqliteCodeOf } from '@permledger/sqlite';
import { queryTimeout, SalesforceError } from '../errors.ts';
import { UnusableFile } from '../records/batch.ts';
import { isLocked, RecordFile } from '../records/record-file.ts';
import { addSqlFunctions } from '../soql/sql-functions.ts';
import { answer } from './answer.ts';
import type { Job, Reply } from './jobs.ts';

let open: { readonly path: string; readonly file: RecordFile } | undefined;
let checkClock = (): void => {};

function closeFile(): void {
  open?.file.database.close();
  open = undefined;
}

/** A thread keeps one file open, so that its memory does not grow with the number of orgs. */
function fileAt(path: string): RecordFile {
  if (open?.path === path && open.file.isCurrent) return open.file;
  closeFile();
  const file = new RecordFile(path);
  addSqlFunctions(file.database, () => checkClock());
  open = { path, file };
  return file;
}

function ask(file: RecordFile, { question, requestContext, timeLimitMs }: Job<'ask'>): Uint8Array | undefined {
  const deadline = performance.now() + timeLimitMs;
  checkClock = () => {
    if (performance.now() > deadline) throw queryTimeout(timeLimitMs);
  };
  // Rows never change for a position that the file has reached, so the statements need no transaction around them.
  if (file.watermark().complete < requestContext.moment.position) return undefined;
  return new TextEncoder().encode(JSON.stringify(answer(file.database, question, requestContext)));
}

function perform(job: Job): unknown {
  const file = fileAt(job.path);
  switch (job.kind) {
    case 'watermark':
      return file.watermark();
    case 'store':
      return file.store(job.batch);
    case 'index':
      return file.index();
    case 'digests':
      return file.digests(job.position);
    case 'ask':
      return ask(file, job);
  }
}

function replyTo(error: unknown): Reply {
  const message = messageOf(error);
  if (error instanceof SalesforceError) return { outcome: 'refused', errorCode: error.errorCode, message };
  const code = sqliteCodeOf(error);
  if (
    /^SQLITE_(?:ERROR|TOOBIG)/.test(code) &&
    /too (?:large|many|big|complex)|overflow|at most|Recursion/.test(message)
  ) {
    return { outcome: 'refused', errorCode: 'QUERY_TOO_COMPLICATED', message: `The query is too complex: ${message}.` };
  }
  closeFile();
  if (isLocked(error)) return { outcome: 'locked', message };
  if (/^SQLITE_(?:FULL|IOERR_WRITE|IOERR_SHMSIZE|IOERR_SHMOPEN)$/.test(code) || message.startsWith('ENOSPC'))
    return { outcome: 'full', message };
  const isDamage = /^SQLITE_(?:CORRUPT|NOTADB|CONSTRAINT|IOERR_SHORT_READ|READONLY_DBMOVED)/.test(code);
  if (error instanceof UnusableFile || isDamage || /^no such (?:table|column)/.test(message)) {
    return { outcome: 'unusable', message };
  }
  return { outcome: 'failed', message: error instanceof Error ? (error.stack ?? message) : message };
}

parentPort?.on('message', (job: Job | 'close') => {
  if (job === 'close') {
    closeFile();
    parentPort?.close();
    return;
  }
  try {
    const output = perform(job);
    const transferred = output instanceof Uint8Array ? [output.buffer as ArrayBuffer] : [];
    parentPort?.postMessage({ outcome: 'done', output } satisfies Reply, transferred);
  } catch (error) {
    parentPort?.postMessage(replyTo(error));
  }
});
parentPort?.postMessage('ready');
