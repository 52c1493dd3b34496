import { LIMITS } from '@permledger/api';
import type { Answer, CallOptions, Client } from '@permledger/client';
import { type Stamp, withNote } from '../states/answer.ts';
import { DAY } from '../time/zone.ts';
import { count } from '../words.ts';

/** The feed is worked out from the log, so these keep the overview quick however much has happened. */
const MOST_EVENTS = 20_000;
const MOST_CHANGES = 10_000;

export type RecentGains = Answer<'changes'> & { readonly from: NonNullable<Stamp['from']> };

/** Each gain of a dangerous permission in the days before a moment, newest first, even one that was lost again. */
export async function recentGains(
  client: Client,
  days: number,
  at: string | undefined,
  options: CallOptions,
): Promise<RecentGains> {
  const momentOf = (point: string | number | undefined): Promise<Answer<'timeline'>> =>
    client.timeline({ at: point, buckets: 1 }, options);
  const end = await momentOf(at);
  const wanted = await momentOf(new Date(Date.parse(end.instant) - days * DAY).toISOString());
  const isCut = end.position - wanted.position > MOST_EVENTS;
  const start = isCut ? await momentOf(end.position - MOST_EVENTS) : wanted;

  const input = { after: start.position, at, dangerous: true, limit: LIMITS.pageSize };
  let page = await client.changes(input, options);
  let changes = page.changes;
  while (page.more && changes.length < MOST_CHANGES) {
    page = await client.changes({ ...input, cursor: page.cursor }, options);
    changes = changes.concat(page.changes);
  }
  const gains = changes.filter(({ change }) => change === 'gained').reverse();
  const answer = { ...page, changes: gains, from: { instant: start.instant } };
  if (!isCut && !page.more) return answer;
  const shown = page.more ? `the first ${count(changes.length, 'change')}` : 'the changes';
  return withNote(
    answer,
    `So much has changed that only ${shown} after ${start.instant} were read. For the whole period, run "permledger changes --dangerous --after ${wanted.position}".`,
  );
}
