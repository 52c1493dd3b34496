import type { Client } from '@permledger/client';
import { LedgerError } from '@permledger/domain';
import type { Cli, Intent } from './cli.ts';

export function openFolder(cli: Cli, intent: Intent): Promise<Client> {
  throw new LedgerError('INTERNAL', `This build cannot ${intent} ${cli.settings.data} without a server.`);
}
