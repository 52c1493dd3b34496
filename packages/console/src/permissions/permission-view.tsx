import { HOLDER_COLUMNS, type Item, tableOf } from '@permledger/client';
import { type ReactNode, useMemo } from 'react';
import { HistoryOf } from '../history/history-of.tsx';
import { useList } from '../ledger/use-read.ts';
import { SetsTable } from '../sets/sets-view.tsx';
import { Page, PageTabs } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import { explainColumn, userColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { PeriodHolders, VIA_COLUMN } from './period-holders.tsx';

export function PermissionView({ permission }: { permission: string }): ReactNode {
  const query = useList('whoCan', { permission });
  const givers = useList('permissionSets', { permission });
  const columns = useMemo(
    () => [
      userColumn<Item<'whoCan'>>('20rem'),
      VIA_COLUMN,
      explainColumn<Item<'whoCan'>>(({ username }) => ({ username, permission })),
    ],
    [permission],
  );
  const holders = (
    <Loaded query={query}>
      {({ users }) => (
        <DataTable
          id="holders"
          label={`Holders of ${permission}`}
          csv={(rows) => tableOf(rows, HOLDER_COLUMNS)}
          rows={users}
          columns={columns}
          empty="Nobody holds it at this moment. A session-based set counts only in a session that activated it."
        />
      )}
    </Loaded>
  );
  const sets = (
    <Loaded query={givers}>
      {({ permissionSets }) => (
        <SetsTable
          label={`Sets that give ${permission}`}
          rows={permissionSets}
          empty="No set, group or profile gives it at this moment."
        />
      )}
    </Loaded>
  );
  return (
    <Page kind="permission" title={query.data?.permission ?? permission}>
      <PageTabs
        tabs={[
          { id: 'holders', label: 'Holders', count: query.data?.users.length, answer: query.data, panel: holders },
          { id: 'period', label: 'During a period', panel: <PeriodHolders permission={permission} /> },
          {
            id: 'sets',
            label: 'Given by',
            count: givers.data?.permissionSets.length,
            answer: givers.data,
            panel: sets,
          },
          { id: 'history', label: 'History', panel: <HistoryOf filter={{ permission }} /> },
        ]}
      />
    </Page>
  );
}
