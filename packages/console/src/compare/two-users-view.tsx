import { Group, Text } from '@mantine/core';
import { type Answer, COMPARED_COLUMNS, type ComparedRow, comparedRows, tableOf } from '@permledger/client';
import { Check, Minus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { useList } from '../ledger/use-read.ts';
import { useParam } from '../location/use-address.ts';
import { findUserId } from '../names/find-id.ts';
import { KINDS } from '../names/kinds.ts';
import { Name } from '../names/links.tsx';
import { usePinnedId } from '../names/use-pinned-id.ts';
import { NameFilter } from '../search/name-filter.tsx';
import { Page } from '../shell/page.tsx';
import { isUnknown } from '../states/answer.ts';
import { Empty } from '../states/empty.tsx';
import { Loaded, Unanswered } from '../states/loaded.tsx';
import { Tag } from '../states/notice.tsx';
import { Tally } from '../states/tally.tsx';
import type { Column } from '../table/columns.ts';
import { Explain } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';

export function TwoUsersView(): ReactNode {
  const names = { first: useParam('first'), second: useParam('second') };
  const first = usePinnedId(findUserId, names.first, 'first.');
  const second = usePinnedId(findUserId, names.second, 'second.');
  const ids = first.id !== undefined && second.id !== undefined ? { first: first.id, second: second.id } : undefined;
  const query = useList('compare', ids);
  const field = (param: 'first' | 'second', label: string): ReactNode => (
    <NameFilter
      param={param}
      label={label}
      currentName={query.data?.[param]}
      kinds={['user']}
      placeholder="Name or username"
      width="16rem"
    />
  );
  return (
    <Page title="Two users" subtitle="The profiles, sets and groups of each, and every permission that only one has.">
      <Group gap="sm">
        {field('first', 'First user')}
        {field('second', 'Second user')}
      </Group>
      {ids ? (
        <Loaded query={query}>{(answer) => <Differences answer={answer} />}</Loaded>
      ) : names.first !== undefined && names.second !== undefined ? (
        <Unanswered error={first.error ?? second.error} />
      ) : (
        <Empty>Choose two users to see them side by side.</Empty>
      )}
    </Page>
  );
}

function Differences({ answer }: { answer: Answer<'compare'> }): ReactNode {
  const rows = useMemo(() => comparedRows(answer), [answer]);
  const columns = useMemo(() => columnsFor(answer), [answer]);
  if (answer.first === answer.second) return <Empty>That is the same user twice. Choose another.</Empty>;
  return (
    <DataTable
      id="compared"
      label={`${answer.first} and ${answer.second}`}
      rows={rows}
      columns={columns}
      csv={(shown) => tableOf(shown, COMPARED_COLUMNS)}
      empty="They do not differ."
    >
      <Text size="xs" c="dimmed">
        Permissions that both have, which are not listed: <Tally amount={answer.shared} />
      </Text>
    </DataTable>
  );
}

function columnsFor(answer: Answer<'compare'>): Column<ComparedRow>[] {
  const lacks = isUnknown(answer) ? 'Not seen' : 'No';
  const sideOf = (username: string): Column<ComparedRow> => {
    const has = ({ heldBy }: ComparedRow): boolean => heldBy === username || heldBy === 'both';
    return {
      header: username,
      value: (row) => (has(row) ? `Yes ${row.via ?? ''}` : lacks),
      render: (row) => (
        <Group gap="0 8px">
          <Tag tone={has(row) ? 'good' : 'plain'}>
            {has(row) ? <Check size={12} strokeWidth={3} /> : <Minus size={12} />} {has(row) ? 'Yes' : lacks}
          </Tag>
          <Text span size="xs" c="dimmed">
            {has(row) && row.via && `through ${row.via} `}
            {row.kind === 'permission' && <Explain question={{ username, permission: row.name }} />}
          </Text>
        </Group>
      ),
    };
  };
  return [
    { header: 'Kind', width: '8.5rem', isStatus: true, value: ({ kind }) => KINDS[kind].noun },
    { header: 'Name', value: ({ name }) => name, render: ({ kind, name }) => <Name kind={kind} name={name} icon /> },
    sideOf(answer.first),
    sideOf(answer.second),
  ];
}
