import type { UserSummary } from '@permledger/api';
import { type Columns, tableOf, USER_COLUMNS } from '@permledger/client';
import type { ReactNode } from 'react';
import { useList } from '../ledger/use-read.ts';
import { Name, Names } from '../names/links.tsx';
import { Page } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Tag } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { userColumn } from '../table/common-columns.tsx';

function statusOf({ active, frozen }: UserSummary): string {
  return active ? (frozen ? 'Frozen' : 'Active') : 'Inactive';
}

const COLUMNS: Column<UserSummary>[] = [
  { ...userColumn(), render: ({ id, username }) => <Name kind="user" name={username} id={id} /> },
  { header: 'Name', width: '11rem', value: ({ name }) => name ?? '' },
  {
    header: 'Status',
    width: '6rem',
    isStatus: true,
    value: statusOf,
    render: (user) => <Tag tone={statusOf(user) === 'Active' ? 'good' : 'plain'}>{statusOf(user)}</Tag>,
  },
  {
    header: 'Profile',
    width: '12rem',
    value: ({ profile }) => profile ?? '',
    render: ({ profile }) => profile && <Name kind="profile" name={profile} />,
  },
  {
    header: 'Sets and groups',
    value: ({ permissionSets }) => permissionSets.map(({ name }) => name).join(', '),
    render: ({ permissionSets }) => <Names of={permissionSets} />,
  },
];

const EXPORTED: Columns<UserSummary> = { ...USER_COLUMNS, frozen: ({ frozen }) => (frozen ? 'yes' : 'no') };

export function UsersView(): ReactNode {
  return (
    <Page title="Users" subtitle="Choose a user to see what they may do, and why.">
      <Loaded query={useList('users', {})}>
        {({ users }) => (
          <DataTable
            id="users"
            label="Users"
            csv={(rows) => tableOf(rows, EXPORTED)}
            rows={users}
            columns={COLUMNS}
            empty="There were no users yet."
          />
        )}
      </Loaded>
    </Page>
  );
}
