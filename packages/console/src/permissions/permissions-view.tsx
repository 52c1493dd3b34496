import { parsePermission, type SearchMatch } from '@permledger/api';
import { ACCESS_COLUMNS, tableOf } from '@permledger/client';
import { type ReactNode, useMemo } from 'react';
import { useList } from '../ledger/use-read.ts';
import { Page } from '../shell/page.tsx';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { permissionColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { compareText, spaced } from '../words.ts';

const COLUMNS: Column<ReturnType<typeof parsePermission> & { permission: string }>[] = [
  permissionColumn(),
  { header: 'Kind', width: '14rem', value: ({ kind }) => spaced(kind) },
  { header: 'Action', width: '9rem', value: ({ action }) => spaced(action ?? '') },
];

export function PermissionsView(): ReactNode {
  return (
    <Page title="Permissions" subtitle="Every permission that the org has mentioned. Choose one to see who holds it.">
      <Loaded query={useList('search', { kind: 'permission' })}>
        {({ matches }) => <Permissions matches={matches} />}
      </Loaded>
    </Page>
  );
}

function Permissions({ matches }: { matches: readonly SearchMatch[] }): ReactNode {
  const rows = useMemo(
    () =>
      matches
        .map(({ name }) => name)
        .sort(compareText)
        .map((permission) => ({ permission, ...parsePermission(permission) })),
    [matches],
  );
  return (
    <DataTable
      id="permissions"
      label="Permissions"
      csv={(shown) =>
        tableOf(
          shown.map(({ permission }) => permission),
          ACCESS_COLUMNS,
        )
      }
      rows={rows}
      columns={COLUMNS}
      empty="No permission had been mentioned yet."
    />
  );
}
