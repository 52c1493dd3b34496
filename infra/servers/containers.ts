import { KafkaContainer } from '@testcontainers/kafka';
import { PostgreSqlContainer } from '@testcontainers/postgresql';
import { GenericContainer, getContainerRuntimeClient, type StartedTestContainer, Wait } from 'testcontainers';
import type { ServerKind } from './provide.ts';
import { type Server, ServerUnavailable } from './server.ts';

const IMAGES = {
  postgres: 'postgres:17',
  // The module's start-up script is written for Confluent's image. Its 8.x line holds Apache Kafka 4.x.
  kafka: 'confluentinc/cp-kafka:8.3.0',
  kurrentdb: 'kurrentplatform/kurrentdb:26.1',
};
const KAFKA_PORT = 9093;
const KURRENTDB_PORT = 2113;

const STARTERS: Record<ServerKind, () => Promise<Server>> = {
  async postgres() {
    const container = await new PostgreSqlContainer(IMAGES.postgres).start();
    return served(container, container.getConnectionUri());
  },
  async kafka() {
    const container = await new KafkaContainer(IMAGES.kafka)
      .withEnvironment({ KAFKA_GROUP_MIN_SESSION_TIMEOUT_MS: '1000', KAFKA_AUTO_CREATE_TOPICS_ENABLE: 'false' })
      .start();
    return served(container, `${container.getHost()}:${container.getMappedPort(KAFKA_PORT)}`);
  },
  async kurrentdb() {
    const container = await new GenericContainer(IMAGES.kurrentdb)
      .withEnvironment({ KURRENTDB_INSECURE: 'true', KURRENTDB_CLUSTER_SIZE: '1', KURRENTDB_TELEMETRY_OPTOUT: 'true' })
      .withExposedPorts(KURRENTDB_PORT)
      .withWaitStrategy(Wait.forHealthCheck())
      .start();
    return served(container, `esdb://${container.getHost()}:${container.getMappedPort(KURRENTDB_PORT)}?tls=false`);
  },
};

export async function startContainer(kind: ServerKind): Promise<Server> {
  await getContainerRuntimeClient().catch((cause: unknown) => {
    throw new ServerUnavailable('no container engine answers. Start Docker or Podman', { cause });
  });
  return STARTERS[kind]();
}

function served(container: StartedTestContainer, url: string): Server {
  return {
    url,
    async dispose() {
      await container.stop();
    },
  };
}
