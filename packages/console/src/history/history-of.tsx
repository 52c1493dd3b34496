import { Button, Group, SegmentedControl, Stack } from '@mantine/core';
import { type HistoryEvent, LIMITS } from '@permledger/api';
import type { Input } from '@permledger/client';
import { type ReactNode, useState } from 'react';
import { useAtMoment, useRead } from '../ledger/use-read.ts';
import { setParams, useParam } from '../location/use-address.ts';
import { CommitTime } from '../names/links.tsx';
import { Empty } from '../states/empty.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Notice } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { attributionColumns } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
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
  { header: 'Commit', only: 'exported', value: ({ commit }) => commit },
  { header: 'Time', width: '10.75rem', value: ({ time }) => time, render: (event) => <CommitTime {...event} /> },
  { header: 'Type', only: 'exported', value: ({ type }) => type },
  { header: 'Event', width: '28rem', value: ({ sentence }) => sentence, render: (event) => <Sentence event={event} /> },
  ...attributionColumns<HistoryEvent>('By', (event) => event),
  { header: 'Permissions', only: 'exported', value: (event) => permissionsOf(event).join(' ') },
  { header: 'Source', only: 'exported', value: ({ source }) => source ?? '' },
];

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
      {layout === 'table' ? <Events filter={filter} /> : <Feed key={JSON.stringify(filter)} filter={filter} />}
    </Stack>
  );
}

function Feed({ filter }: { filter: HistoryFilter }): ReactNode {
  const [wanted, setWanted] = useState(COMMITS_PER_PAGE);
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
            <Button variant="default" size="xs" mx="auto" onClick={() => setWanted(wanted + COMMITS_PER_PAGE)}>
              Show older commits
            </Button>
          )}
        </>
      )}
    </Loaded>
  );
}

function Events({ filter }: { filter: HistoryFilter }): ReactNode {
  return (
    <Loaded query={useRead('history', { ...filter, order: 'desc', limit: LIMITS.pageSize })}>
      {({ events, more, position }) => (
        <>
          {more && (
            <Notice tone="warning" title={`Only the latest ${count(events.length, 'event')}`}>
              Narrow the filters or move back in time for the rest, or run <code>permledger history</code>.
            </Notice>
          )}
          <DataTable id="events" label="History" position={position} rows={events} columns={COLUMNS} empty={NOTHING} />
        </>
      )}
    </Loaded>
  );
}
