import { envelope, type LedgerEvent, publicData } from '@permledger/domain';
import { z } from 'zod';
import type { Message, OutgoingMessage } from '../broker.ts';
import { STRUCTURED_JSON } from './cloud-event.ts';

const HEADERS = { 'content-type': STRUCTURED_JSON };

/** The part of a stored event's envelope that is published. The data kept for recognising retries is left out. */
export const publishedEnvelope = envelope.omit({ request: true }).extend({
  requestId: z.string().optional().describe("On a commit's first event: the id of the request that made it"),
});

export const eventAttributes = z.object({
  specversion: z.literal('1.0'),
  id: z.string().describe("The event's hash"),
  source: z.string().describe('/permledger/ORG'),
  time: z.iso.datetime(),
  datacontenttype: z.literal('application/json'),
  position: z.int().positive().describe('Gapless from 1. Drop any event whose position you have seen'),
  abridged: z.literal(true).optional().describe('`data` was left out for its size. Read the event from /v1/history'),
});

export function cloudEventType(eventType: string): string {
  return `permledger.${eventType}`;
}

/** A structured CloudEvent. All go to the first partition, because Kafka keeps order only within a partition. */
export function eventMessage(org: string, event: LedgerEvent): OutgoingMessage {
  const cloudEvent = (data: object | undefined): string =>
    JSON.stringify({
      specversion: '1.0',
      id: event.hash,
      source: `/permledger/${org}`,
      type: cloudEventType(event.type),
      time: event.time,
      datacontenttype: 'application/json',
      position: event.position,
      abridged: data ? undefined : true,
      data,
    });
  // A spread of a parsed event takes several times as long.
  const data = Object.assign({}, event, { request: undefined, requestId: event.request?.id, data: publicData(event) });
  return { key: org, partition: 0, headers: HEADERS, value: cloudEvent(data), abridged: () => cloudEvent(undefined) };
}

/** Which event a message of the events topic stands for. Undefined if it is not one of ours. */
export function publishedAs(message: Message): { position: number; hash: string } | undefined {
  try {
    const { position, id } = eventAttributes.parse(JSON.parse(String(message.value)));
    return { position, hash: id };
  } catch {
    return undefined;
  }
}
