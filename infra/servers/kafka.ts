import { execFile } from 'node:child_process';
import { createHash, randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { Daemon, freePort, LOOPBACK } from './daemon.ts';
import { type LocalServer, ServerUnavailable } from './server.ts';

const run = promisify(execFile);
const POM = fileURLToPath(new URL('kafka-jars/pom.xml', import.meta.url));
const CACHE = fileURLToPath(new URL('../../.cache', import.meta.url));
const COPY_JARS = 'org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy-dependencies';
// A broker for tests is short-lived and shares its cores: a quick start matters more than peak speed.
const JVM = ['-Xmx384m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-XX:-UsePerfData'];
const LOGGING = ['defaultLogLevel=warn', 'log.kafka.server.KafkaRaftServer=info'].map(
  (setting) => `-Dorg.slf4j.simpleLogger.${setting}`,
);

export interface KafkaOptions {
  port?: number;
  /** The port that the broker tells clients to use, when they are to come through a proxy. */
  advertisedPort?: number;
  /** Broker settings, added to ours or replacing them. The clients' listener is named `CLIENT`. */
  settings?: Record<string, string>;
  /** SCRAM users, each as `kafka-storage format --add-scram` takes one. */
  scram?: string[];
}

/** Starts one empty Kafka broker in KRaft mode, which is also its own controller. */
export async function startKafka(options: KafkaOptions = {}): Promise<LocalServer> {
  const java = [...JVM, ...LOGGING, '-cp', join(await fetchKafkaJars(), '*')];
  const port = options.port ?? (await freePort());
  const url = `${LOOPBACK}:${options.advertisedPort ?? port}`;
  const folder = await mkdtemp(join(tmpdir(), 'permledger-kafka-'));
  const config = join(folder, 'server.properties');
  const settings = { ...(await singleNodeSettings(port, url)), 'log.dirs': join(folder, 'data'), ...options.settings };
  await writeFile(
    config,
    Object.entries(settings).map(([key, value]) => `${key}=${value}\n`),
  );
  const clusterId = randomBytes(16).toString('base64url');
  const format = [`--cluster-id=${clusterId}`, '-c', config, ...(options.scram ?? []).flatMap((user) => ['-S', user])];
  await run('java', [...java, 'kafka.tools.StorageTool', 'format', ...format]);

  const daemon = new Daemon({
    name: 'Kafka',
    command: 'java',
    args: [...java, 'kafka.Kafka', config],
    isReady: (output) => output.includes('Kafka Server started'),
  });
  await daemon.start();
  return {
    url,
    port,
    start: () => daemon.start(),
    stop: () => daemon.end('SIGTERM'),
    kill: () => daemon.end('SIGKILL'),
    async dispose() {
      await daemon.end('SIGKILL');
      await rm(folder, { recursive: true, force: true });
    },
  };
}

async function singleNodeSettings(port: number, advertised: string): Promise<Record<string, string>> {
  const controller = `${LOOPBACK}:${await freePort()}`;
  const internal = `${LOOPBACK}:${await freePort()}`;
  return {
    'process.roles': 'broker,controller',
    'node.id': '1',
    listeners: `CLIENT://${LOOPBACK}:${port},INTERNAL://${internal},CONTROLLER://${controller}`,
    'advertised.listeners': `CLIENT://${advertised},INTERNAL://${internal}`,
    'listener.security.protocol.map': 'CLIENT:PLAINTEXT,INTERNAL:PLAINTEXT,CONTROLLER:PLAINTEXT',
    'inter.broker.listener.name': 'INTERNAL',
    'controller.listener.names': 'CONTROLLER',
    'controller.quorum.voters': `1@${controller}`,
    'auto.create.topics.enable': 'false',
    'offsets.topic.replication.factor': '1',
    'offsets.topic.num.partitions': '1',
    'transaction.state.log.replication.factor': '1',
    'transaction.state.log.min.isr': '1',
    'group.initial.rebalance.delay.ms': '0',
    'group.min.session.timeout.ms': '1000',
    // A killed broker may register again only once its old session has run out.
    'broker.session.timeout.ms': '4000',
    'broker.heartbeat.interval.ms': '250',
    'log.cleaner.dedupe.buffer.size': String(2 ** 21),
  };
}

/** The folder that holds the broker's jars. Maven fetches them the first time, and whenever the POM changes. */
async function fetchKafkaJars(): Promise<string> {
  await requireJava();
  const version = createHash('sha256')
    .update(await readFile(POM))
    .digest('hex');
  const folder = join(CACHE, `kafka-${version.slice(0, 12)}`);
  if (existsSync(folder)) return folder;
  await mkdir(CACHE, { recursive: true });
  // Several suites may be here at once, so the folder appears whole or not at all.
  const partial = await mkdtemp(`${folder}-partial-`);
  try {
    await run('mvn', ['-B', '-q', '-f', POM, COPY_JARS, `-DoutputDirectory=${partial}`]);
    await rename(partial, folder);
  } catch (cause) {
    await rm(partial, { recursive: true, force: true });
    if (!existsSync(folder))
      throw new ServerUnavailable(`Maven could not fetch its jars (${String(cause)})`, { cause });
  }
  return folder;
}

async function requireJava(): Promise<void> {
  const { stdout } = await run('java', ['--version']).catch(() => ({ stdout: '' }));
  if (Number(/\d+/.exec(stdout)?.[0] ?? 0) < 17) throw new ServerUnavailable('Java 17 or later is not on the PATH');
}
