import { randomBytes } from 'node:crypto';
import {
  type Attribution,
  closeCommit,
  DAY,
  decide,
  Draft,
  formatInstant,
  FOUNDING_REASON,
  foundOrg,
  type Instant,
  mintOrgId,
  nameAt,
  OrgState,
  recordDueTimers,
  Recording,
  requireRecord,
  SYSTEM_ACTOR,
} from '@permledger/domain';
import { EMPTY_TIP, sealCommit } from '@permledger/event-log';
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
  const state = new OrgState();
  const on = calendarOf(now);
  const lines: string[] = [];
  let tip = EMPTY_TIP;

  function commit(recording: Recording, who: Omit<Attribution, 'time'>): void {
    const header = { ...who, time: formatInstant(recording.now), recordedAt: formatInstant(now) };
    const sealed = sealCommit(tip, header, recording.events);
    closeCommit(state, recording.now, true);
    lines.push(...sealed.lines);
    tip = sealed.tip;
  }

  const founding = new Recording(state, Date.parse(on(FOUNDED_DAYS_AGO, '08:00')));
  const administrator = foundOrg(founding, mintOrgId(randomBytes(12)), org);
  commit(founding, { actor: nameAt(administrator), actorId: administrator.id, reason: FOUNDING_REASON });

  for (const { daysAgo, at, actor, onBehalfOf, reason, commands } of story(on)) {
    const time = Date.parse(on(daysAgo, at));
    for (const due of state.timers.due(time)) {
      const timer = new Recording(state, due.at);
      recordDueTimers(timer, 1);
      commit(timer, { actor: SYSTEM_ACTOR });
    }
    const user = actor === undefined ? administrator : requireRecord(state.users, 'user', actor);
    const draft = new Draft(state, time, user);
    decide(draft, commands);
    commit(draft, { actor: nameAt(user), actorId: user.id, onBehalfOf, reason });
  }
  return lines;
}
