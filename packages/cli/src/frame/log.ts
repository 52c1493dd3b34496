import { existsSync } from 'node:fs';
import { LedgerError, quoted } from '@permledger/domain';
import { logExists, logUrlIn, openLog, type EventLog } from '@permledger/event-log';
import type { Intent, Scope } from './scope.ts';
import type { Settings } from './settings.ts';

export function logUrlOf({ log, data }: Settings): string {
  return log ?? logUrlIn(data);
}

/** Opens the log that the settings name, until the subcommand ends. For a read, the org must exist. */
export async function openLogFor(scope: Scope, intent: Intent): Promise<EventLog> {
  const { org, data, log: url } = scope.settings;
  const exists = logExists(logUrlOf(scope.settings));
  if (!exists && intent === 'read') {
    throw new LedgerError('ORG_NOT_FOUND', `There is no ledger in ${url ?? data}.`);
  }
  const source = exists || intent === 'write' ? logUrlOf(scope.settings) : ':memory:';
  const log = scope.own(await openLog(source, { isBriefRead: intent !== 'write' }));
  if (intent === 'read' && (await log.head(org)).position === 0) {
    const others = await log.orgs();
    const hint = others.length > 0 ? ` It holds: ${others.slice(0, 20).join(', ')}.` : '';
    throw new LedgerError('ORG_NOT_FOUND', `There is no org ${quoted(org)} in ${url ? log.location : data}.${hint}`);
  }
  return log;
}

/** The folder that remembers how far each org's log has come. Only a write creates one for that. */
export function marksFolder({ settings: { data } }: Scope, intent: Intent): string | false {
  return (intent === 'write' || existsSync(data)) && data;
}
