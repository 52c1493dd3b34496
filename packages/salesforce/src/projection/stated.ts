import type { LedgerEvent } from '@permledger/domain';
import { isImport } from '@permledger/domain/commits';
import type { CommitStamp, Values } from '../records/batch.ts';

// The ledger is the truth about what its commands made, so such a record has Salesforce's defaults. Of an imported
// record it knows only what a source stated, and the rest is null.

/** A default, which only a record that was not imported has. */
export function ownDefault<Value>({ imported }: { imported?: boolean | undefined }, value: Value): Value | undefined {
  return imported ? undefined : value;
}

/** The dates that an export gave a record. */
export function statedDates({
  createdAt,
  modifiedAt,
}: {
  createdAt?: string | undefined;
  modifiedAt?: string | undefined;
}): Values {
  return { CreatedDate: createdAt && Date.parse(createdAt), LastModifiedDate: modifiedAt && Date.parse(modifiedAt) };
}

export function stampOf(events: readonly LedgerEvent[]): CommitStamp {
  const { commitEnd: position = 0, time = '', actorId } = events[0] ?? {};
  return { position, time: Date.parse(time), actorId, isImport: isImport(events) };
}
