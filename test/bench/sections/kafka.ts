import { setTimeout as sleep } from 'node:timers/promises';
import { type Broker, type Message, openBroker, topicsOf } from '@permledger/kafka';
import { serverFor } from '../../../infra/servers/index.ts';
import { type Figure, inTurns, millisecondsOf } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { referenceOrg } from '../org/reference-org.ts';
import { answerOf, CLIENTS, commandLanes, requestsPerSecond, serveCopy, writeRequests } from '../serving.ts';

const COMMANDS_PER_ROUND = 20_000;
const MESSAGES_PER_SEND = 2000;
const PATIENCE_MS = 600_000;

/** Each topic has one partition here, so its last message says how far it has come. */
async function untilLast(broker: Broker, topic: string, isThere: (last: Message) => boolean): Promise<void> {
  for (const end = performance.now() + PATIENCE_MS; performance.now() < end; await sleep(50)) {
    const last = await broker.last(topic);
    if (last && isThere(last)) return;
  }
  throw new Error(`${topic} did not catch up`);
}

export async function kafka(size: Size): Promise<Figure[]> {
  const what = 'Commands through Kafka, to their results';
  const cluster = await serverFor('kafka', 'The Kafka benchmark');
  if (!cluster) return [{ what: `${what}: SKIPPED, no broker`, unit: '', ours: NaN }];
  const broker = openBroker(cluster.url);
  try {
    const org = await referenceOrg(size);
    const server = await serveCopy(org, ['--kafka', cluster.url]);
    await server.remote.ok('kafka', 'setup', '--kafka', cluster.url);
    const topics = topicsOf('default');
    await answerOf(server, '/v1/commands', { commands: [{ type: 'CreatePermissionSet', name: 'Kafka' }] });
    const next = commandLanes(org, 'Kafka');
    const head = async (): Promise<number> => (await answerOf<{ position: number }>(server, '/v1/me')).position;
    async function untilPublished(): Promise<number> {
      const position = await head();
      await untilLast(broker, topics.events, ({ offset }) => Number(offset) + 1 >= position);
      return position;
    }

    async function throughKafka(): Promise<number> {
      const before = await untilPublished();
      const requests = Array.from({ length: COMMANDS_PER_ROUND }, (_, index) => next(index % CLIENTS));
      const messages = requests.map((request) => ({ value: JSON.stringify(request) }));
      const lastId = JSON.stringify(requests.at(-1)?.id);
      const took = await millisecondsOf(async () => {
        for (let sent = 0; sent < messages.length; sent += MESSAGES_PER_SEND) {
          await broker.send(topics.commands, messages.slice(sent, sent + MESSAGES_PER_SEND));
        }
        await untilLast(broker, topics.results, ({ value }) => value?.includes(lastId) ?? false);
      });
      const { events } = await answerOf<{ events: object[] }>(server, '/v1/history?type=RequestRefused&limit=1');
      if (events.length > 0 || (await untilPublished()) !== before + requests.length)
        throw new Error('Commands were refused');
      return (requests.length * 1000) / took;
    }

    const plain = await serveCopy(org);
    const writes = await writeRequests(plain, org, 'Http');
    const rates = await inTurns(3, { kafka: throughKafka, http: () => requestsPerSecond(plain.url, writes) });
    return [{ what, unit: 'commands/s', ours: rates.kafka, baseline: ['over HTTP', rates.http], atLeast: 1 }];
  } finally {
    await broker.close();
    await cluster.dispose();
  }
}
