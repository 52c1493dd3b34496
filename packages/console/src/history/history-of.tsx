import { Button, Group, SegmentedControl, Stack } from '@mantine/core';
import { type HistoryEvent, LIMITS } from '@permledger/api';
import { type Columns, EVENT_COLUMNS, type Input, tableOf } from '@permledger/client';
import type { ReactNode } from 'react';
import { useAtMoment } from '../ledger/use-read.ts';
import { setParams, useParam } from '../location/use-address.ts';
import { CommitTime } from '../names/links.tsx';
import { withNote } from '../states/answer.ts';
import { Empty } from '../states/empty.tsx';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { attributionColumns } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { periodStart } from '../time/period-start.ts';
import { count } from '../words.ts';
import { CommitCard } from './commit-card.tsx';
import { latestCommits } from './commits.ts';
import classes from './history.module.css';
import { permissionsOf } from './sentence-parts.ts';
import { Sentence } from './sentence.tsx';

export type HistoryFilter = Pick<
  Input<'history'>,
  'user' | 'permissionSet' | 'permission' | 'actor' | 'type' | 'from' | 'to'
>;

const COMMITS_PER_PAGE = 25;
const NOTHING = 'Nothing that matches had happened by this moment.';

const COLUMNS: Column<HistoryEvent>[] = [
  { header: 'Position', width: '6rem', align: 'right', value: ({ position }) => position },
  { header: 'Time', width: '10.75rem', value: ({ time }) => time, render: (event) => <CommitTime {...event} /> },
  { header: 'Event', width: '28rem', value: ({ sentence }) => sentence, render: (event) => <Sentence event={event} /> },
  ...attributionColumns<HistoryEvent>('By', (event) => event),
];

const EXPORTED: Columns<HistoryEvent> = { ...EVENT_COLUMNS, permissions: (event) => permissionsOf(event).join(' ') };

/** The matching events up to the time control's moment, newest first. `children` are the filters. */
export function HistoryOf({ filter, children }: { filter: HistoryFilter; children?: ReactNode }): ReactNode {
  const layout = useParam('layout') === 'table' ? 'table' : 'feed';
  return (
    <Stack gap="sm">
      {children}
      <Group>
        <SegmentedControl
          size="xs"
          aria-label="Layout"
          className={classes.layout}
          data={[
            { value: 'feed', label: 'By commit' },
            { value: 'table', label: 'As a table, to export' },
          ]}
          value={layout}
          onChange={(chosen) => setParams({ layout: chosen === 'table' ? chosen : undefined })}
        />
      </Group>
      {layout === 'table' ? <Events filter={filter} /> : <Feed filter={filter} />}
    </Stack>
  );
}

function Feed({ filter }: { filter: HistoryFilter }): ReactNode {
  // In the URL, so that Back returns to a feed of the same length.
  const wanted = Math.max(COMMITS_PER_PAGE, Number(useParam('commits')) || 0);
  const query = useAtMoment(
    ['feed', filter],
    (client, at, options) =>
      latestCommits((to, limit) => client.history({ ...filter, at: to ?? at, limit, order: 'desc' }, options), wanted),
    wanted,
  );
  return (
    <Loaded query={query}>
      {({ commits, more }) => (
        <>
          {commits.length === 0 && <Empty>{NOTHING}</Empty>}
          {commits.length > 0 && (
            <ol className={classes.feed} aria-label="Commits">
              {commits.map((commit) => (
                <CommitCard key={commit.last.commit} commit={commit} />
              ))}
            </ol>
          )}
          {more && (
            <Button
              variant="default"
              size="xs"
              mx="auto"
              onClick={() => setParams({ commits: String(wanted + COMMITS_PER_PAGE) }, 'replace')}
            >
              Show older commits
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}

function Events({ filter }: { filter: HistoryFilter }): ReactNode {
  const query = useAtMoment(['events', filter], async (client, at, options) => {
    const page = await client.history({ ...filter, at, order: 'desc', limit: LIMITS.pageSize }, options);
    const isPeriod = filter.from !== undefined && filter.to === undefined && page.events.length > 0;
    const answer = {
      ...page,
      from: isPeriod ? await periodStart(client, { from: filter.from, to: at }, options) : undefined,
    };
    if (!page.more) return answer;
    const shown = count(page.events.length, 'event');
    return withNote(
      answer,
      `These are only the latest ${shown}. Narrow the filters or the period, or run "permledger history".`,
    );
  });
  return (
    <Loaded query={query}>
      {({ events }) => (
        <DataTable
          id="events"
          label="History"
          rows={events}
          columns={COLUMNS}
          csv={(rows) => tableOf(rows, EXPORTED)}
          empty={NOTHING}
        />
      )}
    </Loaded>
  );
}
