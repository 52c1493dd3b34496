// Onboards a user through Kafka and waits for the outcome. It needs nothing of permledger's, only a Kafka client.
//   node examples/kafka-producer/producer.js BROKERS [ORG] [USERNAME]
import { randomUUID } from 'node:crypto';
import { Kafka, logLevel, Partitioners } from 'kafkajs';

const [brokers = 'localhost:9092', org = 'default', username = 'ada@example.com'] = process.argv.slice(2);
const kafka = new Kafka({ brokers: brokers.split(','), connectionTimeout: 10_000, logLevel: logLevel.ERROR });

// A real sender takes the id from its own record, such as a ticket, so that a repeat after a crash has the same one.
const id = `onboard-${username}`;
const event = {
  specversion: '1.0',
  id,
  source: '/examples/kafka-producer',
  type: 'com.example.employee.hired',
  data: {
    reason: 'New hire',
    onBehalfOf: 'hr@example.com',
    commands: [{ type: 'CreateUser', username }],
  },
};

const producer = kafka.producer({ allowAutoTopicCreation: false, createPartitioner: Partitioners.DefaultPartitioner });
await producer.connect();
const [sent] = await producer.send({
  topic: `permledger.${org}.commands`,
  // Requests with one key stay in order, however many partitions the topic has.
  messages: [
    { key: username, value: JSON.stringify(event), headers: { 'content-type': 'application/cloudevents+json' } },
  ],
});
await producer.disconnect();
const source = `kafka:${sent.topicName}:${sent.partition}:${sent.baseOffset}`;
console.error(`Sent ${id}. Waiting for its result.`);

// A lasting sender would keep one group, and so read each result once.
const consumer = kafka.consumer({ groupId: `permledger.${org}.example-${randomUUID()}`, maxWaitTimeInMs: 500 });
await consumer.connect();
await consumer.subscribe({ topic: `permledger.${org}.results`, fromBeginning: true });
const result = await new Promise((resolve, reject) => {
  consumer.on(consumer.events.CRASH, ({ payload }) => payload.restart || reject(payload.error));
  const eachMessage = async ({ message }) => {
    const answer = JSON.parse(message.value);
    if (answer.source === source) resolve(answer);
  };
  consumer.run({ eachMessage }).catch(reject);
});
await consumer.disconnect();

console.log(JSON.stringify(result, undefined, 2));
process.exitCode = result.outcome === 'accepted' ? 0 : 1;
