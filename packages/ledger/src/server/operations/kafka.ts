import { setTimeout as sleep } from 'node:timers/promises';
import { CommandConsumer } from '@permledger/command/kafka';
import { LedgerError } from '@permledger/domain';
import { openBroker, type Supervisor } from '@permledger/kafka';
import { ChangePublisher, EventPublisher } from '@permledger/projector/kafka';
import { Gauge, type Registry } from 'prom-client';
import type { LedgerApp } from '../../app/ledger-app.ts';
import type { Worker } from './worker.ts';

export { republishEvents } from '@permledger/projector/kafka';

/** A scrape must not wait for a broker that is down. */
const LAG_TIMEOUT_MS = 2000;

interface Part {
  readonly supervisor: Supervisor;
  lag(): Promise<number>;
}

/** The consumer of a command service and the publisher of a projector. A bad address is refused at once. */
export function kafkaWorker(
  { app, log, commands, projector }: LedgerApp,
  address: string,
  metrics: Registry,
  withChanges = false,
): Worker {
  const broker = openBroker(address);
  const shared = { log, broker, logger: app.logger };
  const parts = new Map<string, Part>();
  const supervisors = (): Supervisor[] => [...parts.values()].map(({ supervisor }) => supervisor);

  return {
    start() {
      if (commands) parts.set('consumer', new CommandConsumer({ ...shared, commands }));
      if (projector) parts.set('publisher', new EventPublisher(shared));
      if (projector && withChanges) parts.set('changes', new ChangePublisher({ ...shared, projector }));
      for (const [name, part] of parts) measure(name, part, metrics);
    },
    // A wrong address must stop a rollout. A later outage must not take every check out of service with it.
    requireReady() {
      if (parts.size === 0 || !supervisors().every(({ connected }) => connected)) {
        throw new LedgerError('NOT_READY', 'Kafka has not answered yet. The server log says why.');
      }
    },
    impaired: () => [...parts].filter(([, { supervisor }]) => supervisor.failing > 0).map(([name]) => `kafka-${name}`),
    async close() {
      await Promise.all(supervisors().map((supervisor) => supervisor.close()));
      await broker.close();
    },
  };
}

function measure(name: string, part: Part, registry: Registry): void {
  const gauge = (suffix: string, help: string, read: () => number | Promise<number>): Gauge =>
    new Gauge({
      name: `permledger_kafka_${name}_${suffix}`,
      help,
      registers: [registry],
      async collect() {
        this.set(await read());
      },
    });
  gauge('up', `1 while the ${name} works for every org.`, () =>
    Number(part.supervisor.connected && part.supervisor.failing === 0),
  );
  gauge('lag', `Messages that the ${name} has yet to handle, over all orgs. NaN if that cannot be told.`, () =>
    Promise.race([part.lag().catch(() => NaN), sleep(LAG_TIMEOUT_MS, NaN, { ref: false })]),
  );
}
