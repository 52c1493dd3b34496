import { CommandService } from '@permledger/command';
import { LedgerError, type Position } from '@permledger/domain';
import { RollbackAccepted } from '@permledger/domain/commits';
import {
  CheckedClock,
  type EventLog,
  GuardedLog,
  KeyFolder,
  keysIn,
  orgName,
  type Rollback,
} from '@permledger/event-log';
import { indexIn, OrgIndex } from '@permledger/org-index';

export interface Acceptance {
  readonly org: string;
  /** The data folder, whose high-water mark names the lost events if it has one. */
  readonly data: string;
  readonly onBehalfOf: string;
  readonly reason?: string | undefined;
}

/**
 * Records in the log that its present history is to be served. Every process that stopped for a rollback before now
 * finds the record there and goes on, whatever its data folder.
 */
export async function acceptRollback(
  store: EventLog,
  { data, onBehalfOf, reason, ...named }: Acceptance,
): Promise<{ position: Position; rollback: Rollback | undefined }> {
  const org = orgName(named.org);
  const guarded = new GuardedLog(store, { dataFolder: data });
  await guarded.head(org).catch((error: unknown) => {
    if (!(error instanceof LedgerError) || error.code !== 'LOG_ROLLED_BACK') throw error;
  });
  const [rollback] = guarded.rollbacks;
  const lost = rollback ? { lostFrom: rollback.lostFrom, lostTo: rollback.lostTo, lostHash: rollback.lostHash } : {};

  const index = new OrgIndex({ folder: indexIn(data) });
  index.discard(org);
  const commands = new CommandService({ log: store, index, checkedClock: new CheckedClock(store) });
  const { position } = await commands
    .submit({ kind: 'local', org, onBehalfOf }, { reason, decide: (draft) => draft.record(RollbackAccepted, lost) })
    .finally(() => commands.close().then(() => index.close()));
  await guarded.head(org);
  // A checkpoint may be all that this folder knew of the lost events.
  await new KeyFolder(keysIn(data)).retireCheckpoint(org);
  return { position, rollback };
}
