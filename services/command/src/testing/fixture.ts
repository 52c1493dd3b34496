import { type Command, LedgerError, type LedgerEvent } from '@permledger/domain';
import { issueToken } from '@permledger/domain/commits';
import { catchUp, EMPTY_TIP, type EventLog, openLog } from '@permledger/event-log';
import { onTestFinished, vi } from 'vitest';
import { CommandService, type CommandServiceOptions } from '../command-service.ts';

export const ORG = 'acme';
export const LOCAL = { kind: 'local', org: ORG } as const;
export const KAFKA = { kind: 'kafka', org: ORG } as const;
export const START = Date.UTC(2026, 0, 1);

export const logDown = () => new LedgerError('LOG_UNAVAILABLE', 'The log timed out.');

/** A command service on an in-memory log whose `append` is a spy, with a clock that the test moves. */
export async function fixture(options: Partial<CommandServiceOptions> = {}) {
  const log = await openLog(':memory:');
  const store: EventLog['append'] = log.append.bind(log);
  const append = vi.spyOn(log, 'append');
  const clock = { now: START };
  const logger = { warn: vi.fn(), error: vi.fn() };
  const services: CommandService[] = [];
  onTestFinished(async () => {
    await Promise.all(services.map((each) => each.close()));
    await log.close();
  });

  /** Another process on the same log, or this one after a restart. */
  function another() {
    const started = new CommandService({ log, clock: () => clock.now, logger, ...options });
    services.push(started);
    return started;
  }
  const service = another();

  /** Everything stored, through the chain's verifier. */
  async function events() {
    const all: LedgerEvent[] = [];
    await catchUp(log, ORG, EMPTY_TIP, (commit) => void all.push(...commit.events));
    return all;
  }

  return {
    log,
    store,
    append,
    clock,
    logger,
    service,
    another,
    events,
    run: (...commands: Command[]) => service.execute(LOCAL, { commands }),
    typesAfter: async (position: number) => (await events()).slice(position).map(({ type }) => type),
    tokenOf: async (user: string) => {
      const { result } = await service.submit(LOCAL, { decide: (draft) => issueToken(draft, { user, hash: user }) });
      return { id: result.id, caller: { kind: 'token', org: ORG, hash: user } as const };
    },
  };
}

/** "accepted", or the code of the error, for each write. */
export async function outcomesOf(writes: Promise<unknown>[]) {
  const settled = await Promise.allSettled(writes);
  return settled.map((each) => (each.status === 'fulfilled' ? 'accepted' : (each.reason as LedgerError).code));
}
