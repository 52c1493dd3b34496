import type { Attribution, HistoryEvent } from '@permledger/api';
import { type LedgerEvent, publicData, sentenceOf } from '@permledger/domain';

export function attributionOf(event: LedgerEvent): Attribution & { sentence: string } {
  const { position, commit, time, recordedAt, occurredAt, actor, onBehalfOf, reason = null, source } = event;
  return {
    position,
    commit,
    time,
    recordedAt,
    occurredAt,
    actor,
    onBehalfOf,
    reason,
    source,
    sentence: sentenceOf(event),
  };
}

export function historyEventOf(event: LedgerEvent): HistoryEvent {
  return { ...attributionOf(event), commitEnd: event.commitEnd, type: event.type, data: publicData(event) };
}
