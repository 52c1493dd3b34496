import type * as EventLogs from '@permledger/event-log';
import type { Cli } from '../../frame/cli.ts';
import type { Intent } from '../../frame/scope.ts';
import { count } from '../../frame/text.ts';

// On a data folder these subcommands read the log directly. They need no read model, and must work on a log that is too
// damaged to serve.

export function loadLibrary(): Promise<typeof EventLogs> {
  return import('@permledger/event-log');
}

export async function openOwnLog(cli: Cli, intent: Intent): Promise<EventLogs.EventLog> {
  return (await import('../../frame/log.ts')).openLogFor(cli, intent);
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
