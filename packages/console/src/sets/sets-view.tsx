import type { SetSummary } from '@permledger/api';
import { type Columns, GROUP_COLUMNS, tableOf } from '@permledger/client';
import type { ReactNode } from 'react';
import { useList } from '../ledger/use-read.ts';
import { KINDS } from '../names/kinds.ts';
import { Name } from '../names/links.tsx';
import { Page } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import { Tally } from '../states/tally.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';

const COLUMNS: Column<SetSummary>[] = [
  {
    header: 'Name',
    value: ({ name }) => name,
    render: ({ kind, name, id }) => <Name kind={kind} name={name} id={id} icon />,
  },
  { header: 'Kind', width: '8.5rem', value: ({ kind }) => KINDS[kind].noun },
  { header: 'Label', value: ({ label }) => label ?? '' },
  {
    header: 'Notes',
    width: '12rem',
    value: ({ sessionBased, contentsUnknown }) =>
      [sessionBased && 'Session-based', contentsUnknown && 'Contents unknown'].filter(Boolean).join(', '),
  },
  {
    header: 'Active holders',
    width: '8.5rem',
    align: 'right',
    value: ({ holders }) => holders,
    render: ({ holders }) => <Tally amount={holders} />,
  },
];

const EXPORTED: Columns<SetSummary> = {
  ...GROUP_COLUMNS,
  kind: ({ kind }) => kind,
  description: ({ description }) => description,
};

export function SetsTable(props: { label: string; rows: readonly SetSummary[]; empty: string }): ReactNode {
  return <DataTable id="sets" columns={COLUMNS} csv={(rows) => tableOf(rows, EXPORTED)} {...props} />;
}

export function SetsView(): ReactNode {
  return (
    <Page title="Sets and profiles" subtitle="Permission sets, their groups and muting sets, and profiles.">
      <Loaded query={useList('permissionSets', {})}>
        {({ permissionSets }) => (
          <SetsTable label="Sets and profiles" rows={permissionSets} empty="There were no sets or profiles yet." />
        )}
      </Loaded>
    </Page>
  );
}
