import { Text } from '@mantine/core';
import type { SetHolder, SetSummary } from '@permledger/api';
import { actorText, type Columns, SET_HOLDER_COLUMNS, tableOf } from '@permledger/client';
import { type ReactNode, useMemo } from 'react';
import { revokeColumn } from '../change/buttons.tsx';
import { useChangeRights } from '../change/use-change-rights.ts';
import { Name } from '../names/links.tsx';
import { Tag } from '../states/notice.tsx';
import { Tally } from '../states/tally.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { Status, STATUS_COLUMN, assignmentColumns } from './assignment-columns.tsx';

const COLUMNS: Column<SetHolder>[] = [
  {
    header: 'User',
    value: ({ username }) => username,
    detail: ({ group }) => group ?? '',
    render: ({ username, userId, group }) => (
      <>
        <Name kind="user" name={username} id={userId} />
        {group && (
          <div>
            <small>
              through <Name kind="group" name={group} />
            </small>
          </div>
        )}
      </>
    ),
  },
  {
    ...STATUS_COLUMN,
    detail: ({ active, frozen }) => (active ? (frozen ? 'Frozen' : 'Active') : 'Inactive'),
    render: (holder) => (
      <>
        <Status of={holder} /> {!holder.active && <Tag>Inactive</Tag>}
        {holder.active && holder.frozen && <Tag tone="bad">Frozen</Tag>}
      </>
    ),
  },
  ...assignmentColumns<SetHolder>(),
];

const EXPORTED: Columns<SetHolder> = {
  ...SET_HOLDER_COLUMNS,
  by: ({ granted }) => actorText(granted),
  frozen: ({ frozen }) => (frozen ? 'yes' : 'no'),
};

export function Holders({ set, holders }: { set: SetSummary; holders: readonly SetHolder[] }): ReactNode {
  const { id, kind, name } = set;
  const revocable = useChangeRights().mayChange(id) && (kind === 'set' || kind === 'group');
  const columns = useMemo(() => {
    const revoke = revokeColumn<SetHolder>(({ userId, username, group }) =>
      group ? undefined : { user: { id: userId, name: username }, set: { id, kind, name } },
    );
    return revocable ? [...COLUMNS, revoke] : COLUMNS;
  }, [revocable, id, kind, name]);
  return (
    <DataTable
      id="holders"
      label={`Holders of ${name}`}
      rows={holders}
      columns={columns}
      csv={(rows) => tableOf(rows, EXPORTED)}
      empty={`Nobody holds ${name} at this moment.`}
    >
      <Text size="xs" c="dimmed">
        One row for each assignment. Active users for whom it is in force: <Tally amount={set.holders} />
      </Text>
    </DataTable>
  );
}
