import type { SetHolder, SetSummary } from '@permledger/api';
import { type ReactNode, useMemo } from 'react';
import { revokeColumn } from '../change/buttons.tsx';
import { useList } from '../ledger/use-read.ts';
import { Name } from '../names/links.tsx';
import { useSession } from '../session/session.ts';
import { Loaded } from '../states/loaded.tsx';
import { Tag } from '../states/notice.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';
import { tenureColumns } from './tenure.tsx';

const COLUMNS: Column<SetHolder>[] = [
  {
    header: 'User',
    value: ({ username }) => username,
    render: ({ username, active, group }) => (
      <>
        <Name kind="user" name={username} /> {!active && <Tag>Inactive</Tag>}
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
  { header: 'Active', only: 'exported', value: ({ active }) => (active ? 'Active' : 'Inactive') },
  { header: 'Through group', only: 'exported', value: ({ group }) => group ?? '' },
  ...tenureColumns<SetHolder>(),
];

export function Holders({ set: { id, kind, name } }: { set: SetSummary }): ReactNode {
  const revocable = useSession().can('AssignPermissionSets') && (kind === 'set' || kind === 'group');
  const columns = useMemo(() => {
    const revoke = revokeColumn<SetHolder>(({ username, group }) =>
      group ? undefined : { user: username, set: { kind, name } },
    );
    return revocable ? [...COLUMNS, revoke] : COLUMNS;
  }, [revocable, kind, name]);
  return (
    <Loaded query={useList('permissionSetHolders', { permissionSet: id })}>
      {({ holders, position }) => (
        <DataTable
          id="holders"
          label={`Holders of ${name}`}
          position={position}
          rows={holders}
          columns={columns}
          empty={`Nobody holds ${name} at this moment.`}
        />
      )}
    </Loaded>
  );
}
