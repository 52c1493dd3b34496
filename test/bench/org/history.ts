import { type DomainEvent, formatInstant } from '@permledger/domain';
import { ADMIN_USERNAME } from '@permledger/domain/org';
import { catchUp, EMPTY_TIP, type EventLog, sealCommit } from '@permledger/event-log';
import { Changes } from './changes.ts';
import type { Plan, Size } from './plan.ts';
import type { Random } from './random.ts';

const LINES_PER_APPEND = 20_000;

/**
 * Lengthens a log that holds the plan's set-up until it has `size.events` events, and then issues the administrator a
 * token. `afterCommit` is called while the plan is in the state of that position.
 */
export async function writeHistory(
  log: EventLog,
  { plan, random, size }: { plan: Plan; random: Random; size: Size },
  afterCommit: (position: number) => void,
): Promise<{ head: number; token: string }> {
  const changes = new Changes();
  let tip = EMPTY_TIP;
  await catchUp(log, 'default', tip, (commit) => {
    for (const event of commit.events) changes.learn(event);
    tip = commit.tip;
  });

  // A longer history has shorter gaps, so that it too ends before today.
  const longestGapMs = Math.round(400_000 * Math.min(1, 1_000_000 / size.events));
  const actorId = changes.idOf(ADMIN_USERNAME);
  let lines: string[] = [];
  function seal(events: DomainEvent[]): void {
    const time = formatInstant(Date.parse(tip.time) + 1000 + random.below(longestGapMs));
    const reason = `Ticket ${tip.position + events.length}`;
    const sealed = sealCommit(tip, { time, actor: ADMIN_USERNAME, actorId, reason }, events);
    lines.push(...sealed.lines);
    tip = sealed.tip;
  }
  async function flush(): Promise<void> {
    await log.append('default', tip.position - lines.length, lines);
    lines = [];
  }

  while (tip.position < size.events) {
    seal(plan.change().map((command, index) => changes.eventOf(command, tip.position + index + 1)));
    afterCommit(tip.position);
    if (lines.length >= LINES_PER_APPEND) await flush();
  }
  const head = tip.position;
  const { token, event } = changes.tokenFor(ADMIN_USERNAME, head + 1);
  seal([event]);
  await flush();
  return { head, token };
}
