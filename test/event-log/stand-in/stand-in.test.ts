import { randomUUID } from 'node:crypto';
import { binaryEvent, EventStoreDBClient } from '@eventstore/db-client';
import { afterAll, describe, expect, it } from 'vitest';
import { startStandIn } from './stand-in.ts';

const standIn = await startStandIn({ maxAppendSize: 1000 });
const client = EventStoreDBClient.connectionString(standIn.url);
afterAll(async () => {
  await client.dispose();
  standIn.stop();
});

const event = (size = 1) => binaryEvent({ type: 'T', data: Buffer.alloc(size) });

// Tests on the stand-in mean something only while it keeps the server's documented rules.
describe.each([
  ['batchAppend', {}],
  ['append', { credentials: { username: 'any', password: 'any' } }],
])('the stand-in, through %s', (rpc, options) => {
  const append = (stream, events, expectedRevision) =>
    client.appendToStream(stream, events, { ...options, expectedRevision });

  it('takes the same ids again as a repeat, and any others as a conflict', async () => {
    const [stream, batch] = [randomUUID(), [event(), event()]];
    await append(stream, batch, 'no_stream');
    expect(standIn.calls.at(-1)).toBe(rpc);
    expect(await append(stream, batch.slice(0, 1), 'no_stream')).toMatchObject({ nextExpectedRevision: 0n });
    expect(await append(stream, batch, 'any')).toMatchObject({ nextExpectedRevision: 1n });
    await expect(append(stream, [event()], 0n)).rejects.toMatchObject({ expectedVersion: 0n, actualVersion: 1n });
    await expect(append(stream, [event()], 5n)).rejects.toMatchObject({ type: 'wrong-expected-version' });
    expect(await append(stream, batch, 1n)).toMatchObject({ nextExpectedRevision: 3n });
  });

  it('refuses an append above the limit', async () => {
    await expect(append(randomUUID(), [event(999)], 'any')).rejects.toMatchObject({ maxAppendSize: 1000 });
  });

  it('numbers on after a soft delete, and refuses after a tombstone', async () => {
    const stream = randomUUID();
    await append(stream, [event()], 'no_stream');
    standIn.softDelete(stream);
    expect(await append(stream, [event()], 'no_stream')).toMatchObject({ nextExpectedRevision: 1n });
    standIn.tombstone(stream);
    await expect(append(stream, [event()], 'any')).rejects.toMatchObject({ type: 'stream-deleted' });
  });
});
