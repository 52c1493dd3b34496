import { setTimeout as sleep } from 'node:timers/promises';
import {
  auditChain,
  auditCommands,
  auditEvents,
  auditFeed,
  auditProjectors,
  checkSentinels,
  readLog,
} from './audit.ts';
import { type Context, HttpChannel, KafkaChannel, Outcomes, persist } from './channels.ts';
import { Cluster, type ClusterOptions } from './cluster.ts';
import { loseRevoke } from './failover.ts';
import { Lane } from './lane.ts';
import { Random } from './random.ts';
import { PERMISSION, sentinelCommands, SET } from './sentinels.ts';
import { type Rule, Violations } from './verdict.ts';

const LANES_PER_CHANNEL = 6;
/** So that a run stops by itself, even one that makes no headway. */
const MOST_PASSES = 60;
const SENTINEL_LIFE_MS = 4000;

export interface RunOptions extends ClusterOptions {
  readonly seed: number;
  /** Faults go on until at least this many commands have been sent, and until each has happened `passes` times. */
  readonly commands: number;
  readonly passes: number;
  /** Just the faults whose names hold this text. */
  readonly only?: string;
  /** Hears of each fault. */
  readonly report?: (line: string) => void;
}

export interface Report {
  readonly broken: Partial<Record<Rule, string[]>>;
  readonly figures: Record<string, number>;
}

/** The seed fixes what each lane sends and the order of the faults. How the two interleave is up to the machine. */
export async function runFaults(options: RunOptions): Promise<Report> {
  const verdict = new Violations();
  const context: Context = { cluster: new Cluster(), verdict, outcomes: new Outcomes(verdict) };
  let kafka: KafkaChannel | undefined;
  try {
    await context.cluster.start(options);
    kafka = context.cluster.kafka ? new KafkaChannel(context, context.cluster.kafka) : undefined;
    const figures = await exercise(context, kafka, options);
    if (!verdict.goesOn)
      for (const { url, daemon } of context.cluster.services)
        options.report?.(`${url} ended its log with:\n${daemon.output.slice(-1500)}`);
    return { broken: Object.fromEntries(verdict.broken), figures };
  } finally {
    await kafka?.close();
    await context.cluster.dispose();
  }
}

async function exercise(context: Context, kafka: KafkaChannel | undefined, options: RunOptions) {
  const { verdict, outcomes } = context;
  const random = new Random(String(options.seed));
  const http = new HttpChannel(context);
  const channels = kafka ? [http, kafka] : [http];
  const lanes = Array.from(
    { length: LANES_PER_CHANNEL * channels.length },
    (_, n) => new Lane(context, `user${n}@example.com`, new Random(`${options.seed}/${n}`)),
  );
  const commands = [
    { type: 'CreatePermissionSet', name: SET },
    { type: 'GrantPermissions', permissionSet: SET, permissions: [PERMISSION] },
    ...lanes.map(({ user }) => ({ type: 'CreateUser', username: user })),
  ];
  await http.send([{ id: 'set-up', reason: 'set-up', commands }], random);
  const expiresAt = Date.now() + SENTINEL_LIFE_MS;
  await http.send([{ id: 'sentinels', reason: 'set-up', commands: sentinelCommands(expiresAt) }], random);
  if (typeof outcomes.get('sentinels') !== 'number') throw new Error(`The set-up met ${outcomes.get('sentinels')}.`);

  let isOver = false;
  const sending = lanes.map(async (lane, n) => {
    const channel = channels[n % channels.length]!;
    while (!isOver && verdict.goesOn) await lane.round(channel, channel === kafka, channels);
  });
  await sleep(expiresAt + 50 - Date.now());
  const watching = (async () => {
    while (!isOver) await Promise.all([checkSentinels(context), sleep(200)]);
  })();
  const faults = await wreak(context, lanes, random, options).finally(() => (isOver = true));
  await Promise.all([...sending, watching]);
  if (kafka) await persist(verdict, async () => (await kafka.backlog().catch(() => 1)) === 0);

  const events = await readLog(context);
  auditCommands(context, lanes, events);
  auditEvents(context, events, context.cluster.startedAt);
  await auditChain(context);
  if (verdict.goesOn) await auditProjectors(context, events, random);
  const published = kafka && verdict.goesOn ? await auditFeed(context, kafka.broker, events) : 0;
  const finale = 'lose a revoke in a failover';
  if (verdict.goesOn && context.cluster.store.failOver && finale.includes(options.only ?? '')) {
    options.report?.(finale);
    await loseRevoke(context, http, random);
  }
  const sent = lanes.flatMap((lane) => lane.sent);
  return {
    commands: sent.length,
    refusedOnPurpose: sent.filter(({ accepted }) => !accepted).length,
    repeatedAnswers: outcomes.repeats,
    checksAfterRevoke: lanes.reduce((sum, lane) => sum + lane.deniedChecks, 0),
    faults,
    events: events.length,
    eventsInTopic: published,
  };
}

/** In odd passes the faults come one at a time; in even ones a process and a server fail together. Returns their number. */
async function wreak({ cluster, verdict }: Context, lanes: readonly Lane[], random: Random, options: RunOptions) {
  const { processes, servers } = cluster.faults(random);
  const every = { ...processes, ...servers };
  const sent = () => lanes.reduce((sum, lane) => sum + lane.sent.length, 0);
  let count = 0;

  // A fault proves little unless every lane is at work when it strikes.
  const recover = async () => {
    const before = lanes.map(({ rounds }) => rounds);
    await persist(verdict, () => !verdict.goesOn || lanes.every(({ rounds }, n) => rounds > before[n]! + 1), 20);
    for (const { daemon } of cluster.services) {
      verdict.require(daemon.pid !== undefined, 'no process crashes or answers 500', () => daemon.output.slice(-2000));
    }
  };

  await recover();
  for (let pass = 1; pass <= MOST_PASSES && (pass <= options.passes || sent() < options.commands); pass++) {
    const steps =
      pass % 2 === 1
        ? random.shuffled(Object.keys(every)).map((name) => [name])
        : random.shuffled(Object.keys(servers)).map((name) => [name, random.pick(Object.keys(processes))]);
    for (const names of steps.filter((step) => step.join().includes(options.only ?? ''))) {
      await sleep(random.below(200));
      if (!verdict.goesOn) return count;
      options.report?.(`after ${sent()} commands: ${names.join(', and ')}`);
      verdict.calmSince = Infinity;
      await Promise.all(names.map((name) => every[name]!())).finally(() => (verdict.calmSince = performance.now()));
      count += names.length;
      await recover();
    }
  }
  return count;
}
