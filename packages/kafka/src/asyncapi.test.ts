import { Parser } from '@asyncapi/parser';
import { EVENT_TYPES } from '@permledger/domain';
import { CloudEvent, Kafka } from 'cloudevents';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { asyncApiDocument } from './asyncapi.ts';
import { eventMessage } from './messages/event.ts';

it("passes the AsyncAPI parser's checks, with each topic and every event type", async () => {
  const { document, diagnostics } = await new Parser().parse(JSON.stringify(asyncApiDocument()));
  expect(diagnostics.filter(({ severity }) => severity === 0)).toEqual([]);
  expect(document!.channels().map((channel) => channel.address())).toEqual(
    ['commands', 'results', 'dead-letters', 'events', 'changes'].map((name) => `permledger.{org}.${name}`),
  );
  expect(document!.channels().get('events')!.messages()).toHaveLength(EVENT_TYPES.length);
});

it("describes what is published, which the CloudEvents SDK reads, and which holds no token's hash", () => {
  const { value, headers } = eventMessage('acme', {
    hash: 'a'.repeat(64),
    previousHash: 'b'.repeat(64),
    position: 7,
    version: 1,
    commit: 7,
    commitEnd: 7,
    time: '2026-03-01T09:30:00.000Z',
    actor: 'admin@permledger.local',
    request: { id: 'request-1', digest: 'private-digest' },
    type: 'TokenIssued',
    data: { tokenId: '0'.repeat(18), userId: '0'.repeat(18), username: 'ada@example.com', tokenHash: 'private-hash' },
  });
  expect(value).not.toContain('private');
  const { payload } = asyncApiDocument().channels.events.messages.TokenIssued;
  expect(z.fromJSONSchema(payload).safeParse(JSON.parse(value)).error).toBeUndefined();
  const event = new CloudEvent(Kafka.toEvent({ key: 'acme', headers, value }));
  expect(event).toMatchObject({ type: 'permledger.TokenIssued', position: 7, data: { requestId: 'request-1' } });
});
