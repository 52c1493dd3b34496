import { setTimeout as sleep } from 'node:timers/promises';
import { type Broker, openBroker, topicsOf } from '@permledger/kafka';
import { serverFor } from '../../../infra/servers/index.ts';
import { type Figure, inTurns, millisecondsOf } from '../measure.ts';
import type { Size } from '../org/plan.ts';
import { referenceOrg } from '../org/reference-org.ts';
import { answerOf, CLIENTS, commandLanes, requestsPerSecond, serveCopy, writeRequests } from '../serving.ts';

const COMMANDS_PER_ROUND = 20_000;
const MESSAGES_PER_SEND = 2000;
const PATIENCE_MS = 600_000;

/** The lag of a group that has read nothing is the topic's length, and costs the broker next to nothing to tell. */
function lengthOf(broker: Broker, topic: string): Promise<number> {
  return broker.lag(topic, 'nobody');
}

async function untilLength(broker: Broker, topic: string, length: number): Promise<void> {
  for (const end = performance.now() + PATIENCE_MS; performance.now() < end; await sleep(25)) {
    if ((await lengthOf(broker, topic)) >= length) return;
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
      await untilLength(broker, topics.events, position);
      return position;
    }

    async function throughKafka(): Promise<number> {
      const before = await untilPublished();
      const requests = Array.from({ length: COMMANDS_PER_ROUND }, (_, index) => next(index % CLIENTS));
      const messages = requests.map((request) => ({ value: JSON.stringify(request) }));
      const answered = await lengthOf(broker, topics.results);
      const took = await millisecondsOf(async () => {
        for (let sent = 0; sent < messages.length; sent += MESSAGES_PER_SEND) {
          await broker.send(topics.commands, messages.slice(sent, sent + MESSAGES_PER_SEND));
        }
        await untilLength(broker, topics.results, answered + messages.length);
      });
      const { events } = await answerOf<{ events: object[] }>(server, '/v1/history?type=RequestRefused&limit=1');
      if (events.length > 0 || (await untilPublished()) !== before + requests.length)
        throw new Error('Commands were refused');
      return (requests.length * 1000) / took;
    }

    const plain = await serveCopy(org);
    const writes = await writeRequests(plain, org, 'Http');
    const fedWrites = await writeRequests(server, org, 'Fed');
    const rates = await inTurns(3, {
      http: () => requestsPerSecond(plain.url, writes),
      fed: () => requestsPerSecond(server.url, fedWrites),
      kafka: throughKafka,
    });
    const ours = { unit: 'commands/s', ours: rates.kafka };
    return [
      { what, ...ours, baseline: ['over HTTP', rates.http], atLeast: 1 },
      { what: '  the same', ...ours, baseline: ['over HTTP, with the event feed too', rates.fed] },
    ];
  } finally {
    await broker.close();
    await cluster.dispose();
  }
}
