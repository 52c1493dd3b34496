import { Text } from '@mantine/core';
import { FEED_COLUMNS, type Item, tableOf } from '@permledger/client';
import type { ReactNode } from 'react';
import { CAUSE_COLUMN } from '../compare/cause-column.tsx';
import { useAtMoment } from '../ledger/use-read.ts';
import { Loaded } from '../states/loaded.tsx';
import type { Column } from '../table/columns.ts';
import { explainColumn, permissionColumn, userColumn } from '../table/common-columns.tsx';
import { DataTable } from '../table/data-table.tsx';
import { recentGains } from './recent-gains.ts';
import { Section } from './section.tsx';

/** How far the overview looks back, and ahead. */
export const DAYS = 30;

const COLUMNS: Column<Item<'changes'>>[] = [
  userColumn('12.5rem'),
  { ...permissionColumn(), width: '17rem' },
  CAUSE_COLUMN,
  // They may have lost it since, so the explanation is for the commit with which they got it.
  explainColumn(({ username, permission, position }) => ({ username, permission, at: String(position) })),
];

export function Gains(): ReactNode {
  const query = useAtMoment(['recent gains'], (client, at, options) => recentGains(client, DAYS, at, options));
  return (
    <Section title={`Gains of dangerous permissions in the last ${DAYS} days`}>
      <Loaded query={query}>
        {({ changes }) => (
          <DataTable
            id="gains"
            label="Gains of dangerous permissions"
            rows={changes}
            columns={COLUMNS}
            csv={(rows) => tableOf(rows, FEED_COLUMNS)}
            empty="Nobody gained one."
          >
            <Text size="xs" c="dimmed">
              Those in a policy, and those that the review counts as powerful.
            </Text>
          </DataTable>
        )}
      </Loaded>
    </Section>
  );
}
