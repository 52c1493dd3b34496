import { LedgerError, type Position } from '@permledger/domain';
import type { EventLog } from '@permledger/event-log';
import type { Cli } from '../../frame/cli.ts';
import { loadLibrary } from '../log/shared.ts';

/** The log with all its orgs. A token belongs to one org, so these subcommands have no route. It creates no file. */
export async function openStore(cli: Cli, subcommand: string): Promise<EventLog> {
  const settings = cli.localSettings(subcommand);
  const [{ logExists, openLog }, { logUrlOf }] = await Promise.all([loadLibrary(), import('../../frame/log.ts')]);
  if (!logExists(logUrlOf(settings))) {
    throw new LedgerError('ORG_NOT_FOUND', `There is no ledger in ${settings.log ?? settings.data}.`);
  }
  return cli.own(await openLog(logUrlOf(settings)));
}

export interface OrgSummary {
  readonly org: string;
  readonly position?: Position;
  /** The time of its last commit. */
  readonly instant?: string;
  /** Why its last event cannot be read. */
  readonly fault?: { readonly code: string; readonly detail: string; readonly remedy: string };
}

/** Reads only the last event of each org. */
export async function summariseOrgs(log: EventLog): Promise<OrgSummary[]> {
  const { readEvents } = await loadLibrary();
  const summaries: OrgSummary[] = [];
  for (const org of await log.orgs()) {
    let position: Position | undefined;
    try {
      ({ position } = await log.head(org));
      const [last] = await readEvents(log, org, [position]);
      summaries.push({ org, position, instant: last?.time });
    } catch (error) {
      if (!(error instanceof LedgerError) || error.code === 'LOG_UNAVAILABLE') throw error;
      summaries.push({ org, position, fault: { code: error.code, detail: error.message, remedy: error.remedy } });
    }
  }
  return summaries;
}
