import { randomBytes } from 'node:crypto';
import { type Attribution, DAY, formatInstant, type Instant, mintOrgId, SYSTEM_ACTOR } from '@permledger/domain';
import {
  BOOTSTRAP_REASON,
  bootstrapOrg,
  decide,
  type Decided,
  OrgAggregate,
  recordDueTimers,
} from '@permledger/domain/commits';
import { nameAt, requireRecord } from '@permledger/domain/org';
import { EMPTY_TIP, sealCommit } from '@permledger/event-log';
import { observations, recordObservation } from './observations.ts';
import { type Calendar, FOUNDED_DAYS_AGO, story } from './story.ts';

/** The days around the one on which a sample was made. */
export function calendarOf(madeAt: Instant): Calendar {
  return (daysAgo, at) => `${formatInstant(madeAt - daysAgo * DAY).slice(0, 10)}T${at}:00.000Z`;
}

/**
 * The story as the lines of a log. It passes the ledger's own rules and rights, but not through the command service,
 * whose actor is always the caller. Like any imported history, its events also say when they were recorded.
 */
export function sampleHistory(org: string, now: Instant): string[] {
  const aggregate = new OrgAggregate();
  const { state } = aggregate;
  const on = calendarOf(now);
  const lines: string[] = [];
  let tip = EMPTY_TIP;

  function commit({ events }: Decided<unknown>, who: Omit<Attribution, 'time'>): void {
    const header = { ...who, time: formatInstant(state.commits.headTime), recordedAt: formatInstant(now) };
    const sealed = sealCommit(tip, header, events);
    lines.push(...sealed.lines);
    tip = sealed.tip;
  }

  const start = { time: Date.parse(on(FOUNDED_DAYS_AGO, '08:00')), recordedAt: now };
  const first = aggregate.record(start, (recording) => bootstrapOrg(recording, mintOrgId(randomBytes(12)), org));
  const administrator = first.result;
  commit(first, { actor: nameAt(administrator), actorId: administrator.id, reason: BOOTSTRAP_REASON });

  const steps = [...story(on), ...observations(on)].map((step) => ({
    ...step,
    time: Date.parse(on(step.daysAgo, step.at)),
  }));
  for (const step of steps.sort((a, b) => a.time - b.time)) {
    const { time, reason } = step;
    for (const due of state.timers.due(time)) {
      const timer = aggregate.record({ time: due.at, recordedAt: now }, (recording) => recordDueTimers(recording, 1));
      commit(timer, { actor: SYSTEM_ACTOR });
    }
    if ('source' in step) {
      const observed = aggregate.record({ time, recordedAt: now }, (recording) =>
        recordObservation(recording, step, formatInstant(time)),
      );
      commit(observed, { actor: nameAt(administrator), actorId: administrator.id, reason });
      continue;
    }
    const { actor, onBehalfOf, commands } = step;
    const user = actor === undefined ? administrator : requireRecord(state.users, 'user', actor);
    const decided = aggregate.decide(user, { time }, (draft) => decide(draft, commands));
    commit(decided, { actor: nameAt(user), actorId: user.id, onBehalfOf, reason });
  }
  return lines;
}
