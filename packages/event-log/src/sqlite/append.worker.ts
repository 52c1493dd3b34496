import { parentPort, workerData } from 'node:worker_threads';
import type { AppendReply, AppendRequest } from './append-thread.ts';
import { connectWriter, explainSqliteError } from './database.ts';
import { Writer } from './writer.ts';

const path = workerData as string;
const writer = new Writer(await connectWriter(path, 'NORMAL', { fileMustExist: true }));

async function append({ id, org, expectedPosition, lines, startBy }: AppendRequest): Promise<AppendReply> {
  try {
    const startWithinMs = startBy - Number(process.hrtime.bigint()) / 1e6;
    return { id, outcome: await writer.append(org, expectedPosition, lines, { startWithinMs }) };
  } catch (error) {
    const { code, message, fields } = explainSqliteError(error, path);
    return { id, code, message, fields };
  }
}

parentPort?.on('message', (request: AppendRequest | 'close') => {
  if (request === 'close') void writer.close().finally(() => parentPort?.close());
  else void append(request).then((reply) => parentPort?.postMessage(reply));
});
parentPort?.postMessage('ready');
