import { parsePermission, type SearchMatch } from '@permledger/api';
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
        {({ matches, position }) => <Permissions matches={matches} position={position} />}
      </Loaded>
    </Page>
  );
}

function Permissions({ matches, position }: { matches: readonly SearchMatch[]; position: number }): ReactNode {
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
      position={position}
      rows={rows}
      columns={COLUMNS}
      empty="No permission had been mentioned yet."
    />
  );
}
