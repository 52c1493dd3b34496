import type * as EventLogs from '@permledger/event-log';
import type * as Indexes from '@permledger/org-index';
import { LedgerError } from '@permledger/domain';
import type { Cli } from '../../frame/cli.ts';
import type { Intent } from '../../frame/scope.ts';
import { count } from '../../frame/text.ts';

// On a data folder these subcommands read the log directly. They need no read model, and must work on a log that is too
// damaged to serve.

export function loadLibrary(): Promise<typeof EventLogs> {
  return import('@permledger/event-log');
}

export const verifyExport: typeof Indexes.verifyExport = async (path, options) =>
  (await import('@permledger/org-index')).verifyExport(path, options);

const opened = new WeakMap<Cli, Promise<EventLogs.EventLog>>();

/** A subcommand opens its log once, since on a full disk a second connection would wait for the first. */
export function openOwnLog(cli: Cli, intent: Intent): Promise<EventLogs.EventLog> {
  const log = opened.get(cli) ?? import('../../frame/log.ts').then(({ openLogFor }) => openLogFor(cli, intent));
  opened.set(cli, log);
  return log;
}

/** The org's unverified lines. The log is opened with the first, so a damaged file is a fault like any other. */
export async function* ownLines(cli: Cli): AsyncGenerator<readonly string[]> {
  const [{ linesOf, withSalvage }, { logUrlOf }] = await Promise.all([loadLibrary(), import('../../frame/log.ts')]);
  const { org } = cli.settings;
  const stored = async function* (): AsyncGenerator<string[]> {
    yield* linesOf(await openOwnLog(cli, 'read'), org);
  };
  yield* withSalvage(stored(), logUrlOf(cli.settings), org);
}

export async function ownNotary(cli: Cli, keys?: string): Promise<EventLogs.Notary> {
  const { keysIn, Notary } = await loadLibrary();
  return new Notary(keys ?? keysIn(cli.settings.data), { isIndependent: keys !== undefined });
}

export function progressOf(cli: Cli, doing: string): EventLogs.Watching {
  return { onProgress: (position) => cli.output.progress(`${doing}: ${count(position, 'event')}`) };
}

/** The error that says so, if the org's log lacks events that were seen from this data folder. */
export async function findRollback(cli: Cli): Promise<LedgerError | undefined> {
  const [{ GuardedLog }, { marksFolder }] = await Promise.all([loadLibrary(), import('../../frame/log.ts')]);
  const dataFolder = marksFolder(cli, 'read');
  if (dataFolder === false) return undefined;
  try {
    await new GuardedLog(await openOwnLog(cli, 'read'), { dataFolder }).head(cli.settings.org);
    return undefined;
  } catch (error) {
    if (error instanceof LedgerError && error.code === 'LOG_ROLLED_BACK') return error;
    throw error;
  }
}

export async function warnOfRollback(cli: Cli): Promise<void> {
  const rollback = await findRollback(cli);
  if (rollback) cli.output.note(`warning: ${rollback.message} ${rollback.remedy}`);
}
