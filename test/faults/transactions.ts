import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { topicsOf } from '@permledger/kafka';
import kafkajs from 'kafkajs';
import { ABORTED_REASON, SENTINELS, SET } from './sentinels.ts';

/**
 * Two producers send grants in overlapping transactions, and abort them in the opposite order. One key is four zero
 * bytes, which is also the key of a transaction's marker. The lanes' own messages land in between.
 */
export async function abortTransactions(address: string, org: string): Promise<void> {
  const client = new kafkajs.Kafka({ brokers: [address], connectionTimeout: 10_000, logLevel: 0 });
  const retry = { retries: 60, initialRetryTime: 50, maxRetryTime: 500 };
  const producers = [0, 1].map(() => client.producer({ transactionalId: randomUUID(), idempotent: true, retry }));
  const grant = (key: Buffer | null) => {
    const commands = [{ type: 'AssignPermissionSet', user: SENTINELS.aborted, permissionSet: SET }];
    return { key, value: JSON.stringify({ id: randomUUID(), reason: ABORTED_REASON, commands }) };
  };
  try {
    const open = [];
    for (const producer of producers) {
      await producer.connect();
      const transaction = await producer.transaction();
      await transaction.send({ topic: topicsOf(org).commands, messages: [grant(null), grant(Buffer.alloc(4))] });
      open.push(transaction);
    }
    await sleep(300);
    for (const transaction of open.reverse()) await transaction.abort();
  } finally {
    await Promise.all(producers.map((producer) => producer.disconnect()));
  }
}
