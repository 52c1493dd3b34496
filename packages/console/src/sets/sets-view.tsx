import type { SetSummary } from '@permledger/api';
import type { ReactNode } from 'react';
import { useList } from '../ledger/use-read.ts';
import { KINDS } from '../names/kinds.ts';
import { Name } from '../names/links.tsx';
import { Page } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { DataTable } from '../table/data-table.tsx';

export const SET_COLUMNS: Column<SetSummary>[] = [
  { header: 'Name', value: ({ name }) => name, render: ({ kind, name }) => <Name kind={kind} name={name} icon /> },
  { header: 'Kind', width: '8.5rem', value: ({ kind }) => KINDS[kind].noun },
  { header: 'Label', value: ({ label }) => label ?? '' },
  { header: 'Description', only: 'exported', value: ({ description }) => description ?? '' },
  {
    header: 'Notes',
    width: '12rem',
    value: ({ sessionBased, contentsUnknown }) =>
      [sessionBased && 'Session-based', contentsUnknown && 'Contents unknown'].filter(Boolean).join(', '),
  },
  { header: 'Active holders', width: '8.5rem', align: 'right', value: ({ holders }) => holders },
];

export function SetsView(): ReactNode {
  return (
    <Page title="Sets and profiles" subtitle="Permission sets, their groups and muting sets, and profiles.">
      <Loaded query={useList('permissionSets', {})}>
        {({ permissionSets, position }) => (
          <DataTable
            id="sets"
            label="Sets and profiles"
            position={position}
            rows={permissionSets}
            columns={SET_COLUMNS}
            empty="There were no sets or profiles yet."
          />
        )}
      </Loaded>
    </Page>
  );
}
