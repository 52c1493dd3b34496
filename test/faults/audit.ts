import { isDeepStrictEqual } from 'node:util';
import type { LedgerEvent } from '@permledger/domain';
import { openLog } from '@permledger/event-log';
import { type Broker, publishedAs, topicsOf } from '@permledger/kafka';
import { collect } from '@permledger/kafka/testing';
import { ask, type Context, persist } from './channels.ts';
import { ORG } from './cluster.ts';
import type { Lane } from './lane.ts';
import type { Random } from './random.ts';
import { ABORTED_REASON, PERMISSION, SENTINELS, SET } from './sentinels.ts';

const CHANGES = new Set(['PermissionSetAssigned', 'AssignmentRevoked']);

export async function readLog({ cluster }: Context): Promise<LedgerEvent[]> {
  const log = await openLog(cluster.store.url);
  try {
    const { position } = await log.head(ORG);
    return (await log.read(ORG, 0, position)).map((line) => JSON.parse(line));
  } finally {
    await log.close();
  }
}

export async function auditChain({ cluster, verdict }: Context): Promise<void> {
  await cluster.cli('verify').catch((error) => verdict.fail('the chain verifies', error.stdout + error.stderr));
}

/** Goes by each event's reason, which repeats the request's id, and so does not rest on the ledger's own records. */
export function auditCommands({ outcomes, verdict }: Context, lanes: readonly Lane[], events: readonly LedgerEvent[]) {
  const effects = new Map<string | undefined, number[]>();
  for (const { type, reason, position } of events) {
    if (CHANGES.has(type)) effects.set(reason, [...(effects.get(reason) ?? []), position]);
  }
  for (const { request } of lanes.flatMap((lane) => lane.sent)) {
    const outcome = outcomes.get(request.id);
    const positions = effects.get(request.id) ?? [];
    const evidence = () => `${request.id} was answered with ${outcome}, and took effect at [${positions}]`;
    verdict.require(positions.length <= 1, 'a command takes effect once', evidence);
    if (typeof outcome === 'number')
      verdict.require(positions.includes(outcome), 'no acknowledged command is lost', evidence);
    if (typeof outcome === 'string') verdict.require(positions.length === 0, 'a command has one outcome', evidence);
  }
}

const SENTINEL_RULE = 'nothing starts early, outlasts its expiry or comes of an aborted transaction';

export async function checkSentinels(context: Context): Promise<void> {
  for (const projector of context.cluster.withRole('projector')) {
    for (const user of Object.values(SENTINELS)) {
      const answer = await ask(
        context,
        projector,
        `/v1/check?${new URLSearchParams({ user, permission: PERMISSION })}`,
      );
      context.verdict.require(!answer?.allowed, SENTINEL_RULE, () => `${user} got ${JSON.stringify(answer)}`);
    }
  }
}

/** `since` is when the run began. */
export function auditEvents({ verdict }: Context, events: readonly LedgerEvent[], since: number): void {
  const until = Date.now() + 1000;
  for (const { position, time, type, reason } of events) {
    const isTimely = Date.parse(time) >= since && Date.parse(time) <= until;
    verdict.require(isTimely, 'no commit is dated by a wrong clock', () => `event ${position} is dated ${time}`);
    const isWanted = reason !== ABORTED_REASON && type !== 'AssignmentStarted';
    verdict.require(isWanted, SENTINEL_RULE, () => `event ${position} is ${type}, because of ${reason}`);
  }
}

/** Asks both about the head and about past positions, and works the right answer out from the events. */
export async function auditProjectors(context: Context, events: readonly LedgerEvent[], random: Random) {
  const { cluster, verdict } = context;
  const first = events.findIndex(({ type, data }) => CHANGES.has(type) && data.setName === SET) + 1;
  const past = Array.from({ length: 20 }, () => first + random.below(events.length - first + 1));
  for (const position of [events.length, ...past]) {
    const holders = new Set<string>();
    for (const { type, data } of events.slice(0, position)) {
      if (CHANGES.has(type) && data.setName === SET && data.username.endsWith('@example.com'))
        holders[type === 'AssignmentRevoked' ? 'delete' : 'add'](data.username);
    }
    const path = `/v1/who-can?permission=${PERMISSION}&at=${position}`;
    const answers = await Promise.all(
      cluster.withRole('projector').map((projector) => persist(verdict, () => ask(context, projector, path))),
    );
    const named = answers[0]?.users?.map(({ username }) => username).filter((name) => name.endsWith('@example.com'));
    const agree = isDeepStrictEqual(answers[0], answers[1]) && isDeepStrictEqual(named?.sort(), [...holders].sort());
    if (!agree) return verdict.fail('both projectors agree with the log', `${path} gave ${JSON.stringify(answers)}`);
  }
}

/** Returns how many messages the topic holds. */
export async function auditFeed({ verdict }: Context, broker: Broker, events: readonly LedgerEvent[]): Promise<number> {
  const rule = 'the events topic deduplicates to the log';
  const topic = topicsOf(ORG).events;
  const newest = await persist(verdict, async () => {
    const message = await broker.last(topic).catch(() => undefined);
    // A projector that was frozen may have added old events last, so the whole topic is searched.
    const all =
      message && (await collect(broker, topic, (read) => Number(read.at(-1)!.offset) >= Number(message.offset)));
    return all?.some((each) => publishedAs(each)?.position === events.length) && all;
  });
  if (!newest) verdict.fail(rule, `event ${events.length} was never published`);

  let seen = 0;
  for (const { value } of newest || []) {
    const { position, data } = JSON.parse(String(value));
    const { request, ...stored } = events[position - 1] ?? { data: {} };
    const { tokenHash: _, ...visible } = stored.data;
    const expected = { ...stored, data: visible, ...(request && { requestId: request.id }) };
    verdict.require(position <= seen + 1, rule, () => `event ${position} came when ${seen} had been seen`);
    verdict.require(isDeepStrictEqual(data, expected), rule, () => `the log does not hold ${value}`);
    seen = Math.max(seen, position);
  }
  return newest ? newest.length : 0;
}
