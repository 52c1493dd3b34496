import type { HistoryEvent } from '@permledger/api';
import type { Answer } from '@permledger/client';
import type { Stamp } from '../states/answer.ts';

export interface Commit {
  /** Its newest event that was read, which says who, when and why for all of them. */
  readonly last: HistoryEvent;
  /** Oldest first. */
  readonly events: HistoryEvent[];
  /** Earlier events of it may match too, and were not read. */
  cut: boolean;
}

const EVENTS_PER_READ = 100;

/** Reads matching events, newest first, up to a position. */
export type ReadEvents = (
  to: number | undefined,
  limit: number,
) => Promise<Stamp & Pick<Answer<'history'>, 'events' | 'more'>>;

/** The newest commits, without ever reading the whole of a large import. */
export async function latestCommits(
  read: ReadEvents,
  wanted: number,
): Promise<Stamp & { commits: Commit[]; more: boolean }> {
  const commits: Commit[] = [];
  let to: number | undefined;
  let stamp: Stamp | undefined;
  for (;;) {
    const { events, more, position, instant, notes } = await read(to, EVENTS_PER_READ);
    stamp ??= { position, instant, notes };
    const page = groupByCommit(events);
    const oldest = page.at(-1);
    if (more && oldest && page.length > 1) page.pop();
    else if (more && oldest) oldest.cut = oldest.events[0]?.position !== oldest.last.commit;
    commits.push(...page);
    to = (commits.at(-1)?.last.commit ?? 1) - 1;
    const done = !more || to === 0;
    if (done || commits.length >= wanted)
      return { ...stamp, commits: commits.slice(0, wanted), more: !done || commits.length > wanted };
  }
}

function groupByCommit(newestFirst: readonly HistoryEvent[]): Commit[] {
  const commits: Commit[] = [];
  for (const event of newestFirst) {
    const open = commits.at(-1);
    if (open?.last.commit === event.commit) open.events.unshift(event);
    else commits.push({ last: event, events: [event], cut: false });
  }
  return commits;
}
