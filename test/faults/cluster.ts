import { execFile } from 'node:child_process';
import { readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { Daemon, freePort, LOOPBACK, startKafka } from '@permledger/infra/servers';
import { Proxy } from './proxy.ts';
import type { Random } from './random.ts';
import { buildProgram, type SafeguardName } from './safeguards.ts';
import { cutFor, type Fault, OUTAGE_MS, type Role, type Store, STORES } from './stores.ts';
import { abortTransactions } from './transactions.ts';

export const ORG = 'faults';
const SESSION_MS = 2500;
const YEAR_MS = 365 * 86_400_000;
const CLOCK_SHIFT = new URL('./clock-shift.mjs', import.meta.url).href;

export interface ClusterOptions {
  readonly store: keyof typeof STORES;
  readonly kafka: boolean;
  readonly without?: SafeguardName;
}

export interface Service {
  readonly role: Role;
  readonly url: string;
  readonly daemon: Daemon;
  readonly data: string;
}

/** Two command services and two projectors, each a real process, with a store and perhaps a broker of their own. */
export class Cluster {
  readonly services: Service[] = [];
  readonly startedAt = Date.now();
  store!: Store;
  /** The address of the broker, if there is one. */
  kafka: string | undefined;
  token = '';
  readonly #brokerFaults: Record<string, Fault> = {};
  readonly #disposals: Array<() => unknown> = [];
  #program = '';
  #folder = '';

  /** Call `dispose` even if this fails. */
  async start(options: ClusterOptions): Promise<void> {
    this.#folder = await mkdtemp(join(tmpdir(), 'permledger-faults-'));
    this.#disposals.push(() => rm(this.#folder, { recursive: true }));
    this.store = await STORES[options.store]((position) => this.#untilAllHaveSeen(position));
    this.#disposals.push(() => this.store.dispose());
    if (options.kafka) await this.#startBroker();
    this.#program = await buildProgram(options.without);
    this.#disposals.push(() => rm(dirname(this.#program), { recursive: true }));

    this.token = (await this.cli('token', 'create')).trim();
    if (this.kafka) await this.cli('kafka', 'setup', '--kafka', this.kafka);
    for (const role of ['command', 'command', 'projector', 'projector'] as const) await this.#addService(role);
    await Promise.all(this.services.map(({ daemon }) => startAsSupervised(daemon)));
  }

  withRole(role: Role): Service[] {
    return this.services.filter((service) => service.role === role);
  }

  /** Runs a subcommand straight on the log. */
  async cli(...args: string[]): Promise<string> {
    const place = ['--data', join(this.#folder, 'cli'), '--org', ORG, '--log', this.store.url];
    return (await promisify(execFile)(process.execPath, [this.#program, ...place, ...args], { env: {} })).stdout;
  }

  /** Faults of the two lists do not get in each other's way, so one of each can happen at once. */
  faults(random: Random): { processes: Record<string, Fault>; servers: Record<string, Fault> } {
    const one = (role: Role) => [random.pick(this.withRole(role))];
    const processes = {
      'kill a command service': () => restart(one('command'), 'SIGKILL'),
      'kill both command services': () => restart(this.withRole('command'), 'SIGKILL'),
      'kill a projector': () => restart(one('projector'), 'SIGKILL'),
      'kill both projectors': () => restart(this.withRole('projector'), 'SIGKILL'),
      'drain one of each': () => restart([...one('command'), ...one('projector')], 'SIGTERM'),
      // They wake up believing that they still hold their partitions and the log's head.
      'freeze one of each past its session': () => freeze([...one('command'), ...one('projector')]),
      'set the clocks of one of each a year ahead': () =>
        shiftClocks([...one('command'), ...one('projector')], YEAR_MS),
      'set every clock a year back': () => shiftClocks(this.services, -YEAR_MS),
      'start one of each with a fast clock': () => shiftClocks([...one('command'), ...one('projector')], YEAR_MS, true),
    };
    return { processes, servers: { ...this.store.faults, ...this.#brokerFaults } };
  }

  restartAll(): Promise<void> {
    return restart(this.services, 'SIGKILL');
  }

  async dispose(): Promise<void> {
    for (const dispose of this.#disposals.splice(0).reverse()) await dispose();
  }

  /** A process that has never seen an event cannot know that it was lost, and would write in its place. */
  async #untilAllHaveSeen(position: number): Promise<void> {
    const hasSeen = ({ data }: Service) => {
      const folder = join(data, 'high-water');
      return readdirSync(folder).some(
        (file) => JSON.parse(readFileSync(join(folder, file), 'utf8')).position >= position,
      );
    };
    for (const deadline = performance.now() + 60_000; !this.services.every(hasSeen); await sleep(50)) {
      if (performance.now() > deadline) throw new Error(`Not every service has seen position ${position}.`);
    }
  }

  async #startBroker(): Promise<void> {
    const proxy = await Proxy.open();
    this.#disposals.push(() => proxy.close());
    const broker = await startKafka({ advertisedPort: proxy.port });
    this.#disposals.push(() => broker.dispose());
    proxy.target = broker.port;
    this.kafka = `${broker.url}?sessionTimeout=${SESSION_MS}`;
    this.#brokerFaults['kill the broker'] = () => broker.kill().then(() => broker.start());
    this.#brokerFaults["lose the broker's answers and cut its connections"] = () => cutFor([proxy], 300);
    this.#brokerFaults['abort overlapping transactions'] = () => abortTransactions(broker.url, ORG);
  }

  async #addService(role: Role): Promise<void> {
    const port = await freePort();
    const flags = {
      data: join(this.#folder, String(port)),
      log: await this.store.urlFor(role),
      role,
      port,
      ...(this.kafka && { kafka: this.kafka }),
    };
    writeFileSync(shiftFileOf(flags), '0');
    const daemon = new Daemon({
      name: `The ${role} service on port ${port}`,
      command: process.execPath,
      args: [
        '--import',
        CLOCK_SHIFT,
        this.#program,
        'serve',
        ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`),
      ],
      options: { env: { CLOCK_SHIFT_FILE: shiftFileOf(flags) } },
      isReady: (output) => output.includes('is listening on'),
    });
    this.#disposals.push(() => daemon.end('SIGKILL'));
    this.services.push({ role, url: `http://${LOOPBACK}:${port}`, daemon, data: flags.data });
  }
}

async function restart(services: readonly Service[], signal: NodeJS.Signals): Promise<void> {
  await Promise.all(services.map(({ daemon }) => daemon.end(signal)));
  await sleep(OUTAGE_MS / 2);
  await Promise.all(services.map(({ daemon }) => startAsSupervised(daemon)));
}

/** A service that starts while its log is down says so and exits, and whatever supervises it starts it again. */
async function startAsSupervised(daemon: Daemon): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await daemon.start();
    } catch (error) {
      if (attempt === 20 || !daemon.output.includes('LOG_UNAVAILABLE')) throw error;
    }
  }
}

async function freeze(services: readonly Service[]): Promise<void> {
  for (const { daemon } of services) daemon.signal('SIGSTOP');
  await sleep(SESSION_MS + 1500);
  for (const { daemon } of services) daemon.signal('SIGCONT');
}

function shiftFileOf({ data }: { data: string }): string {
  return `${data}.clock-shift`;
}

/** With `atStart`, the services start with the wrong time, so that only the store's clock can give it away. */
async function shiftClocks(services: readonly Service[], byMs: number, atStart = false): Promise<void> {
  const shift = (ms: number) => {
    for (const service of services) {
      writeFileSync(`${shiftFileOf(service)}.new`, String(ms));
      renameSync(`${shiftFileOf(service)}.new`, shiftFileOf(service));
      service.daemon.signal('SIGUSR2');
    }
  };
  shift(byMs);
  if (atStart) await restart(services, 'SIGKILL');
  await sleep(2 * OUTAGE_MS);
  shift(0);
}
