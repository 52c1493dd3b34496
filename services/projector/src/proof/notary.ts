import { LedgerError } from '@permledger/domain';
import { keysIn, Notary } from '@permledger/event-log';
import type { Projector } from '../projector.ts';

export function notaryOf({ options: { dataFolder } }: Projector): Notary {
  if (dataFolder !== undefined) return new Notary(keysIn(dataFolder));
  throw new LedgerError('INVALID_CONFIGURATION', 'This server has no data folder, and so no key for checkpoints.');
}
