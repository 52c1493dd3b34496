import type { Attribution, HistoryEvent } from '@permledger/api';
import { type LedgerEvent, type Permission, type Position, publicData, sentenceOf } from '@permledger/domain';
import { credited } from '@permledger/domain/audit';
import type { View } from '../reading/view.ts';
import { credentialMakerOf } from './credential-makers.ts';
import { forEachEventAt } from './stored-events.ts';

export type Attributed = Attribution & { sentence: string };

/** `about` is the permission that was asked about, if one was. */
export async function attributionOf(view: View, event: LedgerEvent, about?: Permission): Promise<Attributed> {
  const {
    position,
    commit,
    time,
    recordedAt,
    occurredAt,
    actor,
    tokenId,
    identityId,
    onBehalfOf,
    reason = null,
    source,
    authorUnknown,
  } = credited(view.state, event);
  const maker = await credentialMakerOf(view, event);
  return {
    position,
    commit,
    time,
    recordedAt,
    occurredAt,
    actor,
    tokenId,
    tokenIssuedBy: tokenId && maker,
    identityId,
    identityLinkedBy: identityId && maker,
    onBehalfOf,
    authorUnknown,
    reason,
    source,
    sentence: sentenceOf(event, about),
  };
}

export async function attributionsAt(view: View, positions: readonly Position[]): Promise<Map<Position, Attribution>> {
  const attributions = new Map<Position, Attribution>();
  await forEachEventAt(view, positions, async (event) =>
    attributions.set(event.position, await attributionOf(view, event)),
  );
  return attributions;
}

export async function historyEventOf(view: View, event: LedgerEvent, about?: Permission): Promise<HistoryEvent> {
  const attribution = await attributionOf(view, event, about);
  return { ...attribution, commitEnd: event.commitEnd, type: event.type, data: publicData(event) };
}
