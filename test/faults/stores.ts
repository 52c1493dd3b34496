import { setTimeout as sleep } from 'node:timers/promises';
import { startPostgres } from '@permledger/infra/servers';
import { sql } from '../event-log/databases.ts';
import { type AppendFault, startStandIn } from '../event-log/stand-in/stand-in.ts';
import { Proxy } from './proxy.ts';

/** Does some harm, and resolves once it is undone. */
export type Fault = () => Promise<void>;

/** An event log's server, and what can go wrong with it. */
export interface Store {
  /** For the test's own use. */
  readonly url: string;
  /** For one process of that role. */
  urlFor(role: Role): Promise<string>;
  readonly faults: Readonly<Record<string, Fault>>;
  /** Promotes, for good, a standby that lacks what `write` stores. */
  failOver?(write: () => Promise<void>): Promise<void>;
  dispose(): Promise<void>;
}

export type Role = 'command' | 'projector';

export const OUTAGE_MS = 700;

/** With `deafMs`, requests arrive for that long first and their answers do not, so their outcome is unknown. */
export async function cutFor(proxies: readonly Proxy[], deafMs = 0): Promise<void> {
  if (deafMs > 0) {
    for (const proxy of proxies) proxy.dropAnswers();
    await sleep(deafMs);
  }
  for (const proxy of proxies) proxy.cut();
  await sleep(OUTAGE_MS);
  for (const proxy of proxies) proxy.mend();
}

async function postgres(untilAllHaveSeen: (position: number) => Promise<void>): Promise<Store> {
  let server = await startPostgres();
  const links: Record<Role, Proxy[]> = { command: [], projector: [] };
  const moveAddress = ({ port }: { port: number }) => {
    for (const proxy of [...links.command, ...links.projector]) proxy.moveTo(port);
  };

  /** A standby that lacks events which every service has seen. */
  async function laggingStandby(isPromoted: boolean, write = async () => {}) {
    const standby = await startPostgres({ standbyOf: server });
    try {
      if (isPromoted) await sql(standby.url, 'SELECT pg_promote()');
      const { rows } = await sql(standby.url, 'SELECT max(position) AS head FROM permledger_events');
      await write();
      await untilAllHaveSeen(Number(rows[0].head) + 1);
      return standby;
    } catch (error) {
      await standby.dispose();
      throw error;
    }
  }
  async function failOverAndBack(isPromoted: boolean) {
    const standby = await laggingStandby(isPromoted);
    moveAddress(standby);
    await sleep(3 * OUTAGE_MS);
    moveAddress(server);
    await standby.dispose();
  }

  return {
    get url() {
      return server.url;
    },
    async failOver(write) {
      const [primary, standby] = [server, await laggingStandby(true, write)];
      moveAddress((server = standby));
      await primary.dispose();
    },
    async urlFor(role) {
      const proxy = await Proxy.open(server.port);
      links[role].push(proxy);
      return server.url.replace(`:${server.port}/`, `:${proxy.port}/`);
    },
    faults: {
      'kill the database': () =>
        server
          .kill()
          .then(() => sleep(OUTAGE_MS))
          .then(() => server.start()),
      "lose the database's answers to the command services": () => cutFor(links.command, 300),
      "give the database's address to a lagging standby": () => failOverAndBack(false),
      'promote a lagging standby, and go back to the primary': () => failOverAndBack(true),
      'cut a projector off from the database': () => cutFor(links.projector.slice(0, 1)),
      'cut every connection to the database': () => cutFor([...links.command, ...links.projector]),
    },
    async dispose() {
      for (const proxy of [...links.command, ...links.projector]) proxy.close();
      await server.dispose();
    },
  };
}

async function eventStoreStandIn(): Promise<Store> {
  const standIn = await startStandIn();
  const failAppends =
    (...faults: AppendFault[]) =>
    async () => {
      for (const fault of faults) standIn.failNextAppend(fault);
    };
  return {
    url: standIn.url,
    urlFor: async () => `${standIn.url}&defaultDeadline=2500`,
    faults: {
      async 'restart the database'() {
        standIn.stop();
        await sleep(OUTAGE_MS);
        await standIn.start();
      },
      async 'let the database fall silent'() {
        standIn.silent = true;
        await sleep(OUTAGE_MS);
        standIn.silent = false;
      },
      'move the leader': async () => standIn.moveLeader(),
      'drop the subscriptions': async () => standIn.dropSubscriptions(),
      'fail appends after their commit': failAppends(
        'timeout-after-commit',
        'unavailable-after-commit',
        'silence-after-commit',
      ),
      // More than the store's own retries, so that the writer meets the doubt too.
      'time out appends again and again': failAppends(
        ...Array<AppendFault>(6).fill('timeout-before-commit'),
        'timeout-after-commit',
      ),
    },
    dispose: async () => standIn.stop(),
  };
}

export const STORES = { postgres, 'stand-in': eventStoreStandIn };
